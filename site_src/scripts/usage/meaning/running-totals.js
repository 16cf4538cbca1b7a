/** Recognises running totals. */

import { calendarOf } from "../../dates.js";
import { DAY, monthStart } from "../calendar.js";
import { median, steps } from "../lists.js";
import { isGas, sizeOf } from "../units.js";

/** @import { Form, Grain, Series } from "../types.js" */

/** Chance seldom gives so many rises in a row. */
const LONG_RISE = 11;
const SMALLEST_DIAL = 1000;
/** @type {Record<string, number>} */
const LEAST_DAILY_USE = { kWh: 5, GJ: 0.03, "m³": 0.8 };
const DIAL_HEADING =
  /(meter|current|present|end|closing) ?read|cumul|register|odometer|dial|index|lifetime|running/i;

/** A total of hours restarts each day, one of days each month, and one of months each year. @param {Grain} grain @param {number} wall */
function cycleOf(grain, wall) {
  const day = Math.floor(wall / DAY);
  if (grain === "interval") return day;
  return grain === "daily" ? monthStart(day) : calendarOf(day).year;
}

/** What a dial with as many digits as this figure turns over at. @param {number} figure */
export const turnover = (figure) => 10 ** String(Math.floor(figure)).length;

/** Explains each fall in a list of figures, by its index. @param {number[]} figures @param {number[]} walls @param {Grain} grain */
export function fallsIn(figures, walls, grain) {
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

/**
 * How many times its largest step the first figure must be, for a rising column with no telling name to look like a
 * dial. Use rises by chance too, the more easily the fewer the rows.
 * @param {Series} series @param {number} rises
 */
function telltaleHeight({ clues, isForPeriods }, rises) {
  const [fewest, few, several] = clues.saysUse ? [45, 18, 9] : isForPeriods ? [15, 6, 3] : [6, 2, 1];
  if (rises >= (isForPeriods || clues.saysUse ? 5 : 3)) return several;
  return rises >= (isForPeriods || clues.saysUse ? 3 : 2) ? few : fewest;
}

/**
 * Whether a short, even rise goes up by as much as a small home uses. It is then as likely a dial as growing use.
 * @param {Series} series @param {number[]} rises
 */
function risesByUse({ figures, grain, clues, unit, seconds, isForPeriods }, rises) {
  if (grain === "interval" || rises.length < figures.length - 1) return false;
  const [least, most] = [rises.reduce((a, b) => Math.min(a, b)), rises.reduce((a, b) => Math.max(a, b))];
  const leastDaily = LEAST_DAILY_USE[unit?.base ?? (clues.service === "gas" ? "GJ" : "kWh")];
  if (!(least * sizeOf(unit) >= (leastDaily * seconds) / DAY)) return false;
  if (grain === "monthly" && !isForPeriods && !clues.saysUse) return true;
  // Gas for heating climbs evenly each autumn, and so may anything that is called use.
  const height = clues.saysUse || isGas(unit) ? 5 : 0;
  return rises.length > 1 && most <= 1.6 * least && figures[0] >= height * most;
}

/** The form that a series seems to have: a running total, or an amount for each row. @param {Series} series @returns {Form} */
export function apparentForm(series) {
  const { figures, times, grain, clues, heading, unit, statedForm, isForPeriods } = series;
  const isNamedOutright = statedForm === "dial" || DIAL_HEADING.test(heading);
  const isNamed = clues.dial || isNamedOutright;
  const [first] = figures;
  if (figures.some((figure) => figure < 0) && !isNamedOutright) return "amount";
  if (figures.length === 1)
    return isNamedOutright || (isNamed && first >= 5 * SMALLEST_DIAL) ? "dial" : "amount";

  const { rises, largest, falls } = fallsIn(figures, times, grain);
  const [resets, rollovers, breaks] = ["reset", "rollover", "unknown"].map(
    (cause) => [...falls.values()].filter((found) => found === cause).length,
  );
  if (!rises.length && !(rollovers && (isNamed || !(clues.saysUse || isForPeriods)))) return "amount";
  const usual = median(rises) || 0;
  if (breaks) {
    // A replaced meter or a mistyped figure breaks the rise, but the steps stay small beside the figures.
    const highest = figures.reduce((a, b) => Math.max(a, b));
    const isHigh = highest >= 5 * SMALLEST_DIAL && highest > (isNamed ? 5 : 25) * usual;
    const areFew = breaks <= Math.max(1, rises.length / 10) && rises.length >= 2 * breaks;
    if (!areFew || !(isNamedOutright || isHigh || (isNamed && rises.length >= LONG_RISE))) return "amount";
  }
  const isLikeUsual = (/** @type {number} */ figure) => figure < 2.5 * usual && usual < 2.5 * figure;
  const form = statedForm !== "dial" && (resets || isLikeUsual(first)) ? "tally" : "dial";
  if (isNamed || risesByUse(series, rises)) return form;
  // A low count that goes up by one each time is no meter's.
  if (
    first * sizeOf(unit) < SMALLEST_DIAL / 10 &&
    rises.every((rise) => Math.abs(rise * sizeOf(unit) - 1) < 1e-9)
  )
    return "amount";
  if (rises.length >= LONG_RISE && rises.length >= 3 * falls.size) return form;
  const smallest = grain === "monthly" && !isGas(unit) ? SMALLEST_DIAL : SMALLEST_DIAL / 10;
  if (first >= smallest && first >= telltaleHeight(series, rises.length) * (breaks ? usual : largest))
    return "dial";
  const isSteady = rises.length === figures.length - 1 - falls.size && rises.every(isLikeUsual);
  if (!isSteady) return "amount";
  if (grain !== "monthly" || clues.saysUse) return rises.length >= 5 ? form : "amount";
  return rises.length >= (first ? 3 : 2) && (form === "tally" || !first || !isForPeriods) ? form : "amount";
}
