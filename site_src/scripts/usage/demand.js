/** Peak demand from readings. */

import { HOUR } from "./calendar.js";
import { indexAt } from "./channel.js";
import { Sum, commonDivisor, scaled, times } from "./exact.js";

/** @import { Channel, Usage } from "./types.js" */

export const DEFAULT_DEMAND_MINUTES = 15;

/**
 * The highest demand among the readings that start in a span. Short readings are averaged over
 * windows that follow the clock, as a meter's do. A daily or monthly reading is taken as it is.
 * @param {Channel} channel @param {number} from @param {number} to @param {number} window In seconds.
 * @returns {{amount: bigint, at: number, seconds: number} | null} With the time that it was averaged over.
 */
export function highestDemand(channel, from, to, window) {
  const { starts, ends, coarse, fine, factor } = channel;
  const timed = channel.grain === "interval";
  const sum = new Sum();
  const best = new Sum();
  let [bestRate, bestAt, bestSeconds] = [-1, 0, 0];
  let [length, seconds] = [0, 0];
  const last = indexAt(channel, to);
  for (let at = indexAt(channel, from); at < last;) {
    const start = starts[at];
    if (ends[at] - start !== length) {
      length = ends[at] - start;
      // Ten-minute readings cannot fill a 15-minute window, but they can fill two.
      seconds = length >= window || !timed ? length : (length * window) / commonDivisor(length, window);
      if (length < window && seconds > Math.max(HOUR, window)) seconds = window;
    }
    sum.set(coarse[at], fine[at]);
    at++;
    if (seconds > length) {
      const close = start - (start % seconds) + seconds;
      for (; at < last && starts[at] < close && ends[at] - starts[at] < seconds; at++)
        sum.add(coarse[at], fine[at]);
    }
    const rate = timed ? sum.approximate / seconds : sum.approximate;
    if (rate > bestRate) {
      best.set(sum.coarse, sum.fine);
      [bestRate, bestAt, bestSeconds] = [rate, start, seconds];
    }
  }
  if (bestRate < 0) return null;
  const amount = scaled(best.amount, timed ? times(factor, [BigInt(HOUR), BigInt(bestSeconds)]) : factor);
  return { amount, at: bestAt, seconds: bestSeconds };
}

/** The channel that says most about kW, if any does. @param {Usage} usage @param {number} window */
export function kilowattChannel({ service, energy, kw }, window) {
  if (service === "gas") return undefined;
  if (energy?.grain !== "interval") return kw;
  const energyIsBetter = !kw || kw.grain === "monthly" || (energy.seconds <= window && kw.seconds > window);
  return energyIsBetter ? energy : kw;
}
