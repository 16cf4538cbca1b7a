/** kVA from real power, and a power factor or reactive energy. */

import { HOUR } from "./calendar.js";
import { parseAmount, signedDecimal } from "./exact.js";
import { UsageError } from "./interview.js";
import { mapped, valueAt } from "./runs.js";

/** @import { Run } from "./types.js" */
/** @typedef {(instant: number) => number} LookUp NaN where there is no reading. */

/** A square root has no exact value, so kVA is kept to this many places. */
const KVA_PLACES = 6;
const LOWEST_PERCENT = 10;

/** A sign only says leading or lagging. @param {bigint} value */
const sizeOf = (value) => Math.abs(Number(signedDecimal(value)));

/** @param {Run} run @returns {LookUp} */
function figureIn(run) {
  const lookUp = valueAt(run);
  return (instant) => {
    const value = lookUp(instant);
    return value === null ? NaN : sizeOf(value);
  };
}

/** Power, whether the run holds that or energy. @param {Run} run */
const powerIn = (run) =>
  figureIn(
    run.base.endsWith("h")
      ? mapped(run, ({ start, end, value }) => (value * BigInt(HOUR)) / BigInt(end - start))
      : run,
  );

/** @param {Run} factors Fractions or percentages. @returns {LookUp} */
export function statedFactor(factors) {
  const impossible = factors.readings.find(
    ({ value }) => sizeOf(value) > 100 || (sizeOf(value) > 1 && sizeOf(value) < LOWEST_PERCENT),
  );
  if (impossible)
    throw new UsageError(`A power factor of ${sizeOf(impossible.value)} is not possible.`, impossible.where);
  const factorAt = figureIn(factors);
  return (instant) => factorAt(instant) / (factorAt(instant) > 1 ? 100 : 1);
}

/** @param {Run} reactive @param {Run} real Over the same times. @returns {LookUp} */
export function reactiveFactor(reactive, real) {
  const [reactiveAt, realAt] = [powerIn(reactive), powerIn(real)];
  return (instant) => realAt(instant) / Math.hypot(realAt(instant), reactiveAt(instant));
}

/** A time with no power factor is left as a gap. @template {Run} R @param {R} real @param {LookUp} factorAt @returns {R} */
export function apparentPower(real, factorAt) {
  const powerAt = powerIn(real);
  const kva = mapped(real, ({ start, value }) => {
    if (!value) return 0n;
    const factor = factorAt(start);
    return factor > 0 ? parseAmount((powerAt(start) / factor).toFixed(KVA_PLACES)) : null;
  });
  return { ...kva, base: "kVA" };
}
