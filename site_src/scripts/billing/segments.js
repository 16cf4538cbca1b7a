/** Decides which version of a rate prices each day of a period. */

import { Span } from "./days.js";
import { GapError, LackingError, RequestError } from "./errors.js";
import { entry, unique } from "./lookup.js";

/** @import { Option, Plan, Request, Schedule } from "./types.js" */

/**
 * @typedef {object} Segment
 * @property {Plan} plan
 * @property {Span} span
 * @property {Schedule} schedule
 * @property {Option[]} options
 * @property {number | null} ridersOf Set when the period lies outside the version: what applied on this
 *   day applies throughout.
 */

/** @param {Plan} plan */
export const held = (plan) => Span.of(plan.rate.start, plan.rate.until);

/** @param {Plan} plan */
export const rateName = (plan) => `${plan.utility_name} ${plan.rate.title}`;

/** @template {Plan} P @param {P[]} plans @param {string} version The id of a version or of its tariff. */
export function findVersion(plans, version) {
  return plans.find(({ rate }) => rate.id === version) ?? plans.find(({ rate }) => rate.tariff === version);
}

/** @param {Plan[]} plans The versions of one rate, oldest first. @param {Span} period @param {Request} request */
export function splitPeriod(plans, period, request) {
  if (request.version) {
    const plan = findVersion(plans, request.version);
    if (!plan) throw new RequestError("version", `This rate has no version “${request.version}”.`);
    return [segment(plan, period, request, held(plan).covers(period) ? null : held(plan).start)];
  }
  const current = plans.filter((plan) => !plan.rate.replaced);
  const covered = [];
  for (let day = period.start; day <= period.until;) {
    const plan = current.find((each) => held(each).has(day));
    if (!plan) throw gap(current.length ? current : plans, day, period);
    const span = held(plan).overlap(new Span(day, period.until));
    covered.push({ plan, span });
    day = span.until + 1;
  }
  return covered.map(({ plan, span }) => segment(plan, span, request, null));
}

/** @param {Plan[]} plans @param {number} day @param {Span} period */
function gap(plans, day, period) {
  const before = plans.filter((plan) => held(plan).until < day).slice(-1);
  const after = plans.filter((plan) => held(plan).start > day).slice(0, 1);
  const days = new Span(day, Math.min(period.until, ...after.map((plan) => held(plan).start - 1)));
  const message = `The archive holds no version of ${rateName(plans[plans.length - 1])} for ${days}.`;
  return new GapError(message, [...before, ...after]);
}

/** @param {Plan} plan @param {Span} span @param {Request} request @param {number | null} ridersOf @returns {Segment} */
function segment(plan, span, request, ridersOf) {
  const variant = request.variant || plan.rate.default_variant || "";
  const schedule = entry(plan.rate.variants, variant);
  if (!schedule && variant) throw new RequestError("variant", `This rate has no variant “${variant}”.`);
  if (!schedule) throw new LackingError("variant", "Choose which kind of service the site has.");
  const options = unique(request.options ?? [])
    .sort()
    .map((key) => {
      const option = entry(schedule.options, key);
      if (!option) throw new RequestError("option", `This rate has no option “${key}”.`);
      return option;
    });
  if (unique(options.map((option) => option.source)).length < options.length) {
    throw new RequestError("option", "Choose only one case of each option.");
  }
  return { plan, span, schedule, options, ridersOf };
}
