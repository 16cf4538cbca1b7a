/** Recognises running totals, and takes their differences. */

import { calendarOf } from "../../dates.js";
import { DAY, dayAt, midnight, monthStart, wallAt } from "../calendar.js";
import { ONE, decimal } from "../exact.js";
import { UsageError, quoted } from "../interview.js";
import { median, steps } from "../lists.js";
import { sizeOf } from "../units.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock, Form, Grain, Placed, Reading, Series } from "../types.js" */

/** Chance seldom gives so many rises in a row. */
const LONG_RISE = 11;
const SMALLEST_DIAL = 1000;

/** A total of hours restarts each day, one of days each month, and one of months each year. @param {Grain} grain @param {number} wall */
function cycleOf(grain, wall) {
  const day = Math.floor(wall / DAY);
  if (grain === "interval") return day;
  return grain === "daily" ? monthStart(day) : calendarOf(day).year;
}

/** What a dial with as many digits as this figure turns over at. @param {number} figure */
const turnover = (figure) => 10 ** String(Math.floor(figure)).length;

/** Explains each fall in a list of figures, by its index. @param {number[]} figures @param {number[]} walls @param {Grain} grain */
function fallsIn(figures, walls, grain) {
  const changes = steps(figures);
  const rises = changes.filter((change) => change > 0);
  const largest = rises.reduce((a, b) => Math.max(a, b), 0);
  const longestCycle = grain === "interval" ? Infinity : grain === "daily" ? 31 : 12;
  const found = changes.flatMap((change, before) => {
    if (change >= 0) return [];
    const [at, from, to] = [before + 1, figures[before], figures[before + 1]];
    // The reading at midnight may still hold the day before.
    const startsCycle =
      cycleOf(grain, walls[at]) !== cycleOf(grain, walls[before] - Number(grain === "interval"));
    const resets =
      startsCycle && to <= 3 * largest && to < from / 2 && from <= 2 * largest * Math.min(longestCycle, 1440);
    const top = turnover(from);
    const rolls =
      top >= SMALLEST_DIAL && top - from + to <= Math.min(top / 4, rises.length ? 4 * largest : Infinity);
    return { at, resets, rolls };
  });
  const isHabit = found.filter(({ resets }) => resets).length > 1;
  const causes = found.map(
    ({ at, resets, rolls }) =>
      /** @type {const} */ ([
        at,
        resets && (isHabit || !rolls) ? "reset" : rolls && !resets ? "rollover" : "unknown",
      ]),
  );
  return { rises, largest, falls: new Map(causes) };
}

/** The form that a series seems to have: a running total, or an amount for each row. @param {Series} series @returns {Form} */
export function apparentForm({ figures, times, grain, clues, heading, unit, statedForm }) {
  const isRegister = statedForm === "dial";
  const isNamed = clues.dial || isRegister;
  const isNamedOutright =
    isRegister ||
    /(meter|current|present|end|closing) ?read|cumul|register|odometer|dial|index|lifetime|running/i.test(
      heading,
    );
  if (figures.some((figure) => figure < 0) && !isNamedOutright) return "amount";
  if (figures.length === 1)
    return isNamedOutright || (isNamed && figures[0] >= 5 * SMALLEST_DIAL) ? "dial" : "amount";
  const { rises, largest, falls } = fallsIn(figures, times, grain);
  const count = (/** @type {string} */ cause) =>
    [...falls.values()].filter((found) => found === cause).length;
  const [first, usual] = [figures[0], median(rises) || 0];
  const startsFromZero = count("reset") > 0 || (first > 0 && first <= 2.5 * usual && usual <= 2.5 * first);
  const form = startsFromZero && !isRegister ? "tally" : "dial";
  const highest = figures.reduce((a, b) => Math.max(a, b));
  // A replaced meter or a mistyped figure breaks the rise, but the steps stay small beside the figures.
  const isBroken = count("unknown") <= Math.max(1, rises.length / 10) && rises.length >= 2 * count("unknown");
  if (!rises.length && !count("rollover")) return "amount";
  if (
    count("unknown") &&
    !(
      isBroken &&
      (isNamedOutright ||
        rises.length >= 2 * LONG_RISE ||
        (highest > (isNamed ? 5 : 25) * usual && highest >= 5 * SMALLEST_DIAL))
    )
  )
    return "amount";
  if (isNamed) return form;
  // A count that goes up by one each time is no meter's.
  if (rises.every((rise) => Math.abs(rise * sizeOf(unit) - 1) < 1e-9) && first < SMALLEST_DIAL)
    return "amount";
  if (rises.length >= LONG_RISE && rises.length >= 3 * falls.size) return form;
  // The fewer the rows, the smaller their steps must be beside the figures.
  const needed = (rises.length >= 5 ? 3 : rises.length >= 3 ? 6 : 15) * (clues.saysUse ? 3 : 1);
  if (
    first >= (grain === "monthly" ? SMALLEST_DIAL : SMALLEST_DIAL / 10) &&
    first >= needed * (count("unknown") ? usual : largest)
  )
    return "dial";
  const isSteady =
    startsFromZero &&
    rises.length >= figures.length - 1 - falls.size &&
    rises.every((rise) => rise < 2.5 * usual && usual < 2.5 * rise);
  return isSteady && rises.length >= (grain === "monthly" && !clues.saysUse ? 3 : 5) ? form : "amount";
}

/** @param {bigint} from @param {bigint} to */
export const rolledOver = (from, to) => BigInt(turnover(Number(from / ONE))) * ONE - from + to;

/** @param {bigint} value */
const shown = (value) => (value < 0n ? `-${decimal(-value)}` : decimal(value));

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
    points.map(({ value }) => Number(shown(value))),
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
      const fall = `${quoted(series.name)} falls from ${shown(before.value)} to ${shown(point.value)}`;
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
