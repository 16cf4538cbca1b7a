/** Finds the columns that say when each row was measured, and reads them. */

import { longDate } from "../dates.js";
import { DAY, MINUTE } from "./calendar.js";
import { offsetInHeading, parseDate, parseTime } from "./dates.js";
import { UsageError, quoted } from "./interview.js";
import { median, sortedDistinct, steps } from "./lists.js";
import { DATE_HEADING } from "./table.js";
import { unitIn, words } from "./units.js";

/** @import { Order, Time, WrittenDate } from "./dates.js" */
/** @import { Interview } from "./interview.js" */
/** @import { Table } from "./table.js" */

/** @typedef {{wall: number, offset: number | null}} Stamp As written, with any UTC offset that the file gives. */

/**
 * @typedef {object} Timing
 * @property {Stamp[]} stamps One for each row.
 * @property {Stamp[] | null} ends Where the table has both a start and an end.
 * @property {"start" | "end" | null} marks What the headings say that `stamps` are.
 * @property {boolean} wholeMonths
 * @property {boolean} hasTimes
 * @property {number[]} columns
 */

const START = /\b(start(s|ing|ed)?|from|begin(s|ning)?|debut|previous|prior)\b|^start/;
const END = /\b(end(s|ing|ed)?|to|until|through|fin|he)\b|^end(date|time)/;
const HOUR_HEADING = /^(hour|hr|he|heure|time)( (end|ending|start|starting|beginning|of day))?( m[sd]?t)?$/;
const NOT_TIMING =
  /\b(due|paid|payment|issued?|invoice|statement|created|updated|modified|duration|length)\b/;
/** @type {[Order, string][]} */
const ORDERS = [
  ["dmy", "Day first"],
  ["mdy", "Month first"],
  ["ymd", "Year first"],
];

/** @param {string} cell A time, an hour of the day (2* is the repeated one) or a time such as 0015. */
function timeIn(cell, packed = false) {
  if (packed && /^\d{1,4}$/.test(cell)) return parseTime(cell.padStart(4, "0").replace(/^\d\d/, "$&:"));
  return parseTime(cell.replace(/^(\d\d?)[*x]?$/i, "$1:00"));
}

/** @param {Table} table */
function timingColumns({ headings, rows }) {
  const sample = rows.slice(0, 50);
  /** @param {number} at @param {(cell: string) => unknown} test */
  const mostly = (at, test) => sample.filter((row) => test(row.cells[at] ?? "")).length * 2 > sample.length;
  const names = headings.map(words);
  const all = names.map((_, at) => at);
  let dates = all.filter((at) =>
    mostly(at, (cell) => parseDate(cell, DATE_HEADING.test(names[at]) && !unitIn(names[at]))),
  );
  const times = all.filter(
    (at) =>
      !dates.includes(at) &&
      mostly(at, (cell) =>
        HOUR_HEADING.test(names[at])
          ? timeIn(cell) || timeIn(cell, true)
          : /[:hm]/i.test(cell) && parseTime(cell),
      ),
  );
  const columns = [...dates, ...times];
  if (dates.some((at) => !NOT_TIMING.test(names[at])))
    dates = dates.filter((at) => !NOT_TIMING.test(names[at]));
  return { names, columns, dates, times: times.filter((at) => !NOT_TIMING.test(names[at])) };
}

/** @param {WrittenDate[]} dates @param {(index: number) => {cell: string, line: number}} source @param {string} heading @param {Interview} interview */
function dateOrder(dates, source, heading, interview) {
  let orders = ORDERS;
  dates.forEach(({ days }, index) => {
    orders = orders.filter(([order]) => days[order] !== undefined);
    if (orders.length) return;
    const { cell, line } = source(index);
    throw new UsageError(
      `${quoted(cell)} has its day and month in a different order from the dates before it.`,
      line,
    );
  });
  const stated = /\b(dd?|mm?|yy)\W(mm?|dd?)\W/i.exec(heading)?.[1][0].toLowerCase();
  /** @param {Order} order */
  const dayList = (order) => dates.map(({ days }) => Number(days[order]));
  /** No meter is read once a year. @param {[Order, string]} choice */
  const plausible = ([order]) => !(median(steps(sortedDistinct(dayList(order)))) > 300);
  if (orders.some(([order]) => order[0] === stated)) orders = orders.filter(([order]) => order[0] === stated);
  if (orders.some(plausible)) orders = orders.filter(plausible);
  const [[first]] = orders;
  const example = dates.findIndex(({ days }) => orders.some(([order]) => days[order] !== days[first]));
  if (example < 0) return first;
  const { cell, line } = source(example);
  const { days } = dates[example];
  const choices = orders.map(
    ([order, label]) =>
      /** @type {[string, string]} */ ([order, `${label}: ${longDate(Number(days[order]))}`]),
  );
  return /** @type {Order} */ (
    interview.choose("date_order", `Which date is ${quoted(cell)}, on line ${line}?`, choices)
  );
}

/** @param {Table} table @param {Interview} interview @returns {Timing} */
export function readStamps(table, interview) {
  const { headings, rows } = table;
  const { names, columns, dates, times } = timingColumns(table);
  if (!dates.length)
    throw new UsageError("No column of dates was found. Give it a heading such as Date.", rows[0].line);
  /** The start and end among some columns, or the most detailed one. @param {number[]} among */
  const pair = (among) => {
    const end = among.find((at) => END.test(names[at]));
    const start = among.find((at) => START.test(names[at]) && at !== end);
    if (start !== undefined && end !== undefined) return [start, end];
    const detail = (/** @type {number} */ at) => new Set(rows.slice(0, 200).map((row) => row.cells[at])).size;
    const ranked = [...among].sort((a, b) => detail(b) - detail(a));
    return end === undefined || detail(end) < detail(ranked[0]) ? ranked.slice(0, 1) : [end];
  };
  const dateColumns = pair(dates);
  const timeColumns = pair(times);

  /** @param {number} index Counts through the start dates, then the end dates. */
  const source = (index) => {
    const { cells, line } = rows[index % rows.length];
    return { cell: cells[dateColumns[Math.floor(index / rows.length)]] ?? "", line };
  };
  const written = Array.from({ length: rows.length * dateColumns.length }, (_, index) => {
    const { cell, line } = source(index);
    const date = parseDate(cell, true);
    if (!date) throw new UsageError(cell ? `${quoted(cell)} is not a date.` : "A date is missing.", line);
    return date;
  });
  const order = dateOrder(written, source, headings[dateColumns[0]], interview);

  /** @param {number} side 0 for the first column, 1 for the end. @returns {Stamp[]} */
  const read = (side) => {
    const dateSide = Math.min(side, dateColumns.length - 1);
    const timeColumn = timeColumns[Math.min(side, timeColumns.length - 1)];
    const headingOffset = offsetInHeading(`${headings[dateColumns[dateSide]]} ${headings[timeColumn] ?? ""}`);
    const packed = rows.some(({ cells }) => /^\d{3,4}$/.test(cells[timeColumn] ?? ""));
    const ownTimes = written.some(({ time }) => time?.seconds);
    return rows.map(({ cells, line }, index) => {
      const date = written[dateSide * rows.length + index];
      /** @type {Time | null} */
      let time = date.time;
      if (timeColumn !== undefined && (!ownTimes || side > dateSide)) {
        time = timeIn(cells[timeColumn] ?? "", packed);
        if (!time) throw new UsageError(`${quoted(cells[timeColumn] ?? "")} is not a time of day.`, line);
      }
      return {
        wall: Number(date.days[order]) * DAY + (time?.seconds ?? 0),
        offset: time?.offset ?? headingOffset,
      };
    });
  };
  const stamps = read(0);
  const ends = dateColumns.length > 1 || timeColumns.length > 1 ? read(1) : null;
  // With one date for both times, the day's last reading ends at the next midnight.
  if (ends && dateColumns.length === 1) {
    ends.forEach((end, index) => {
      if (end.wall % DAY === 0 && end.wall <= stamps[index].wall) end.wall += DAY;
    });
  }

  const heading = `${names[timeColumns[0]] ?? ""} ${names[dateColumns[0]]}`.trim();
  const cellsOfTime = rows.map(({ cells }) => cells[timeColumns[0]] ?? "");
  const countsTo24 =
    cellsOfTime.some((cell) => /^24|^23:59:59/.test(cell)) ||
    written.some(({ time }) => time?.seconds === DAY);
  /** @type {Timing["marks"]} */
  let marks = null;
  if (ends || START.test(heading)) marks = "start";
  else if (END.test(heading) || countsTo24) marks = "end";
  const hasTimes = timeColumns.length > 0 || written.some(({ time }) => (time?.seconds ?? 0) >= MINUTE);
  return { stamps, ends, marks, hasTimes, columns, wholeMonths: written.every((date) => date.wholeMonth) };
}
