/** The dates that the estimator proposes, and the versions that dates lead to. */

import { Span } from "../../../billing/days.js";
import { readDay, readPeriod } from "../../../billing/request.js";
import { findVersion, held } from "../../../billing/segments.js";
import { calendarOf, firstOfMonth } from "../../../dates.js";
import { ifValid } from "./if-valid.js";

/** @import { FullPlan } from "./catalogue.js" */

/** The same date of another month, or the day after that month if it is too short. @param {number} day @param {number} months */
function monthsLater(day, months) {
  const { year, month, date } = calendarOf(day);
  return Math.min(firstOfMonth(year, month + months) + date - 1, firstOfMonth(year, month + months + 1));
}

/** An old rate opens on the month that links to it have always meant.
 * @param {FullPlan[]} plans @param {string} version @param {string} lastDay Of the whole archive. */
export function startingDates(plans, version, lastDay) {
  const { rate, about } = findVersion(plans, version) ?? plans[plans.length - 1];
  return !version && rate.until.slice(0, 4) === lastDay.slice(0, 4) ? about.fullest : about.period;
}

/** Cut short where the version of that day ends. @param {Span} month @param {number} day @param {FullPlan[]} plans */
const withinVersion = (month, day, plans) =>
  plans
    .map(held)
    .filter((span) => span.has(day))
    .reduce((kept, span) => kept.overlap(span), month)
    .dates();

/** The month that starts on a day, or null if it is no day. @param {string} typed @param {FullPlan[]} plans */
export function monthFrom(typed, plans) {
  const day = ifValid(() => readDay("from", typed));
  return day === null ? null : withinVersion(new Span(day, monthsLater(day, 1) - 1), day, plans);
}

/** The month that ends on a day, or null if it is no day. @param {string} typed @param {FullPlan[]} plans */
export function monthTo(typed, plans) {
  const day = ifValid(() => readDay("to", typed));
  return day === null ? null : withinVersion(new Span(monthsLater(day + 1, -1), day), day, plans);
}

/** The versions that shape the form: the one chosen, those of the dates, or else the nearest.
 * @param {FullPlan[]} plans @param {{from: string, to: string, version?: string | null}} asked */
export function plansInUse(plans, asked) {
  const named = findVersion(plans, asked.version ?? "");
  if (named) return [named];
  const period = ifValid(() => readPeriod(asked));
  if (!period) return plans.slice(-1);
  const touched = plans.filter((plan) => !plan.rate.replaced && held(plan).overlap(period).days);
  return touched.length ? touched : [plans.findLast((plan) => held(plan).start < period.start) ?? plans[0]];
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
