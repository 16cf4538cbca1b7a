/** Reads when each row of a table was measured, as the file writes it. */

import { longDate } from "../../dates.js";
import { DAY } from "../calendar.js";
import { parseDate, parseTime } from "../dates.js";
import { UsageError, quoted } from "../interview.js";
import { median, sortedDistinct, steps } from "../lists.js";
import { words } from "../units.js";
import { numberedStamps } from "./numbered.js";
import { SIDES, timeColumns } from "./time-columns.js";
import { clockIn, offsetIn } from "./zones.js";

/** @import { Order, WrittenDate } from "../dates.js" */
/** @import { Interview } from "../interview.js" */
/** @import { Clock, Where } from "../types.js" */
/** @import { Table } from "./blocks.js" */

/** @typedef {{wall: number, offset: number | null, timed?: boolean}} Stamp As written, with any UTC offset. */

/**
 * @typedef {object} Timing
 * @property {Stamp[]} stamps One for each row.
 * @property {Stamp[] | null} ends Where the table has both a start and an end.
 * @property {string | null} marks Whether the file says that `stamps` are each a "start" or an "end".
 * @property {number} length Of each interval, where their numbers give it, or 0.
 * @property {boolean} wholeMonths
 * @property {boolean} hasOffsets
 * @property {string | null} statedClock
 * @property {string} strangeClock A time zone that the file gives and that is not understood.
 * @property {Map<number, string>} roles What each column of dates, times or zones is, for the visitor.
 */

/** @type {[Order, string][]} */
const ORDERS = [
  ["dmy", "Day first"],
  ["mdy", "Month first"],
  ["ymd", "Year first"],
];

/** @param {WrittenDate[]} dates @param {(index: number) => {cell: string, row: Where}} source @param {string} heading @param {Interview} interview */
function dateOrder(dates, source, heading, interview) {
  let orders = ORDERS;
  dates.forEach(({ days }, index) => {
    orders = orders.filter(([order]) => days[order] !== undefined);
    if (orders.length) return;
    const { cell, row } = source(index);
    throw new UsageError(
      `${quoted(cell)} has its day and month in a different order from the dates before it.`,
      row,
    );
  });
  const possible = orders;
  const stated = /\b(dd?|mm?|yy)\W(mm?|dd?)\W/i.exec(heading)?.[1][0].toLowerCase();
  /** @param {Order} order */
  const dayList = (order) => dates.map(({ days }) => Number(days[order]));
  /** No meter is read once a year. @param {[Order, string]} choice */
  const plausible = ([order]) => !(median(steps(sortedDistinct(dayList(order)))) > 300);
  if (orders.some(([order]) => order[0] === stated)) orders = orders.filter(([order]) => order[0] === stated);
  if (orders.some(plausible)) orders = orders.filter(plausible);
  const [[first]] = orders;
  const differsAmong = (/** @type {typeof ORDERS} */ among) =>
    dates.findIndex(({ days }) => among.some(([order]) => days[order] !== days[first]));
  const isSettled = differsAmong(orders) < 0;
  const offered = isSettled ? possible : orders;
  const example = differsAmong(offered);
  if (example < 0) return first;
  const { cell, row } = source(example);
  const choices = offered.map(([order, label]) => [
    order,
    `${label}: ${longDate(Number(dates[example].days[order]))}`,
  ]);
  return /** @type {Order} */ (
    isSettled
      ? interview.offer("date_order", `${quoted(cell)} is`, choices, first)
      : interview.ask("date_order", `Which date is ${quoted(cell)}, on line ${row.line}?`, choices)
  );
}

/** The clock that a table's titles state. @param {string[]} title */
export const clockInTitle = (title) =>
  title
    .flatMap((text) => text.split(/[.;] (?=\p{Lu}\p{Ll})|: (?=(?:[Aa]ll )?[Tt]ime)/u))
    .map((text) =>
      /print|creat|download|generated|exported/i.test(text) && /\d:\d\d/.test(text) ? null : clockIn(text),
    )
    .findLast(Boolean) ?? null;

/** @param {Table} table @param {Clock} clock @param {Interview} interview @returns {Timing} */
export function readStamps(table, clock, interview) {
  const { headings, rows } = table;
  const { all, dates, times, numbers, zoneAt } = timeColumns(table, interview);
  if (!dates.length)
    throw new UsageError("No column of dates was found. Give it a heading such as Date.", rows[0]);
  const dateColumns =
    dates.length > 1 && dates[dates.length - 1].side === "end"
      ? [dates[0], dates[dates.length - 1]]
      : [dates[0]];

  /** @param {number} index Counts through the start dates, then the end dates. */
  const source = (index) => {
    const row = rows[index % rows.length];
    return { cell: row.cells[dateColumns[Math.floor(index / rows.length)].at] ?? "", row };
  };
  const written = Array.from({ length: rows.length * dateColumns.length }, (_, index) => {
    const { cell, row } = source(index);
    const date = parseDate(cell, true);
    if (!date) throw new UsageError(cell ? `${quoted(cell)} is not a date.` : "A date is missing.", row);
    return date;
  });
  const order = dateOrder(written, source, headings[dates[0].at], interview);
  const zones = zoneAt < 0 ? [] : [...new Set(rows.map(({ cells }) => cells[zoneAt] ?? ""))];
  const zoneOffsets = new Map(zones.length > 1 ? zones.map((zone) => [zone, offsetIn(zone)]) : []);

  /** @param {number} side 0 for the first column, 1 for the end. @returns {Stamp[]} */
  const read = (side) => {
    const dateSide = Math.min(side, dateColumns.length - 1);
    const timeColumn = times[Math.min(side, times.length - 1)];
    return rows.map((row, index) => {
      const date = written[dateSide * rows.length + index];
      let { time } = date;
      if (
        timeColumn &&
        (side > dateSide || !time || (!time.seconds && timeColumn.side !== "end") || !ownTimes)
      ) {
        const cell = row.cells[timeColumn.at] ?? "";
        time = parseTime(timeColumn.kind === "packed" ? cell.padStart(4, "0").replace(/^\d\d/, "$&:") : cell);
        if (!time || !cell) throw new UsageError(`${quoted(cell)} is not a time of day.`, row);
      }
      const offset = time?.offset ?? zoneOffsets.get(row.cells[zoneAt]) ?? null;
      return { wall: Number(date.days[order]) * DAY + (time?.seconds ?? 0), offset, timed: Boolean(time) };
    });
  };
  const ownTimes = written.some(({ time }) => time?.seconds);
  let stamps = read(0);
  const hasEnds = dateColumns.length > 1 || (times.at(-1)?.side === "end" && (times.length > 1 || ownTimes));
  const ends = hasEnds ? read(1) : null;
  // With one date for both times, the day's last reading ends at the next midnight.
  ends?.forEach((end, index) => {
    const sameDay = Math.floor(end.wall / DAY) === Math.floor(stamps[index].wall / DAY);
    if (
      end.timed &&
      sameDay &&
      end.wall % DAY === 0 &&
      end.wall <= stamps[index].wall &&
      stamps[index].wall % DAY
    )
      end.wall += DAY;
  });

  const leading = [...times, ...dates];
  const hasOffsets = stamps.some(({ offset }) => offset !== null);
  const countsTo24 = rows.some(({ cells }) =>
    leading.some(({ at }) => /(^|[ T])(24:?00|23:59:59)/.test(cells[at] ?? "")),
  );
  const hasDial = headings.some((heading) => /(meter|current|present) read/i.test(heading));
  const isReadDate =
    !stamps[0].timed &&
    (hasDial || /\b(read(ing)?|bill(ed|ing)?|statement|invoice)\b/.test(words(headings[dates[0].at])));
  let marks = ends
    ? "start"
    : (leading.find(({ side }) => side !== "either")?.side ?? (countsTo24 || isReadDate ? "end" : null));
  let length = 0;
  const roles = new Map(
    all.map(({ at, side, kind }) => [
      at,
      side === "either"
        ? kind === "date"
          ? "Date"
          : "Time"
        : String(SIDES.find(([id]) => id === side)?.[1]),
    ]),
  );
  if (numbers.length && !times.length && !ends) {
    const numbered = numberedStamps(
      table,
      numbers,
      stamps.map(({ wall }) => Math.floor(wall / DAY)),
      clock,
      interview,
    );
    ({ stamps, marks, length } = numbered);
    if (numbered.minuteAt >= 0) roles.set(numbered.minuteAt, "Time");
  }
  const yearAt = headings.findIndex((heading) => words(heading) === "year");
  if (yearAt >= 0 && !roles.has(yearAt)) roles.set(yearAt, "Year");
  if (zoneAt >= 0) roles.set(zoneAt, "Time zone");
  const zone = hasOffsets ? "" : (zones[0] ?? "");
  const zoneClock = clockIn(zone) ?? (offsetIn(zone) === null ? null : clockIn(`UTC${zone}`));
  const headingText = [...leading, ...numbers].map(({ at }) => headings[at]).join(" ");
  const remarks = headings.filter((heading, at) => !roles.has(at) && /\btimes\b/i.test(heading));
  return {
    stamps,
    ends,
    marks,
    length,
    hasOffsets,
    roles,
    wholeMonths: written.every((date) => date.wholeMonth),
    statedClock:
      zoneClock ??
      clockIn(headingText) ??
      (/local/i.test(headingText) ? null : clockInTitle([...rows[0].title, ...remarks])),
    strangeClock: zoneClock || /^local/i.test(zone) ? "" : zone,
  };
}
