/** Decides which version of a rate prices each day of a period. */

import { dayOf, longDate } from "../dates.js";
import { Span } from "./days.js";
import { GapError, LackingError, RequestError } from "./errors.js";
import { entry, unique } from "./lookup.js";
import { readDay } from "./request.js";

/** @import { Charge, Option, Plan, Request, Schedule } from "./types.js" */

/**
 * @typedef {object} Segment
 * @property {Plan} plan
 * @property {Span} span
 * @property {Schedule} schedule
 * @property {Option[]} options
 * @property {number | null} ridersOf If set, what applied on this day applies throughout.
 * @property {boolean} assumed The days are past the version's last.
 */

/** The groups of a rate's own charges. */
export const GROUPS = ["distribution", "transmission"];

/** In the order that they must be worked out. @param {Segment} segment */
export function chargesOf({ schedule, options }) {
  return schedule.charges
    .filter(
      ({ id, group }) => !GROUPS.includes(group) || options.every(({ keep }) => !keep || keep.includes(id)),
    )
    .concat(options.flatMap((option) => option.charges))
    .sort((a, b) => a.turn - b.turn);
}

/**
 * The runs of a segment's days, or of some of them, on which a charge applies.
 * @param {Segment} segment @param {Charge} charge @param {Span} [within]
 */
export function windows({ plan, span, ridersOf }, charge, within = span) {
  const dated = Span.of(charge.start, charge.until);
  const days = ridersOf === null ? dated.overlap(within) : dated.has(ridersOf) ? within : null;
  if (!days?.days) return [];
  return charge.season ? days.inSeason(plan.rate.seasons[charge.season]) : [days];
}

/** @param {Plan} plan */
export const held = (plan) => Span.of(plan.rate.start, plan.rate.until);

/** @param {Plan} plan */
export const rateName = (plan) => `${plan.utility_name} ${plan.rate.title}`;

/** @template {Plan} P @param {P[]} plans @param {string} version */
const named = (plans, version) =>
  plans.find(({ rate }) => rate.id === version) ?? plans.find(({ rate }) => rate.tariff === version);

/**
 * @template {Plan} P @param {P[]} plans
 * @param {string} version The id of a version or of its tariff, or else a day that it is held for.
 */
export function findVersion(plans, version) {
  const found = named(plans, version);
  if (found) return found;
  try {
    const day = readDay("version", version);
    return plans.find((plan) => held(plan).has(day) && !plan.rate.replaced);
  } catch (error) {
    if (error instanceof RequestError) return undefined;
    throw error;
  }
}

/** The day is null where the version is named by an id. @param {Plan[]} plans @param {string} version */
export function versionAndDay(plans, version) {
  const plan = findVersion(plans, version);
  if (!plan) throw new RequestError("version", `This rate has no version “${version}”.`);
  return { plan, day: named(plans, version) ? null : dayOf(version.trim()) };
}

/** @param {Plan[]} plans The versions of one rate, oldest first. @param {Span} period @param {Request} request */
export function splitPeriod(plans, period, request) {
  if (request.version) {
    const { plan, day } = versionAndDay(plans, request.version);
    return [segment(plan, period, request, day ?? (held(plan).covers(period) ? null : held(plan).start))];
  }
  const current = plans.filter((plan) => !plan.rate.replaced);
  const covered = [];
  for (let day = period.start; day <= period.until;) {
    const plan = current.find((version) => held(version).has(day));
    const part = plan
      ? { plan, span: period.overlap(new Span(day, held(plan).until)), assumed: false }
      : runOn(current.length ? current : plans, day, period, request);
    covered.push(part);
    day = part.span.until + 1;
  }
  return covered.map(({ plan, span, assumed }) =>
    segment(plan, span, request, assumed ? held(plan).until : null, assumed),
  );
}

/**
 * The version whose last prices are assumed for a gap that starts on this day, and the gap.
 * @param {Plan[]} plans @param {number} day @param {Span} period @param {Request} request
 */
function runOn(plans, day, period, request) {
  const before = plans.filter((plan) => held(plan).until < day).slice(-1);
  const after = plans.filter((plan) => held(plan).start > day).slice(0, 1);
  const span = new Span(day, Math.min(period.until, ...after.map((plan) => held(plan).start - 1)));
  const ended = dayOf(before[0]?.rate.withdrawn ?? "");
  const isWithdrawn = ended <= span.until;
  const canAssume = before.length > 0 && !isWithdrawn;
  if (canAssume && request.assume) return { plan: before[0], span, assumed: true };
  let message = `The archive holds no version of ${rateName(plans[plans.length - 1])} for ${span}.`;
  if (isWithdrawn) message += ` The tariff of ${longDate(ended)} has no such rate.`;
  else if (before[0]?.rate.not_held.some((days) => Span.of(...days).overlap(span).days)) {
    message += " The rate exists, and its sheet is not held.";
  }
  throw new GapError(message, [...before, ...after], span, canAssume);
}

/** @param {Plan} plan @param {Span} span @param {Request} request @param {number | null} ridersOf @returns {Segment} */
function segment(plan, span, request, ridersOf, assumed = false) {
  const variant = request.variant || plan.rate.default_variant || "";
  const schedule = entry(plan.rate.variants, variant);
  if (!schedule && variant) throw new RequestError("variant", `This rate has no variant “${variant}”.`);
  if (!schedule) throw new LackingError("variant", "Choose which kind of service the site has.");
  const options = unique(request.options ?? [])
    .sort()
    .map((key) => {
      const lacking = entry(schedule.not_held_options, key.split(".")[0]);
      if (lacking)
        throw new RequestError("option", `${lacking} is not held for these days, so it cannot be billed.`);
      const option = entry(schedule.options, key);
      if (!option) throw new RequestError("option", `This rate has no option “${key}”.`);
      return option;
    });
  if (unique(options.map((option) => option.source)).length < options.length) {
    throw new RequestError("option", "Choose only one case of each option.");
  }
  return { plan, span, schedule, options, ridersOf, assumed };
}
