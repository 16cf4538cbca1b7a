/** Packs readings into typed arrays, and measures them. */

import { HOUR } from "./calendar.js";
import { Sum, commonDivisor, scaled, split } from "./exact.js";
import { UsageError } from "./interview.js";
import { median } from "./lists.js";

/** @import { Channel, Run } from "./types.js" */

/** @param {Run} run @returns {Channel} */
export function toChannel({ readings, grain, base }) {
  const isRate = grain === "interval" && (base === "kW" || base === "kVA");
  // Five minutes is no decimal part of an hour, so the division waits in the factor.
  const tick = readings.reduce((divisor, { start, end }) => commonDivisor(divisor, end - start), 0);
  const [starts, ends, coarse, fine] = Array.from({ length: 4 }, () => new Float64Array(readings.length));
  let total = 0;
  readings.forEach(({ start, end, value, where }, at) => {
    starts[at] = start;
    ends[at] = end;
    [coarse[at], fine[at]] = split(isRate ? value * BigInt((end - start) / tick) : value);
    total += coarse[at] + 1;
    if (!Number.isSafeInteger(total))
      throw new UsageError("This reading is too large to be a meter's. Check its unit.", where);
  });
  const seconds = median(readings.map(({ start, end }) => end - start));
  return {
    grain,
    seconds,
    starts,
    ends,
    coarse,
    fine,
    factor: isRate ? [BigInt(tick), BigInt(HOUR)] : [1n, 1n],
  };
}

/** @param {Channel} channel */
export function channelTotal({ coarse, fine, factor }) {
  const sum = new Sum();
  coarse.forEach((part, at) => sum.add(part, fine[at]));
  return scaled(sum.amount, factor);
}

/** The first reading that starts at or after an instant. @param {Channel} channel @param {number} instant */
export function indexAt({ starts }, instant) {
  let low = 0;
  let high = starts.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle] < instant) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The channel that sets a file's span. @param {import("./types.js").Usage} usage */
export const mainChannel = (usage) => /** @type {Channel} */ (usage.energy ?? usage.kw ?? usage.kva);
