/** The days that each daily or monthly row of a table covers. */

import { DAY, addMonths, midnight, monthStart } from "../calendar.js";
import { UsageError } from "../interview.js";
import { median, sortedDistinct, steps } from "../lists.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock } from "../types.js" */
/** @import { Spans, TimedRows } from "./placing.js" */

const SHORTEST_PERIOD = 7;

/** @param {number[]} days @param {number[]} endDays @param {TimedRows} rows */
function statedPeriods(days, endDays, { places, lengths, ends }) {
  const starts = new Set(days);
  /** @param {number} shift */
  const meeting = (shift) =>
    endDays.filter((day, at) => day + shift !== days[at] && starts.has(day + shift)).length;
  // An end date is included, unless the next period starts on it or the day count says otherwise.
  const exclusive =
    meeting(0) > meeting(1) ||
    (!meeting(1) &&
      ends?.every(({ wall, timed }, at) => timed && wall % DAY === 0 && endDays[at] > days[at])) ||
    days.every((day, at) => (endDays[at] - day) * DAY === lengths[at]) ||
    days.every((day, at) => day === monthStart(day) && endDays[at] === monthStart(day, 1));
  return days.map((day, at) => {
    const end = endDays[at] + (exclusive ? 0 : 1);
    if (end <= day) throw new UsageError("This period ends before it starts.", places[at]);
    return [day, end];
  });
}

/** Periods with one date each. @param {number[]} days @param {TimedRows} rows @param {Interview} interview */
function datedPeriods(days, { marks, lengths }, interview) {
  const wholeMonths =
    (marks !== "end" && days.every((day) => day === monthStart(day))) ||
    (marks !== "start" && days.every((day) => day + 1 === monthStart(day, 1)));
  const sorted = sortedDistinct(days);
  const usual = median(steps(sorted)) || 30;
  if (wholeMonths && usual < 45) return days.map((day) => [monthStart(day), monthStart(day, 1)]);
  const choices = [
    ["end", "The last day, when the meter was read"],
    ["start", "The first day"],
  ];
  marks = marks
    ? interview.offer("stamp", "Each date is", choices, marks)
    : interview.ask("stamp", "Is each date the first or the last day of its period?", choices);
  const direction = marks === "start" ? 1 : -1;
  const order = new Map(sorted.map((day, at) => [day, at]));
  return days.map((day, at) => {
    let other = lengths[at]
      ? day + (direction * lengths[at]) / DAY
      : sorted[Number(order.get(day)) + direction];
    if (!lengths[at] && !(Math.abs(other - day) < 1.6 * usual)) {
      other = usual < 27 ? day + direction * usual : addMonths(day, direction * Math.round(usual / 30));
      interview.note(
        "Where the file does not give a period's length, it was taken to be as long as the others.",
      );
    }
    return marks === "start" ? [day, other] : [other + 1, day + 1];
  });
}

/** @param {TimedRows} rows @param {Clock} clock @param {Interview} interview @returns {Spans} */
export function daySpans(rows, clock, interview) {
  const { stamps, ends, wholeMonths, lengths } = rows;
  const toDay = (/** @type {{wall: number}} */ { wall }) => Math.floor(wall / DAY);
  const days = stamps.map(toDay);
  const sorted = sortedDistinct(days);
  const isDaily = () => {
    if (lengths[0]) return median(lengths) <= DAY;
    if (sorted.length > 1) return median(steps(sorted)) < SHORTEST_PERIOD;
    const text = "The file has one reading. Is it for a day or a month?";
    return (
      interview.ask("length", text, [
        ["month", "A month"],
        ["day", "A day"],
      ]) === "day"
    );
  };
  let periods;
  if (wholeMonths) periods = days.map((day, at) => [day, monthStart(ends ? toDay(ends[at]) : day, 1)]);
  else if (ends) periods = statedPeriods(days, ends.map(toDay), rows);
  else if (!isDaily()) periods = datedPeriods(days, rows, interview);
  else {
    // Hour 24 of one day is written as the next day's midnight.
    const back = rows.marks === "end" && rows.hasTimes ? 1 : 0;
    periods = days.map((day) => [day - back, day - back + 1]);
  }
  return {
    grain: periods.every(([from, to]) => to - from === 1) ? "daily" : "monthly",
    fixedOffset: null,
    spans: periods.map((period) => period.map((day) => midnight(clock, day))),
  };
}

/** When each dial was read. A date means that day's end, unless all are firsts of months. @param {TimedRows} rows @param {Clock} clock */
export function dayInstants({ stamps, ends, wholeMonths, hasTimes }, clock) {
  const days = (ends ?? stamps).map(({ wall }) =>
    hasTimes ? Math.round(wall / DAY) : Math.floor(wall / DAY),
  );
  if (wholeMonths) return days.map((day) => midnight(clock, monthStart(day, 1)));
  const later = hasTimes || days.every((day) => day === monthStart(day)) ? 0 : 1;
  return days.map((day) => midnight(clock, day + later));
}
