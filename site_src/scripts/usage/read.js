/** Reads a usage file. Pages call this through client.js, which runs it in a worker. */

import { channelTotal, toChannel } from "./channel.js";
import { ONE, decimal, parseAmount, times } from "./exact.js";
import { AwaitingAnswer, Interview, UsageError } from "./interview.js";
import { selectSeries } from "./select.js";
import { csvSheet, workbookSheets } from "./sheets.js";
import { summarize } from "./summary.js";
import { readTable } from "./table-series.js";
import { datedRows } from "./table.js";
import { unpack } from "./unpack.js";

/** @import { Answers, Clock, ReadResult, Series, Usage } from "./types.js" */
/** @typedef {import("./sheets.js").Sheet | {name: string, xml: string}} Source */

/** The files and sheets that hold readings. @param {Uint8Array} bytes @param {string} name */
async function sourcesIn(bytes, name) {
  /** @type {Source[]} */
  const sources = [];
  for (const part of await unpack(bytes, name)) {
    if ("workbook" in part) sources.push(...(await workbookSheets(part.name, part.workbook)));
    else if (/^\s*</.test(part.text)) sources.push({ name: part.name, xml: part.text });
    else sources.push(await csvSheet(part.name, part.text));
  }
  const useful = sources.filter((source) =>
    "xml" in source ? /[<:]IntervalReading\b/.test(source.xml) : datedRows(source),
  );
  if (useful.length) return useful;
  if (sources.every((source) => "rows" in source && !source.rows.length))
    throw new UsageError("The file is empty.");
  if (sources.some((source) => "rows" in source)) {
    throw new UsageError(
      "No readings were found. Each row needs a date with its year, such as 2026-01-31, and a figure.",
    );
  }
  throw new UsageError(
    "This XML or web page has no Green Button readings. Download the usage file, not the account details.",
  );
}

/** @param {Source[]} sources @param {Interview} interview */
function chooseSources(sources, interview) {
  if (sources.length === 1) return sources;
  const answer = interview.require(
    "source",
    "More than one file or sheet has readings. Which should be priced?",
    [
      ...sources.map(({ name }, at) => /** @type {[string, string]} */ ([String(at), name])),
      ["all", "All of them: they are different dates for one site"],
    ],
  );
  return answer === "all" ? sources : [sources[Number(answer)]];
}

/** @param {Series[]} found @param {Clock} clock @param {Interview} interview @returns {ReadResult} */
function assemble(found, clock, interview) {
  const chosen = selectSeries(found, clock, interview);
  const base = chosen.energy?.unit?.base;
  const isGas = base === "GJ" || base === "m³";
  /** @type {Usage} */
  const usage = {
    service: isGas ? "gas" : "electricity",
    fixedOffset: (chosen.energy ?? chosen.kw ?? chosen.kva)?.fixedOffset ?? null,
    ...Object.fromEntries(Object.entries(chosen).map(([key, series]) => [key, toChannel(series)])),
  };
  const summary = summarize(usage, isGas ? base : "kWh", clock, [...interview.warnings]);
  const settled = interview.open.size === 0;
  if (base === "m³" && usage.energy) {
    const text =
      "Gas is billed in GJ, but this file is in m³. What factor does your bill use to convert them?";
    const factor = parseAmount(
      interview.number("gj_per_m3", text, { unit: "GJ per m³", min: 0.02, max: 0.06 }) ?? "",
    );
    if (factor) {
      usage.energy.factor = times(usage.energy.factor, [factor, ONE]);
      summary.converted = { value: decimal(channelTotal(usage.energy)), unit: "GJ" };
    }
  }
  if (!interview.open.size) return { status: "ready", usage, summary, total: summary.total };
  const total = base === "kW" && interview.open.has("minutes") ? null : summary.total;
  return {
    status: "questions",
    questions: [...interview.open.values()],
    summary: settled ? summary : null,
    total,
  };
}

/**
 * Call again with the answers to any questions, keeping the earlier ones.
 * @param {Uint8Array} bytes
 * @param {{clock: Clock, name?: string, answers?: Answers}} options
 * @returns {Promise<ReadResult>}
 */
export async function readUsage(bytes, { clock, name = "Usage file", answers = {} }) {
  const interview = new Interview(answers);
  let place = name;
  try {
    const sources = chooseSources(await sourcesIn(bytes, name), interview);
    /** @type {Series[]} */
    const found = [];
    for (const source of sources) {
      place = source.name;
      if ("rows" in source) found.push(...readTable(source, clock, interview));
      else found.push(...(await import("./green-button.js")).readGreenButton(source.xml, clock, interview));
    }
    if (sources.length > 1) place = name;
    return assemble(found, clock, interview);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof AwaitingAnswer)) throw error;
    // A fault found while a stand-in answer was in use may not be the file's.
    if (interview.open.size || error instanceof AwaitingAnswer) {
      return { status: "questions", questions: [...interview.open.values()], summary: null, total: null };
    }
    return { status: "error", message: `${place}: ${error.message}`, line: error.line };
  }
}
