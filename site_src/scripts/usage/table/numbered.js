/** Times given as the number of an hour, or of an interval, in its day. */

import { DAY, HOUR, MINUTE, midnight, offsetAt } from "../calendar.js";
import { UsageError, quoted } from "../interview.js";
import { words } from "../units.js";
import { askLength } from "./interval-spans.js";
import { countIn } from "./time-columns.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @import { TimeColumn } from "./time-columns.js" */

const INTERVALS_IN_A_DAY = [24, 48, 96, 144, 288, 1440];

/** @param {Table} table @param {number} at */
function countsIn({ rows }, at) {
  const counts = rows.map((row) => {
    const count = countIn(row.cells[at] ?? "");
    if (Number.isNaN(count))
      throw new UsageError(`${quoted(row.cells[at] ?? "")} is not a time of day.`, row);
    return count;
  });
  return {
    counts,
    lowest: counts.reduce((a, b) => Math.min(a, b)),
    highest: counts.reduce((a, b) => Math.max(a, b)),
  };
}

/**
 * @param {Table} table @param {TimeColumn[]} columns A count through the day, or an hour and a count within it.
 * @param {number[]} days Of each row. @param {Clock} clock @param {Interview} interview
 */
export function numberedStamps(table, columns, days, clock, interview) {
  const isHour = (/** @type {TimeColumn} */ { at }) =>
    /^(?!half).*(hour|\bh[rbe]\b|heure|time)/.test(words(table.headings[at]));
  const main = columns.find(isHour) ?? columns[0];
  const { counts, lowest, highest } = countsIn(table, main.at);
  const first = Math.min(lowest, 1);
  /** @type {Map<number, number>} */
  const lastOfDay = new Map();
  days.forEach((day, at) => lastOfDay.set(day, Math.max(lastOfDay.get(day) ?? 0, counts[at])));
  const lengthOf = (/** @type {number} */ day) => midnight(clock, day + 1) - midnight(clock, day);
  const fullest = [...lastOfDay]
    .filter(([, last]) => last === highest)
    .flatMap(([day]) => [DAY, lengthOf(day)]);
  const perDay = isHour(main)
    ? 24
    : INTERVALS_IN_A_DAY.find((count) => fullest.includes(((highest + 1 - first) * DAY) / count));
  const step = perDay ? DAY / perDay : askLength(interview);
  let marks = main.side === "either" ? null : main.side;
  if (!marks && (!isHour(main) || lowest === 0 || highest >= 24)) marks = first ? "end" : "start";
  // Interval 1 is the first of its day, whichever end the heading names.
  const shift = marks === "start" && (highest >= 24 || !isHour(main)) ? first : 0;
  const within = columns.find((column) => column !== main);
  const parts = within && countsIn(table, within.at);
  const minuteAt = table.headings.findIndex((heading) => /^(minute|min)$/.test(words(heading)));

  const length = parts ? step / (parts.highest + 1 - parts.lowest) : step;
  const stamps = days.map((day, at) => {
    let seconds =
      (counts[at] - shift) * step + (minuteAt < 0 ? 0 : Number(table.rows[at].cells[minuteAt]) * MINUTE);
    if (parts) seconds += (parts.counts[at] - (marks === "end" ? parts.highest : parts.lowest)) * length;
    // Where the clock changes, some files count straight through the day's 23 or 25 hours.
    const dayLength = lengthOf(day);
    const countsThrough = dayLength !== DAY && (Number(lastOfDay.get(day)) + 1 - first) * step === dayLength;
    if (!(seconds <= DAY + (countsThrough ? HOUR : 0)))
      throw new UsageError(`The day has no interval ${counts[at]}.`, table.rows[at]);
    return {
      wall: day * DAY + seconds,
      offset: countsThrough ? offsetAt(clock, midnight(clock, day)) : null,
      timed: true,
    };
  });
  return { stamps, marks, length: minuteAt < 0 ? length : 0, minuteAt };
}
