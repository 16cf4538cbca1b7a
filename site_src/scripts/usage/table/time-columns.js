/** Finds the columns that say when each row was measured. */

import { REPEAT_MARK, parseDate, parseTime } from "../dates.js";
import { commonest, sortedDistinct, spread, steps } from "../lists.js";
import { isBlank } from "../numbers.js";
import { words } from "../units.js";
import { namesDates } from "./blocks.js";
import { clockIn, offsetIn } from "./zones.js";

/** @import { Interview } from "../interview.js" */
/** @import { Table } from "./blocks.js" */

/** @typedef {{at: number, kind: "date" | "time" | "packed" | "number", side: string}} TimeColumn A packed time is 0015. */

const START = /\b(start(s|ing|ed)?|from|begin(s|ning)?|debut|previous|prior|hb)\b|^start/;
const END = /\b(end(s|ing|ed)?|to|until|through|fin|he)\b|^end(date|time)/;
const COUNT_HEADING =
  /^((start|end|trading|settlement|delivery) )?(half hour|hh|hour|hr|he|hb|heure|time|interval|int|period|slot)( (no|num|number|index|id|end|ending|start|starting|beginning|of day))*( (m[sdp]?t|utc))?$/;
const NOT_TIMING =
  /\b(due|paid|payment|issued?|invoice|statement|created|updated|modified|duration|length|revision|peak|max|demand|next|bill(ed|ing)? date)\b/;
/** Fewer numbered periods in a day are price bands. */
const FEWEST_PERIODS = 20;
export const SIDES = [
  ["start", "Start"],
  ["end", "End"],
  ["either", "Date or time"],
  ["unused", "Not used"],
];

/** @param {string} cell */
export const countIn = (cell) => (/^\d{1,4}$/.test(cell.replace(REPEAT_MARK, "")) ? parseInt(cell) : NaN);

/** @param {Table} table @param {number} at @param {string} name @returns {TimeColumn["kind"] | null} */
function countKind({ rows }, at, name) {
  const counts = sortedDistinct(
    rows.map(({ cells }) => countIn(cells[at] ?? "")).filter((count) => count >= 0),
  );
  const highest = counts[counts.length - 1];
  if (/hour|\bh[rbe]\b|heure|time/.test(name) && highest <= 25) return "number";
  if (counts.length < 2 || (name === "period" && highest < FEWEST_PERIODS)) return null;
  if (commonest(steps(counts)) === 1) return rows.length > counts.length || counts[0] <= 1 ? "number" : null;
  return /hour|time|end|start/.test(name) && counts.every((count) => count % 100 < 60) ? "packed" : null;
}

/** @param {Table} table */
function candidates(table) {
  const { headings, rows, dateAt } = table;
  const sample = spread(rows, 50);
  /** @param {number} at @param {(cell: string) => unknown} test */
  const mostly = (at, test) => {
    const cells = sample.map((row) => row.cells[at] ?? "").filter((cell) => !isBlank(cell));
    return cells.filter(test).length * 2 > Math.max(cells.length, sample.length / 2);
  };
  const isBare = !mostly(dateAt, (cell) => parseDate(cell));
  return headings.flatMap((heading, at) => {
    const name = words(heading);
    /** @type {TimeColumn["kind"] | null} */
    let kind = null;
    if (mostly(at, (cell) => parseDate(cell, at === dateAt || (isBare && namesDates(heading)))))
      kind = "date";
    else if (
      mostly(
        at,
        (cell) =>
          (/[:hm]/i.test(cell) || (/^\d+\.\d\d$/.test(cell) && COUNT_HEADING.test(name))) && parseTime(cell),
      )
    )
      kind = "time";
    else if (COUNT_HEADING.test(name) && mostly(at, (cell) => countIn(cell) >= 0))
      kind = countKind(table, at, name);
    return kind ? { at, kind, name } : [];
  });
}

/** The start and end among some columns, or the most detailed one. @param {Table} table @param {(TimeColumn & {name: string})[]} among */
function best({ rows }, among) {
  const detail = (/** @type {TimeColumn} */ { at }) =>
    new Set(rows.slice(0, 200).map(({ cells }) => cells[at])).size;
  const ranked = [...among].sort((a, b) => detail(b) - detail(a));
  const end = ranked.find(({ side }) => side === "end");
  const start = ranked.find(({ side }) => side === "start");
  if (start && end) return [start, end];
  // Beside an end, a column that comes before it in every row is the start.
  const written = (/** @type {string} */ cell) => {
    const date = parseDate(cell, true);
    const day = date ? Math.min(...Object.values(date.days).filter(Boolean)) : 0;
    return day * 86_400 + ((date ? date.time : parseTime(cell))?.seconds ?? 0);
  };
  const earlier = ranked.find(
    (column) =>
      end &&
      column.side === "either" &&
      column.kind === end.kind &&
      detail(column) >= detail(end) &&
      !/bill|month|year/.test(column.name) &&
      rows.slice(0, 3).every(({ cells }) => written(cells[column.at] ?? "") < written(cells[end.at] ?? "")),
  );
  if (earlier && end) return [Object.assign(earlier, { side: "start" }), end];
  const labelled = end ?? start;
  return labelled && detail(labelled) >= detail(ranked[0]) ? [labelled] : ranked.slice(0, 1);
}

/** @param {Table} table @param {Interview} interview */
export function timeColumns(table, interview) {
  const all = candidates(table).map((column) => {
    const side = START.test(column.name) ? "start" : END.test(column.name) ? "end" : "either";
    return { ...column, side };
  });
  const relevant = all.filter(({ name }) => !NOT_TIMING.test(name));
  const ofKind = (/** @type {typeof all} */ among, /** @type {string[]} */ ...kinds) =>
    among.filter(({ kind }) => kinds.includes(kind));
  const dates = best(table, ofKind(ofKind(relevant, "date").length ? relevant : all, "date"));
  const hasOwnTimes = dates.some(({ at }) =>
    table.rows.slice(0, 200).some(({ cells }) => parseDate(cells[at] ?? "", true)?.time?.seconds),
  );
  const clockTimes = ofKind(relevant, "time", "packed").filter(
    ({ side }) => !hasOwnTimes || (side === "end" && dates.length < 2),
  );
  const times =
    clockTimes.length || hasOwnTimes || dates.length > 1
      ? best(table, clockTimes)
      : ofKind(relevant, "number").slice(0, 2);
  for (const column of all) {
    const evident = dates.includes(column) || times.includes(column) ? column.side : "unused";
    const heading = table.headings[column.at] || `Column ${column.at + 1}`;
    column.side = interview.offer(`time.${column.at}`, heading, SIDES, evident);
  }
  const used = all
    .filter(({ side }) => side !== "unused")
    .sort((a, b) => Number(a.side === "end") - Number(b.side === "end"));
  const zoneAt = table.headings.findIndex((heading, at) => {
    const cell = table.rows[0].cells[at] ?? "";
    if (all.some((column) => column.at === at) || !cell) return false;
    return (
      /\b(time ?zone|tz|utc offset)\b/.test(words(heading)) ||
      (/^(zone|offset)$/i.test(heading) && offsetIn(cell) !== null) ||
      (cell.length < 25 &&
        /^[A-Z]{3}|\//.test(cell) &&
        cell !== "EST" &&
        (offsetIn(cell) !== null || (cell.includes("/") && clockIn(cell))))
    );
  });
  return {
    all,
    dates: ofKind(used, "date"),
    times: ofKind(used, "time", "packed"),
    numbers: ofKind(used, "number"),
    zoneAt,
  };
}
