/** Prices typed figures as one bill, or a usage file as a bill for each month. */

import { RequestError } from "../../../billing/errors.js";
import { evaluateBill } from "../../../billing/evaluate.js";
import { ONE, decimalText, ratio } from "../../../billing/exact.js";
import { readFigure } from "../../../billing/request.js";
import { billReadings } from "../../../billing/readings.js";

/** @import { Bill, Request } from "../../../billing/types.js" */
/** @import { Clock, Usage } from "../../../usage/types.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */

/** @typedef {{usage: Usage, clock: Clock, powerFactor: string}} Readings */
/** @typedef {{bill: Bill, request: Request, notes: string[]}} PricedPeriod */

const USAGE_PLACES = 9;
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
  return billReadings(plans, request, readings.usage, { ...readings, places }).map((period) => ({
    ...period,
    notes: period.notes.map(({ message }) => message),
  }));
}
