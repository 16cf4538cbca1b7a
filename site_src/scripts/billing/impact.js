/** What a new version, or proposed prices, would do to bills at several levels of use. */

import { isoOf } from "../dates.js";
import { RequestError } from "./errors.js";
import { evaluateBill } from "./evaluate.js";
import { ZERO, fixed, money } from "./exact.js";
import { sumOf } from "./extras.js";
import { PARTIAL_BASE } from "./ledger.js";
import { unique } from "./lookup.js";
import { held, versionAndDay } from "./segments.js";

/** @import { Bill, Impact, ImpactRow, Plan, Request } from "./types.js" */

const DAYS = 30;
/** @type {Record<string, string>} */
const GROUP_NAMES = {
  distribution: "Distribution charges",
  transmission: "Transmission charges",
  rider: "Riders",
  municipal: "Municipal charges",
};

/**
 * The prices are those proposed. With no dates, it bills 30 days from the later version's.
 * @param {Plan[]} plans
 * @param {Partial<Request> & {levels: Record<string, string>[], before: string, after?: string | null}} asked
 * @param {Record<string, string>} places @returns {Impact}
 */
export function rateImpact(
  plans,
  { levels, before, after, from = "", to = "", prices = {}, ...choices },
  places,
) {
  if (!levels.length) throw new RequestError("levels", "Give at least one level of use.");
  if (!after && !Object.keys(prices).length)
    throw new RequestError("after", "Choose a second version, or give proposed prices.");
  if (!from && !to) {
    const { plan, day } = versionAndDay(plans, after || before);
    const start = day ?? held(plan).start;
    [from, to] = [isoOf(start), isoOf(start + DAYS - 1)];
  }
  /** @type {string[]} */
  const leftOut = [];
  const rows = levels.map((inputs) => {
    const old = evaluateBill(plans, { ...choices, from, to, inputs, version: before }, places);
    const later = evaluateBill(
      plans,
      { ...choices, from, to, inputs, version: after || before, prices },
      places,
    );
    leftOut.push(...namesLeftOut(old, later));
    return impactRow(inputs, old, later);
  });
  const bills = rows.flatMap((row) => [row.before_bill, row.after_bill]);
  return { from, to, rows, left_out: unique(leftOut), notes: unique(bills.flatMap(({ notes }) => notes)) };
}

/** What is in neither side's amount. A group that is left out whole stands for its charges. @param {Bill} old @param {Bill} later */
function namesLeftOut(old, later) {
  const parts = unlikeParts(old, later);
  for (const { id, name, group } of [...old.missing, ...later.missing]) parts.set(`${group} ${id}`, name);
  const isNamed = (/** @type {string} */ key) => key.endsWith(" ") || !parts.has(`${key.split(" ")[0]} `);
  return [...parts].flatMap(([key, name]) => (isNamed(key) ? name : []));
}

/** Names, by group and id, of what only one side prices. An empty id stands for the whole group. @param {Bill} old @param {Bill} later */
function unlikeParts(old, later) {
  /** @type {Map<string, string>} */
  const unlike = new Map();
  for (const [own, other] of [
    [old, later],
    [later, old],
  ]) {
    for (const { id, name, group } of own.missing) {
      if (other.lines.some((line) => line.id === id)) {
        unlike.set(`${group} ${id}`, name);
      } else if (
        other.missing.every((gap) => gap.id !== id) &&
        other.lines.some((line) => line.group === group)
      ) {
        // The other side may price it under another name.
        unlike.set(`${group} `, GROUP_NAMES[group]);
      }
    }
  }
  // Some riders adjust the charges that are left out, and nothing says which.
  if (unlike.has("distribution ") || unlike.has("transmission ")) unlike.set("rider ", GROUP_NAMES.rider);
  for (const { id, name, group, why } of unlike.size ? [...old.lines, ...later.lines] : []) {
    if (why === PARTIAL_BASE) unlike.set(`${group} ${id}`, name);
  }
  return unlike;
}

/** @param {Record<string, string>} inputs @param {Bill} old @param {Bill} later @returns {ImpactRow} */
function impactRow(inputs, old, later) {
  const unlike = unlikeParts(old, later);
  const [before, after] = [old, later].map(({ lines }) =>
    sumOf(lines.filter(({ id, group }) => !unlike.has(`${group} ${id}`) && !unlike.has(`${group} `))),
  );
  const difference = after.sub(before);
  return {
    inputs,
    before: money(before),
    after: money(after),
    difference: money(difference),
    percent: before.gt(ZERO) ? fixed(difference.mul(100).div(before), 2) : null,
    before_bill: old,
    after_bill: later,
  };
}
