/** Checks, orders and joins the readings of a series. */

import { dayOf } from "../dates.js";
import { DAY, isoTime, wallAt } from "./calendar.js";
import { ONE } from "./exact.js";
import { UsageError, counted, quoted } from "./interview.js";
import { median } from "./lists.js";

/** @import { Clock, Reading, Series } from "./types.js" */
/** @import { Interview } from "./interview.js" */

/** @param {Series} series */
export const usualLength = ({ readings }) => median(readings.map(({ start, end }) => end - start));

/** @param {Series} series */
export const totalOf = ({ readings }) => readings.reduce((sum, { value }) => sum + value, 0n);

/** @param {Reading} a @param {Reading} b */
const byStart = (a, b) => a.start - b.start;

/** In time order, without rows that repeat another exactly.
 * @param {Series} series @param {Clock} clock @param {Interview} interview @returns {Series}
 */
export function ordered(series, clock, interview) {
  const first = dayOf(`${clock.first_year}-01-01`) * DAY;
  const last = (dayOf(`${clock.last_year}-12-31`) + 2) * DAY;
  /** @type {Reading[]} */
  const readings = [];
  /** @type {number[]} */
  const repeats = [];
  for (const reading of [...series.readings].sort(byStart)) {
    const { start, end, value, line } = reading;
    if (!(start >= first && end <= last)) {
      throw new UsageError(`This reading is dated outside ${clock.first_year} to ${clock.last_year}.`, line);
    }
    const previous = readings.at(-1);
    if (!previous || previous.end <= start) readings.push(reading);
    else if (previous.start === start && previous.end === end && previous.value === value) repeats.push(line);
    else {
      const when = isoTime(wallAt(clock, start)).replace(series.grain === "interval" ? "" : / .*/, "");
      throw new UsageError(
        `This reading and the one on line ${previous.line} both cover ${when}. Remove one.`,
        line,
      );
    }
  }
  if (repeats.length) {
    interview.warn(
      `Left out ${counted(repeats.length, "exact repeat")} of other readings, starting at line ${repeats[0]}.`,
    );
  }
  return { ...series, readings };
}

/** Whether one series carries on from another, as when each bill has its own block.
 * @param {Series} a @param {Series} b
 */
function continues(a, b) {
  if (a.role !== b.role || a.unit !== b.unit || a.meter !== b.meter) return false;
  if (a.grain !== b.grain && ![a, b].every(({ grain }) => grain !== "interval")) return false;
  const all = [...a.readings, ...b.readings].sort(byStart);
  return all.every((reading, at) => {
    const previous = all[at - 1];
    if (!previous || previous.end <= reading.start) return true;
    const same =
      previous.start === reading.start && previous.end === reading.end && previous.value === reading.value;
    return same && a.name === b.name;
  });
}

/** @param {Series[]} list @returns {Series[]} */
export function joined(list) {
  /** @type {Series[]} */
  const result = [];
  for (const series of list) {
    const earlier = result.find((other) => continues(other, series));
    if (!earlier) result.push({ ...series });
    else {
      earlier.readings = earlier.readings.concat(series.readings);
      earlier.asides = [...earlier.asides, ...series.asides];
      if (series.grain === "monthly") earlier.grain = "monthly";
    }
  }
  return result;
}

/** Adds up time-of-use parts. @param {Series[]} parts @returns {Series} */
export function added(parts) {
  /** @type {Map<number, Reading>} */
  const sums = new Map();
  for (const reading of parts.flatMap(({ readings }) => readings)) {
    sums.set(reading.start, { ...reading, value: reading.value + (sums.get(reading.start)?.value ?? 0n) });
  }
  return { ...parts[0], role: "use", readings: [...sums.values()] };
}

/** Refuses a meter's dial readings, which would add up to nonsense. @param {Series} series @param {Interview} interview */
export function refuseRunningTotals({ name, readings }, interview) {
  const [first, last] = [readings[0].value, readings[readings.length - 1].value];
  const rises = last > first && readings.every(({ value }, at) => !at || value >= readings[at - 1].value);
  const named = /\b(meter read|register|cumulative|index|odometer)/i.test(name);
  const creeps = readings.length >= 12 && first > 100n * ONE && first > 2n * (last - first);
  if (!rises || !(named || creeps)) return;
  const answer = interview.require(
    "running_total",
    `The figures under ${quoted(name)} only ever rise. What are they?`,
    [
      ["use", "The use in each period"],
      ["dial", "The meter's running total"],
    ],
  );
  if (answer === "dial") {
    throw new UsageError(
      "Running totals cannot be priced. Add a column of use: each reading less the one before.",
    );
  }
}

/** The readings of one sign, as positive figures; the rest become zero. @param {Series} series @param {bigint} sign */
export const flowOf = (series, sign) => ({
  ...series,
  readings: series.readings.map((reading) => ({
    ...reading,
    value: reading.value * sign > 0n ? reading.value * sign : 0n,
  })),
});
