/** Prices typed figures as one bill, or a usage file as a bill for each month. */

import { RequestError } from "../../../billing/errors.js";
import { evaluateBill, knownInputs, ownPriceIds } from "../../../billing/evaluate.js";
import { ONE, decimalText, ratio } from "../../../billing/exact.js";
import { entry } from "../../../billing/lookup.js";
import { readFigure, readPeriod } from "../../../billing/request.js";
import { findVersion, splitPeriod } from "../../../billing/segments.js";
import { billingPeriods } from "../../../usage/periods.js";

/** @import { Bill, Request } from "../../../billing/types.js" */
/** @import { Clock, Period, Usage } from "../../../usage/types.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */

/** @typedef {{usage: Usage, clock: Clock, powerFactor: string}} Readings */
/** @typedef {{bill: Bill, request: Request, notes: string[]}} PricedPeriod */

const USAGE_PLACES = 9;
const LAST_MONTH = "_last_month";
export const POWER_FACTOR = "power-factor";

/** @param {string} typed */
export function readPowerFactor(typed) {
  if (!typed.trim()) return null;
  const factor = readFigure(POWER_FACTOR, typed);
  if (factor.lt(ratio(1, 10)) || factor.gt(ONE)) {
    throw new RequestError(POWER_FACTOR, "Enter a figure from 0.1 to 1. For 90%, enter 0.9.");
  }
  return decimalText(factor, USAGE_PLACES);
}

/**
 * With readings, the request's look-backs are peaks from before the file, and its other figures hold each month.
 * @param {FullPlan[]} plans @param {Request} request @param {Readings | null} readings
 * @param {Record<string, string>} places @returns {PricedPeriod[]}
 */
export function priceUse(plans, request, readings, places) {
  if (!readings) return [{ bill: evaluateBill(plans, request, places), request, notes: [] }];
  const known = knownInputs(plans);
  const typed = Object.entries(request.inputs ?? {});
  const isLookBack = (/** @type {string[]} */ [name]) => entry(known, name)?.kind === "look-back";
  const steady = Object.fromEntries(typed.filter((input) => !isLookBack(input)));
  const earlier = Object.fromEntries(
    typed.filter(isLookBack).map(([name, text]) => [name, decimalText(readFigure(name, text), USAGE_PLACES)]),
  );
  const periodsOn = periodsByPlan(readings, earlier);
  const spans = periodsOn(findVersion(plans, request.version ?? "") ?? plans[plans.length - 1]);
  const lastMonth = Object.keys(known).filter((name) => name.endsWith(LAST_MONTH));
  const capped = new Map();
  /** @type {Period | undefined} */
  let before;
  return spans.map((span, at) => {
    const segments = splitPeriod(plans, readPeriod(span), request);
    const period = periodsOn(/** @type {FullPlan} */ (segments[0].plan))[at];
    const inputs = { ...steady, ...period.inputs };
    for (const name of lastMonth) {
      const figure = before ? carried(before, period, name.slice(0, -LAST_MONTH.length)) : earlier[name];
      if (figure) inputs[name] = figure;
    }
    before = period;
    const wanted = ownPriceIds(segments);
    const prices = Object.fromEntries(Object.entries(request.prices ?? {}).filter(([id]) => wanted.has(id)));
    const month = { ...request, from: period.from, to: period.to, inputs, prices, daily: period.daily };
    return { bill: evaluateBill(plans, month, places, capped), request: month, notes: period.notes };
  });
}

/** A figure of the period before, if that was a whole month that led straight into this one.
 * @param {Period} before @param {Period} period @param {string} name */
function carried(before, period, name) {
  const [first, second] = [readPeriod(before), readPeriod(period)];
  return first.days >= 28 && first.until + 1 === second.start ? before.inputs[name] : undefined;
}

/** Versions can differ in their peak hours, demand window and seasons. @param {Readings} readings @param {Record<string, string>} earlier */
function periodsByPlan({ usage, clock, powerFactor: typed }, earlier) {
  const powerFactor = readPowerFactor(typed);
  /** @type {Map<string, Period[]>} */
  const found = new Map();
  return (/** @type {FullPlan} */ { about, inputs: planInputs }) => {
    const { on_peak: onPeak, demand_minutes: demandMinutes } = about;
    const key = JSON.stringify([onPeak, demandMinutes, planInputs]);
    const periods =
      found.get(key) ??
      billingPeriods(usage, { clock, onPeak, demandMinutes, powerFactor, earlier, planInputs });
    found.set(key, periods);
    return periods;
  };
}
