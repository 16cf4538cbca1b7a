/** Bills one site's periods in turn, so that ratchets and yearly caps carry from each to the next. */

import { evaluateBill, knownInputs } from "./evaluate.js";
import { decimalText } from "./exact.js";
import { History } from "./history.js";
import { missingIds, ownPriceIds } from "./own-prices.js";
import { readInputs, readPeriod } from "./request.js";
import { splitPeriod } from "./segments.js";

/** @import { Plan, Request } from "./types.js" */

/**
 * Each request keeps only the own prices that it has a use for. One for a charge that is missing from some
 * of the bills leaves the others as they are held.
 * @param {Plan[]} plans @param {Request[]} requests
 */
function withUsefulPrices(plans, requests) {
  if (requests.every(({ prices = {} }) => !Object.keys(prices).length)) return requests;
  const segments = requests.map((request) => splitPeriod(plans, readPeriod(request), request));
  const [anyKnown, anyMissing] = [ownPriceIds(segments.flat()), missingIds(segments.flat())];
  return requests.map((request, at) => {
    const [known, missing] = [ownPriceIds(segments[at]), missingIds(segments[at])];
    const isUseful = (/** @type {string} */ id) =>
      anyMissing.has(id) ? missing.has(id) : known.has(id) || !anyKnown.has(id);
    return {
      ...request,
      prices: Object.fromEntries(Object.entries(request.prices ?? {}).filter(([id]) => isUseful(id))),
    };
  });
}

/** What earlier bills pass on to this one, as inputs. @param {Plan[]} plans @param {Request} request @param {History} history */
function lookBacksOf(plans, request, history) {
  const known = knownInputs(plans);
  const found = history.lookBacks(readPeriod(request), readInputs(request, known), Object.keys(known), known);
  return Object.fromEntries([...found].map(([name, figure]) => [name, decimalText(figure)]));
}

/**
 * @param {Plan[]} plans @param {Request[]} requests In date order. @param {Record<string, string>} places
 * @param {{history?: History, withLookBacks?: boolean}} [options] Look-backs let a bill be priced again alone.
 */
export function billInTurn(plans, requests, places, { history = new History(), withLookBacks = false } = {}) {
  return withUsefulPrices(plans, requests).map((request) => ({
    request,
    lookBacks: withLookBacks ? lookBacksOf(plans, request, history) : {},
    bill: evaluateBill(plans, request, places, history),
  }));
}
