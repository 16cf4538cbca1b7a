/** Reads usage files. Pages call this through client.js, which runs it in a worker. */

import { Assembly } from "./assemble.js";
import { channelTotal, toChannel } from "./channel.js";
import { ONE, decimal, parseAmount, times } from "./exact.js";
import { interpretationOf, noteColumns } from "./interpretation.js";
import { Interview, UsageError, quoted } from "./interview.js";
import { Budget, checkLimit } from "./limits.js";
import { groupBy } from "./lists.js";
import { assignRoles, fullName } from "./meaning/roles.js";
import { sheetsOf } from "./sheets.js";
import { summarize } from "./summary.js";
import { previewOf, seriesIn } from "./table/series.js";
import { tablesIn } from "./table/tables.js";
import { withYears } from "./table/years.js";
import { unpack } from "./unpack.js";

/** @import { Answers, Clock, Column, Preview, ReadResult, Series, Usage } from "./types.js" */
/** @typedef {{name: string, bytes: Uint8Array}} OpenFile */
/** @typedef {{sheets: import("./sheets.js").Sheet[], feeds: {name: string, text: string}[]}} Contents */

const NO_READINGS = "No readings were found. Each row needs a date, such as 2026-01-31, and a figure.";

/** @param {OpenFile[]} files @param {Budget} budget @returns {Promise<Contents>} */
async function contentsOf(files, budget) {
  /** @type {Contents} */
  const contents = { sheets: [], feeds: [] };
  for (const { name, bytes } of files) {
    try {
      for (const part of await unpack(bytes, name, budget)) {
        if ("text" in part && /^\s*</.test(part.text)) contents.feeds.push(part);
        else contents.sheets.push(...(await sheetsOf(part, budget)));
      }
    } catch (error) {
      if (error instanceof UsageError) error.source ??= name;
      throw error;
    }
  }
  return contents;
}

/** The visitor chooses among series by name. @param {Series[]} found */
function nameApart(found) {
  for (const suffixOf of [
    (/** @type {Series} */ series) => series.preview.name,
    (/** @type {Series} */ series) => `table ${found.indexOf(series) + 1}`,
  ]) {
    for (const namesakes of groupBy(found, fullName).values()) {
      if (new Set(namesakes.map(suffixOf)).size > 1)
        for (const series of namesakes) series.name += ` (${suffixOf(series)})`;
    }
  }
}

/** @param {OpenFile[]} files @param {Preview[]} previews Filled in, even if reading then fails. @param {Clock} clock @param {Interview} interview */
async function seriesOf(files, previews, clock, interview) {
  const budget = new Budget();
  const { sheets, feeds } = await contentsOf(files, budget);
  const tables = tablesIn(sheets, budget);
  checkLimit("columns or channels of figures", tables.length);
  /** @type {Series[]} */
  const found = [];
  for (const [index, written] of tables.entries()) {
    const own = tables.length > 1 ? interview.about(index, written.name) : interview;
    previews.push(previewOf(written));
    found.push(...seriesIn(withYears(written, clock, own), previews[index], clock, own));
    checkLimit("columns or channels of figures", found.length);
  }
  if (feeds.length)
    found.push(
      ...(await import("./green-button/series.js")).greenButtonSeries(feeds, previews, clock, interview),
    );
  if (!found.length) {
    if (tables.length)
      throw new UsageError("No column of figures was found beside the dates.", tables[0].rows[0]);
    if (sheets.some(({ rows }) => rows.length)) throw new UsageError(NO_READINGS);
    throw new UsageError(
      feeds.length
        ? "This XML or web page has no Green Button readings. Download the usage file, not the account details."
        : "The file is empty.",
    );
  }
  const read = new Set([...tables.flatMap(({ rows }) => [...new Set(rows.map(({ source }) => source))])]);
  const idle = sheets.filter(({ name, rows }) => !read.has(name) && rows.length > 1);
  if (idle.length)
    interview.note(
      `No readings were found in ${idle
        .slice(0, 5)
        .map(({ name }) => quoted(name))
        .join(", ")}.`,
    );
  nameApart(found);
  return found;
}

/** @param {Column[]} columns @param {Clock} clock @param {Interview} interview */
function usageOf(columns, clock, interview) {
  const assembly = new Assembly(columns, clock, interview);
  const { runs, contract } = assembly;
  const main = runs.energy ?? runs.kw ?? runs.kva;
  if (!main) {
    const [{ series, why }] = columns;
    const example = why ? ` ${quoted(series.name)} is ${why}.` : "";
    throw new UsageError(
      `No readings of use or demand were found.${example} If a column does hold them, say which under “Change how it is read”.`,
    );
  }
  noteColumns(columns, interview);
  const isGas = main.base === "GJ" || main.base === "m³";
  /** @type {Usage} */
  const usage = {
    service: isGas ? "gas" : "electricity",
    fixedOffset: main.fixedOffset,
    ...Object.fromEntries(Object.entries(runs).flatMap(([key, run]) => (run ? [[key, toChannel(run)]] : []))),
  };
  const summary = { ...summarize(usage, isGas ? main.base : "kWh", clock, [...interview.notes]), contract };
  if (interview.firstOpen) return { usage, summary: null };
  if (main.base === "m³" && usage.energy) {
    const text =
      "Gas is billed in GJ, but this file is in m³. What factor does your bill use to convert them?";
    const factor = parseAmount(
      interview.askNumber("gj_per_m3", text, { unit: "GJ per m³", min: 0.02, max: 0.06 }) ?? "",
    );
    if (factor) {
      usage.energy.factor = times(usage.energy.factor, [factor, ONE]);
      summary.converted = { value: decimal(channelTotal(usage.energy)), unit: "GJ" };
    }
  }
  return { usage, summary };
}

/**
 * Reads files that belong together. Call again with the visitor's answers, keeping the earlier ones.
 * @param {OpenFile[]} files @param {{clock: Clock, answers?: Answers}} options @returns {Promise<ReadResult>}
 */
export async function readUsageFiles(files, { clock, answers }) {
  const interview = new Interview(answers ?? {});
  /** @type {Preview[]} */
  const previews = [];
  /** @type {Column[]} */
  let columns = [];
  /** @type {Partial<ReturnType<typeof usageOf>> & {fault?: UsageError}} */
  let outcome;
  try {
    columns = assignRoles(await seriesOf(files, previews, clock, interview), interview);
    outcome = usageOf(columns, clock, interview);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    outcome = { fault: error };
  }
  const { usage, summary = null, fault } = outcome;
  const interpretation = previews.length ? interpretationOf(previews, columns, interview) : null;
  const total = summary?.total ?? null;
  // A fault found while a stand-in answer was in use may not be the file's.
  if (interview.firstOpen)
    return { status: "questions", questions: [interview.firstOpen], summary, total, interpretation };
  if (usage && summary) return { status: "ready", usage, summary, total, interpretation };
  const source = fault?.source ?? files.map(({ name }) => name).join(", ");
  return {
    status: "error",
    message: `${source}: ${fault?.message}`,
    line: fault?.line ?? null,
    interpretation,
  };
}

/** @param {Uint8Array} bytes One file. @param {{clock: Clock, name?: string, answers?: Answers}} options */
export const readUsage = (bytes, { name = "Usage file", ...options }) =>
  readUsageFiles([{ name, bytes }], options);
