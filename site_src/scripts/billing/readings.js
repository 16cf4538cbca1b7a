/** Bills a file of readings, one billing period at a time. */

import { billingPeriods } from "../usage/periods.js";
import { Span } from "./days.js";
import { knownInputs } from "./evaluate.js";
import { exact } from "./exact.js";
import { History } from "./history.js";
import { remark } from "./ledger.js";
import { entry } from "./lookup.js";
import { billInTurn } from "./run.js";
import { splitPeriod } from "./segments.js";

/** @import { Cycle } from "../usage/period-spans.js" */
/** @import { Period } from "../usage/periods.js" */
/** @import { Clock, Usage } from "../usage/types.js" */
/** @import { Metering, Plan, Request } from "./types.js" */

const OUTSIDE_READS =
  "Only the days between the first and last read dates are billed. Earlier peaks still count.";

/**
 * The request's look-backs are peaks from before the first bill, and its other figures hold for every one.
 * @param {Plan[]} plans @param {Omit<Request, "from" | "to">} request @param {Usage} usage
 * @param {Cycle & {clock: Clock, places: Record<string, string>, powerFactor?: string | null}} options
 */
export function billReadings(plans, request, usage, { places, ...options }) {
  /** Versions can differ in their peak hours and demand window. @type {Map<string, Period[]>} */
  const measured = new Map();
  /** @param {Metering} metering */
  function periodsBy(metering) {
    const key = JSON.stringify(metering);
    measured.set(key, measured.get(key) ?? billingPeriods(usage, { ...options, metering }));
    return measured.get(key) ?? [];
  }
  const history = new History();
  const periods = periodsBy(plans[plans.length - 1].rate.metering).flatMap((period, at) => {
    const span = Span.of(period.from, period.to);
    if (period.billed)
      return periodsBy(splitPeriod(plans, span, { ...request, ...span.dates() })[0].plan.rate.metering)[at];
    history.record(
      span,
      new Map(Object.entries(period.inputs).map(([name, figure]) => [name, exact(figure)])),
    );
    return [];
  });
  const known = knownInputs(plans);
  const steady = Object.entries(request.inputs ?? {}).filter(([name]) => !entry(known, name)?.look_back);
  const requests = periods.map(({ from, to, inputs, daily }, at) => {
    const typed = at ? Object.fromEntries(steady) : request.inputs;
    return { ...request, from, to, daily, inputs: { ...typed, ...inputs } };
  });
  const first = options.readDates?.length ? [remark("readings", OUTSIDE_READS)] : [];
  return billInTurn(plans, requests, places, { history, withLookBacks: true }).map((priced, at) => ({
    ...priced,
    notes: at ? periods[at].notes : [...first, ...periods[at].notes],
  }));
}
