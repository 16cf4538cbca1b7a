/** What columns' figures show about each other. It is evidence only, so floating point will do. */

import { DAY, HOUR, monthStart } from "../calendar.js";
import { steps, sum } from "../lists.js";
import { sizeOf } from "../units.js";

/** @import { Column, Series } from "../types.js" */

/** Parts are rounded apart from their total. @param {number} a @param {number} b */
export const nearly = (a, b, share = 0.005) => Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

/** @param {Column} column */
export const isRunning = ({ form }) => form === "dial" || form === "tally";

/** Leaves out a sensor's dip, and its recovery. @param {number[]} figures */
function risesIn(figures) {
  const steady = figures.filter(
    (figure, at) => !(figure < figures[at - 1] && figures[at + 1] >= figures[at - 1]),
  );
  return steps(steady).filter((step) => step > 0);
}

/** In the base unit, where there is one. @param {Column} column */
export function totalOf(column) {
  const { series, unit } = column;
  const amounts = isRunning(column) ? risesIn(series.figures) : series.figures;
  return (
    sum(amounts) *
    sizeOf(unit) *
    (unit?.base === "kW" && series.grain === "interval" ? series.seconds / HOUR : 1)
  );
}

/** The average kW, if the figures were kWh. @param {Column} column */
export function averagePower(column) {
  const { figures, seconds } = column.series;
  return (
    totalOf({ ...column, unit: null }) / (((figures.length - Number(isRunning(column))) * seconds) / HOUR)
  );
}

/** Whether nearly all the rows that two series share pass a test. @param {Series} a @param {Series} b @param {(a: number, b: number, at: number) => boolean} test */
export function rowsAgree(a, b, test) {
  const others = new Map(b.times.map((time, at) => [time, b.figures[at]]));
  const results = a.times.flatMap((time, at) =>
    others.has(time) ? test(a.figures[at], Number(others.get(time)), at) : [],
  );
  return results.length > 0 && results.filter(Boolean).length >= 0.9 * results.length;
}

/** A series of each figure less the one before. @param {Series} series @returns {Series} */
export const differenced = (series) => ({
  ...series,
  times: series.times.slice(1),
  figures: steps(series.figures),
});

/** Whether the figures are a daily average's, times about the days in each row. @param {Series} series @param {Series} average */
export const matchesDailyAverage = (series, average) =>
  rowsAgree(series, average, (amount, perDay) => nearly(amount, (perDay * series.seconds) / DAY, 0.2));

/** Whether no two columns have a figure for the same time. @param {Column[]} columns */
export function neverOverlap(columns) {
  const { grain } = columns[0].series;
  if (columns.some(({ series }) => series.grain !== grain)) return false;
  // Two layouts may date one month by different days.
  const isMixed = grain === "monthly" && new Set(columns.map(({ series }) => series.preview)).size > 1;
  const slots = columns.map(
    ({ series }) =>
      new Set(isMixed ? series.times.map((time) => monthStart(Math.floor(time / DAY))) : series.times),
  );
  const all = new Set(slots.flatMap((times) => [...times]));
  // A new meter's first reading is dated with the old one's last.
  return (
    sum(slots.map(({ size }) => size)) - all.size <=
    (columns.every(isRunning) && all.size > 2 ? columns.length - 1 : 0)
  );
}
