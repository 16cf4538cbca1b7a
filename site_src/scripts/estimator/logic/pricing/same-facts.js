/** Restates a site's demands in both kW and kVA, so that every rate is priced on the same facts. */

import { ONE, decimalText, exact, isZero, parseFigure } from "../../../billing/exact.js";
import { readPowerFactor } from "../../../usage/periods.js";

/** @import { Fraction } from "../../../../vendor/fraction.js" */
/** @import { Input } from "../../../billing/types.js" */

/** @typedef {{value: string, basis: "typed" | "metered" | "usual"}} PowerFactor */

/** Ours to state, and the visitor's to change. */
const USUAL_POWER_FACTOR = "0.9";
const DEMAND_PLACES = 6;
const DEMAND = /(^|_)(kw|kva)(_|$)/;

/** The same measure in the other unit: kva_12m for kw_12m. @param {string} name */
const twinOf = (name) =>
  name.replace(DEMAND, (_, before, unit, after) => before + (unit === "kw" ? "kva" : "kw") + after);

/** @param {string} name */
export const isDemand = (name) => DEMAND.test(name);

/** @param {Record<string, string>} inputs @param {string} typed @returns {PowerFactor} */
export function powerFactorOf(inputs, typed) {
  const own = readPowerFactor(typed) && parseFigure(typed);
  if (own) return { value: decimalText(own), basis: "typed" };
  const [kw, kva] = [inputs.kw, inputs.kva].map((text) => parseFigure(text ?? ""));
  const metered = kw && kva && !isZero(kva) && kw.div(kva);
  return metered && metered.gt(0) && metered.lte(ONE)
    ? { value: decimalText(metered, DEMAND_PLACES), basis: "metered" }
    : { value: USUAL_POWER_FACTOR, basis: "usual" };
}

/**
 * The demands that were given in one unit only, in the other.
 * @param {Record<string, string>} inputs @param {PowerFactor} powerFactor @param {Record<string, Input>} known
 * @returns {Record<string, string>}
 */
export function twinDemands(inputs, powerFactor, known) {
  const factor = exact(powerFactor.value);
  const twins = Object.entries(inputs).flatMap(([name, text]) => {
    const [twin, figure] = [twinOf(name), parseFigure(text)];
    if (!figure || twin in inputs || !(twin in known)) return [];
    const restated = twin.match(DEMAND)?.[2] === "kw" ? figure.mul(factor) : figure.div(factor);
    return [[twin, decimalText(restated, DEMAND_PLACES)]];
  });
  return Object.fromEntries(twins);
}
