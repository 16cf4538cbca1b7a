/** Prices typed figures as one bill, or a usage file as a bill for each period. */

import { evaluateBill } from "../../../billing/evaluate.js";
import { billReadings } from "../../../billing/readings.js";

/** @import { Bill, Remark, Request } from "../../../billing/types.js" */
/** @import { Cycle } from "../../../usage/period-spans.js" */
/** @import { Clock, Usage } from "../../../usage/types.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */

/** @typedef {Cycle & {usage: Usage, clock: Clock, powerFactor: string}} Readings */
/** @typedef {{bill: Bill, request: Request, lookBacks?: Record<string, string>, notes: Remark[]}} PricedPeriod */

export const [POWER_FACTOR, CYCLE_DAY, READ_DATES] = ["power-factor", "cycle-day", "read-dates"];

/** How the visitor wants readings cut into bills. @param {Map<string, string>} typed @returns {Cycle} */
export const cycleOf = (typed) => ({
  cycleDay: typed
    .get(CYCLE_DAY)
    ?.trim()
    .replace(/(st|nd|rd|th)$/i, ""),
  readDates: (typed.get(READ_DATES) ?? "").split(/[\s,;]+/).filter(Boolean),
});

/**
 * With readings, the request's look-backs are peaks from before the file, and its other figures hold each month.
 * @param {FullPlan[]} plans @param {Request} request @param {Readings | null} readings
 * @param {Record<string, string>} places @returns {PricedPeriod[]}
 */
export function priceUse(plans, request, readings, places) {
  if (!readings) return [{ bill: evaluateBill(plans, request, places), request, notes: [] }];
  const { usage, ...options } = readings;
  return billReadings(plans, request, usage, { ...options, places });
}
