/** The one rule for whether a site is of the size that a rate is meant for. */

import { exact } from "./exact.js";

/** @import { Fraction } from "../../vendor/fraction.js" */

/** @typedef {Record<string, Record<string, string>>} Limits By measure, then by bound. */
/** @typedef {Record<string, Fraction | undefined>} Size */

/** @type {Record<string, (size: Fraction, limit: Fraction) => boolean>} */
const BOUNDS = {
  at_least: (size, limit) => size.gte(limit),
  over: (size, limit) => size.gt(limit),
  at_most: (size, limit) => size.lte(limit),
  under: (size, limit) => size.lt(limit),
};

/**
 * By the measures that limits use, as far as the use states them. kW and kVA stand in for each other.
 * @param {Map<string, Fraction>} use @param {Fraction} months @returns {Size}
 */
export function sizeOf(use, months) {
  const [kw, kva, gj, onPeak, offPeak] = ["kw", "kva", "gj", "kwh_on_peak", "kwh_off_peak"].map((name) =>
    use.get(name),
  );
  const kwh = use.get("kwh") ?? (onPeak && offPeak?.add(onPeak));
  return { kw: kw ?? kva, kva: kva ?? kw, kwh_month: kwh?.div(months), gj_year: gj?.mul(12).div(months) };
}

/** The limits that the site is known to be outside. @param {Limits} limits @param {Size} size */
export function limitsPassed(limits, size) {
  return Object.entries(limits).flatMap(([measure, bounds]) => {
    const known = size[measure];
    return Object.entries(bounds)
      .filter(([bound, limit]) => known && !BOUNDS[bound](known, exact(limit)))
      .map(([bound, limit]) => ({ measure, bound, limit }));
  });
}

/**
 * A size that is not stated passes an upper limit, and cannot show that it meets a lower one.
 * @param {Limits} limits @param {Size} size
 */
export function qualifies(limits, size) {
  const unproven = Object.entries(limits).some(
    ([measure, bounds]) => !size[measure] && (bounds.at_least ?? bounds.over),
  );
  return !unproven && !limitsPassed(limits, size).length;
}
