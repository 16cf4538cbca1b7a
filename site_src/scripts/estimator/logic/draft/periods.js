/** The dates that the estimator proposes. */

import { Span } from "../../../billing/days.js";
import { calendarOf, firstOfMonth } from "../../../dates.js";

/** The same date of another month, or the day after that month if it is too short. @param {number} day @param {number} months */
export function monthsLater(day, months) {
  const { year, month, date } = calendarOf(day);
  return Math.min(firstOfMonth(year, month + months) + date - 1, firstOfMonth(year, month + months + 1));
}

/**
 * As many days, as near the same time of year as fits, so that the use still suits them.
 * @param {Span} period @param {Span} into @returns {Span | null} Null if they do not fit.
 */
export function movedInto(period, into) {
  if (period.days > into.days) return null;
  const years = calendarOf(into.start).year - calendarOf(period.start).year;
  const sameDate = monthsLater(period.start, 12 * years);
  const start = Math.min(Math.max(sameDate, into.start), into.until - period.days + 1);
  return new Span(start, start + period.days - 1);
}
