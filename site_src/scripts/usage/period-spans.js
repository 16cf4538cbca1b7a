/** Cuts the days of a file into billing periods: its own, calendar months, a cycle, or between read dates. */

import { addMonths } from "../billing/days.js";
import { RequestError } from "../billing/errors.js";
import { readDay } from "../billing/request.js";
import { dayAt, midnight } from "./calendar.js";
import { indexAt } from "./channel.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Channel } from "./types.js" */

/**
 * @typedef {object} PeriodSpan
 * @property {number} firstDay
 * @property {number} lastDay
 * @property {boolean} isPart The readings start or stop inside its month.
 * @property {boolean} billed If not, it comes before the first read date, and only its peaks count.
 */

/** @typedef {{cycleDay?: number | string | null, readDates?: string[] | null}} Cycle */

/** Periods with no readings are left out. @param {Channel} channel @param {Zone} zone @param {Cycle} cycle */
export function periodSpans(channel, zone, { cycleDay, readDates }) {
  const { starts, ends, grain } = channel;
  const [byCycle, byReads] = [(cycleDay ?? "") !== "", Boolean(readDates?.length)];
  const field = byReads ? "read-dates" : "cycle-day";
  if (byCycle && byReads) throw new RequestError(field, "Give a cycle day or read dates, not both.");
  if (grain === "monthly") {
    if (byCycle || byReads)
      throw new RequestError(field, "These readings have billing periods of their own.");
    return Array.from(starts, (start, at) => {
      return {
        firstDay: dayAt(zone, start),
        lastDay: dayAt(zone, ends[at] - 1),
        isPart: false,
        billed: true,
      };
    });
  }
  const [first, last] = [dayAt(zone, starts[0]), dayAt(zone, starts[starts.length - 1])];
  const spans = byReads
    ? betweenReads(first, readDates ?? [])
    : months(first, last, byCycle ? readCycleDay(cycleDay) : 1);
  const read = spans.filter(
    ({ firstDay, lastDay }) =>
      indexAt(channel, midnight(zone, firstDay)) < indexAt(channel, midnight(zone, lastDay + 1)),
  );
  if (!read.some(({ billed }) => billed))
    throw new RequestError(field, "No reading falls between the read dates.");
  return read;
}

/** @param {Cycle["cycleDay"]} typed */
function readCycleDay(typed) {
  const day = /^\d{1,2}$/.test(String(typed).trim()) ? Number(typed) : 0;
  if (day < 1 || day > 31)
    throw new RequestError("cycle-day", "The cycle day must be a whole number from 1 to 31.");
  return day;
}

/** @param {number} first @param {number} last @param {number} cycleDay @returns {PeriodSpan[]} */
function months(first, last, cycleDay) {
  const spans = [];
  for (let n = -1; addMonths(first, n, cycleDay) <= last; n++) {
    const [start, until] = [addMonths(first, n, cycleDay), addMonths(first, n + 1, cycleDay) - 1];
    const [firstDay, lastDay] = [Math.max(start, first), Math.min(until, last)];
    if (firstDay <= lastDay)
      spans.push({ firstDay, lastDay, isPart: start < first || last < until, billed: true });
  }
  return spans;
}

/** Each period starts on a read date, and ends the day before the next. @param {number} first @param {string[]} dates */
function betweenReads(first, dates) {
  const days = [...new Set(dates.map((date) => readDay("read-dates", date)))].sort((a, b) => a - b);
  if (days.length < 2)
    throw new RequestError("read-dates", "Give at least two read dates: a period runs from one to the next.");
  const before = months(first, days[0] - 1, 1).map((span) => ({ ...span, billed: false }));
  return [
    ...before,
    ...days
      .slice(1)
      .map((next, at) => ({ firstDay: days[at], lastDay: next - 1, isPart: false, billed: true })),
  ];
}
