/** Packs a series into typed arrays, and measures it. */

import { HOUR } from "./calendar.js";
import { Sum, commonDivisor, scaled, split, times } from "./exact.js";
import { UsageError } from "./interview.js";
import { usualLength } from "./series.js";

/** @import { Channel, Series } from "./types.js" */

/** @param {Series} series @returns {Channel} In the unit's base. */
export function toChannel(series) {
  const { readings, grain, unit } = series;
  const power = unit?.power ?? 0;
  /** @type {import("./exact.js").Ratio} */
  let factor = power < 0 ? [1n, 10n ** BigInt(-power)] : [10n ** BigInt(power), 1n];
  const isRate = grain === "interval" && (unit?.base === "kW" || unit?.base === "kVA");
  // Five minutes is no decimal part of an hour, so the division waits in the factor.
  const tick = readings.reduce((divisor, { start, end }) => commonDivisor(divisor, end - start), 0);
  if (isRate) factor = times(factor, [BigInt(tick), BigInt(HOUR)]);
  // Readings in a small unit are large numbers, so they shrink first, which loses no digit of theirs.
  const shrink =
    power < 0 && readings.every(({ value }) => value % 10n ** BigInt(-power) === 0n)
      ? 10n ** BigInt(-power)
      : 1n;
  const [starts, ends, coarse, fine] = Array.from({ length: 4 }, () => new Float64Array(readings.length));
  let total = 0;
  readings.forEach(({ start, end, value, line }, at) => {
    starts[at] = start;
    ends[at] = end;
    [coarse[at], fine[at]] = split((isRate ? value * BigInt((end - start) / tick) : value) / shrink);
    total += coarse[at] + 1;
    if (!Number.isSafeInteger(total))
      throw new UsageError("This reading is too large to be a meter's. Check its unit.", line);
  });
  return {
    grain,
    seconds: usualLength(series),
    starts,
    ends,
    coarse,
    fine,
    factor: times(factor, [shrink, 1n]),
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
