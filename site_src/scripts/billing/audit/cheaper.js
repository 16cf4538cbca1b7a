/** Looks for a rate that a site may qualify for, and that would have cost it less. */

import { qualifies, sizeOf } from "../eligibility.js";
import { RequestError } from "../errors.js";
import { knownInputs } from "../evaluate.js";
import { ZERO, exact, greatest, money, sum } from "../exact.js";
import { remark } from "../ledger.js";
import { entry } from "../lookup.js";
import { readInputs, readPeriod } from "../request.js";
import { billInTurn } from "../run.js";
import { splitPeriod } from "../segments.js";

/** @import { Fraction } from "../../../vendor/fraction.js" */
/** @import { Size } from "../eligibility.js" */
/** @import { Bill, Plan, Request } from "../types.js" */

/** @typedef {{request: Request, bill: Bill}} Paid */

/** Its highest demand, and its energy over all the bills. @param {Paid[]} paid @param {Plan[]} plans */
function siteSize(paid, plans) {
  const known = knownInputs(plans);
  const figures = paid.map(({ request }) => readInputs(request, known));
  /** @type {Map<string, Fraction>} */
  const use = new Map();
  for (const name of figures[0].keys()) {
    const given = figures.flatMap((own) => own.get(name) ?? []);
    if (given.length === paid.length)
      use.set(name, known[name].kind === "energy" ? sum(given) : given.reduce((a, b) => greatest(a, b)));
  }
  return sizeOf(use, sum(paid.map(({ request }) => readPeriod(request).count("month"))));
}

/**
 * The site is of the rate's size, and the rate would not overlook a peak or contract that it has.
 * @param {Request} request @param {Plan[]} plans @param {Size} size
 */
function isAlike(request, plans, size) {
  return splitPeriod(plans, readPeriod(request), request).every(({ plan, schedule: { inputs: used } }) => {
    const kindOf = (/** @type {string} */ name) => entry(plan.inputs, name)?.kind ?? "";
    const binding = Object.keys(request.inputs ?? {}).filter((name) =>
      ["look-back", "contract"].includes(kindOf(name)),
    );
    const overlooks =
      used.some((name) => kindOf(name) === "demand") && binding.some((name) => !used.includes(name));
    return !overlooks && qualifies(plan.rate.limits, size);
  });
}

/** @param {Paid[]} paid */
const totalOf = (paid) => sum(paid.map(({ bill }) => exact(bill.total)));

/** @param {Paid[]} paid @param {Plan[]} plans @param {Size} size @param {Record<string, string>} places */
function savingOn(paid, plans, size, places) {
  const requests = paid.map(({ request }) => ({ ...request, variant: null }));
  try {
    if (!requests.every((request) => isAlike(request, plans, size))) return ZERO;
    const others = billInTurn(plans, requests, places);
    const lacksMore = others.some(({ bill }, at) =>
      bill.missing.some(({ id }) => paid[at].bill.missing.every((own) => own.id !== id)),
    );
    return lacksMore ? ZERO : totalOf(paid).sub(totalOf(others));
  } catch (error) {
    if (error instanceof RequestError) return ZERO;
    throw error;
  }
}

/**
 * @param {Paid[]} paid One site's bills on one rate, in date order. @param {Plan[]} own
 * @param {Plan[][]} rivals The plans of each other rate. @param {Record<string, string>} places
 */
export function cheaperRate(paid, own, rivals, places) {
  if (
    !rivals.length ||
    paid.some(({ request }) => request.options?.length || Object.keys(request.prices ?? {}).length)
  )
    return null;
  const size = siteSize(paid, own);
  const savings = rivals.map((plans) => ({
    title: plans[plans.length - 1].rate.title,
    saving: savingOn(paid, plans, size, places),
  }));
  const { title, saving } = savings.reduce((best, other) => (other.saving.gt(best.saving) ? other : best));
  if (saving.lte(ZERO)) return null;
  const less = `${title} would have cost $${money(saving).replace(/\B(?=(\d{3})+\.)/g, ",")} less`;
  const over = paid.length === 1 ? "this bill" : `these ${paid.length} bills`;
  return remark("cheaper-rate", `${less} over ${over}. The site may qualify for it.`, "rate");
}
