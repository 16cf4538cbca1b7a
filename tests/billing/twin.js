/** Runs the browser's billing code under Node. Each line of input is a call, and each line of output its answer. */

import { createInterface } from "node:readline";
import { auditSheet, auditTable } from "../../site_src/scripts/billing/audit/index.js";
import { limitsPassed, qualifies, sizeOf } from "../../site_src/scripts/billing/eligibility.js";
import { RequestError } from "../../site_src/scripts/billing/errors.js";
import { evaluateBill } from "../../site_src/scripts/billing/evaluate.js";
import { exact } from "../../site_src/scripts/billing/exact.js";
import { rateImpact } from "../../site_src/scripts/billing/impact.js";
import { billReadings } from "../../site_src/scripts/billing/readings.js";
import { plainCsv } from "../../site_src/scripts/usage/plain-csv.js";
import { readUsage } from "../../site_src/scripts/usage/read.js";

/** By name: plans by rate, the names of places, the clock, and the names that a sheet may use. */
const archives = new Map();

const plansOf = (archive, { utility, rate }) => archive.plans[`${utility}/${rate}`];

async function usageOf({ clock }, text, answers) {
  const result = await readUsage(new TextEncoder().encode(text), { clock, answers });
  if (result.status !== "ready") throw new Error(JSON.stringify(result));
  return result.usage;
}

const CALLS = {
  bill: (archive, request) => evaluateBill(plansOf(archive, request), request, archive.places),
  async readings(archive, { text, answers, request, ...options }) {
    const { clock, places } = archive;
    const usage = await usageOf(archive, text, answers);
    return billReadings(plansOf(archive, request), request, usage, { clock, places, ...options }).map(
      ({ bill, notes }) => {
        const remarks = [...notes, ...bill.remarks];
        return { ...bill, remarks, notes: remarks.map(({ message }) => message) };
      },
    );
  },
  plainCsv: async (archive, { text, answers }) =>
    plainCsv(await usageOf(archive, text, answers), archive.clock),
  impact: (archive, { utility, rate, ...asked }) =>
    rateImpact(plansOf(archive, { utility, rate }), asked, archive.places),
  async audit(archive, { cells, ...choices }) {
    const rows = await auditSheet(
      cells,
      archive.names,
      (utility, rate) => plansOf(archive, { utility, rate }),
      choices,
    );
    return { rows, table: auditTable(rows) };
  },
  eligibility(_, { limits, use, months }) {
    const size = sizeOf(
      new Map(Object.entries(use).map(([name, figure]) => [name, exact(figure)])),
      exact(months),
    );
    return [qualifies(limits, size), limitsPassed(limits, size).map(Object.values)];
  },
};

async function answer(archive, call, argument) {
  try {
    return await CALLS[call](archive, argument);
  } catch (error) {
    return error instanceof RequestError ? { refused: error.field } : { crashed: error.stack };
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const { name, archive, call, argumentList = [] } = JSON.parse(line);
  if (archive) {
    const plans = Object.entries(archive.plans).map(([key, versions]) => [
      key,
      versions.map((plan) => ({ ...plan, tables: archive.tables[plan.utility] })),
    ]);
    archives.set(name, { ...archive, plans: Object.fromEntries(plans) });
  }
  const answers = [];
  for (const argument of argumentList) answers.push(await answer(archives.get(name), call, argument));
  console.log(JSON.stringify(answers));
}
