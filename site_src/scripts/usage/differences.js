/** Takes the differences of a running total. */

import { DAY, dayAt, midnight, wallAt } from "./calendar.js";
import { ONE, signedDecimal } from "./exact.js";
import { UsageError, quoted } from "./interview.js";
import { fallsIn, turnover } from "./meaning/running-totals.js";

/** @import { Interview } from "./interview.js" */
/** @import { Clock, Form, Placed, Reading, Series } from "./types.js" */

/** @param {bigint} from @param {bigint} to */
export const rolledOver = (from, to) => BigInt(turnover(Number(from / ONE))) * ONE - from + to;

/** In time order, without a sensor's momentary drop. @param {Reading[]} readings @param {boolean} canReset @param {Interview} interview */
function steadied(readings, canReset, interview) {
  const sorted = [...readings].sort((a, b) => a.start - b.start);
  const lasts = sorted.filter(({ start }, at) => sorted[at + 1]?.start !== start);
  const isDip = (/** @type {Reading} */ { value }, /** @type {number} */ at) =>
    !canReset && at > 0 && value < lasts[at - 1].value && lasts[at + 1]?.value >= lasts[at - 1].value;
  interview.noteLeftOut(
    lasts.filter(isDip).map(({ where }) => where),
    "where the running total dips and recovers",
  );
  return lasts.filter((reading, at) => !isDip(reading, at));
}

/** @param {Series} series @param {Form} form @param {Clock} clock @param {Interview} interview @returns {Placed} */
export function differences(series, form, clock, interview) {
  // A tally whose day opens above zero labels each row by the interval that it ends with.
  const opensAboveZero = series.times.some(
    (time, at) => time % DAY === 0 && series.figures[at] > 0 && series.figures[at] < series.figures[at + 1],
  );
  const hasOwnSpans = form === "tally" && (series.grain !== "interval" || opensAboveZero);
  const read = series.read(!hasOwnSpans);
  const points = steadied(read.readings, form === "tally", interview);
  const { falls } = fallsIn(
    points.map(({ value }) => Number(signedDecimal(value))),
    points.map(({ start, end }) => wallAt(clock, read.grain === "interval" ? start : end - 1)),
    read.grain,
  );
  const readings = points.flatMap((point, at) => {
    const before = points[at - 1];
    if (!before) {
      const start = hasOwnSpans ? point.start : midnight(clock, dayAt(clock, point.start));
      return form === "tally" && start < point.end ? { ...point, start } : [];
    }
    let cause = String(falls.get(at) ?? "rise");
    if (cause === "unknown") {
      const fall = `${quoted(series.name)} falls from ${signedDecimal(before.value)} to ${signedDecimal(point.value)}`;
      if (point.value >= points[at - 2]?.value)
        throw new UsageError(`${fall} in the next reading. Check both figures.`, before.where);
      cause = interview.ask(`fall.${point.where.line}`, `${fall} on line ${point.where.line}. Why?`, [
        ["gap", "The meter was replaced, and the use in between is unknown"],
        ["reset", "It started again from zero"],
        ["rollover", "The dial turned over, past all nines"],
      ]);
    }
    if (cause === "gap") return [];
    const value =
      cause === "reset"
        ? point.value
        : cause === "rollover"
          ? rolledOver(before.value, point.value)
          : point.value - before.value;
    if (cause === "rollover")
      interview.note(`The dial turned over at line ${point.where.line}, and was counted through.`);
    return { ...point, start: hasOwnSpans ? point.start : before.end, value };
  });
  if (!readings.length)
    throw new UsageError(
      `One reading of ${quoted(series.name)} shows no use. A running total needs two.`,
      points[0]?.where,
    );
  return { ...read, readings };
}
