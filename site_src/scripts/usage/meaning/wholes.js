/** Decides which of several columns make up one quantity: the total, or the parts that add up to it. */

import { MINUTE } from "../calendar.js";
import { groupBy, sum } from "../lists.js";
import { isRunning, nearly, neverOverlap, totalOf } from "./figures.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column } from "../types.js" */

/** @typedef {(columns: Column[]) => Column[]} Narrowing The columns that the evidence favours, or none. */

/** @param {Column} column */
export function described({ series: { name, grain, seconds } }) {
  return `${name} (${grain === "interval" ? `every ${Math.round(seconds / MINUTE)} minutes` : grain === "daily" ? "daily" : "by period"})`;
}

/** @param {Column[]} columns */
const totalOfAll = (columns) => sum(columns.map(totalOf));

/** @param {Column[]} columns */
const inOneTable = (columns) => columns.every(({ series }) => series.preview === columns[0].series.preview);

/** @param {Column[]} columns */
export function areParts(columns) {
  const { partOf } = columns[0].series.clues;
  const parts = new Set(columns.map(({ series }) => series.clues.part));
  const isOneDivision = Boolean(partOf) && columns.every(({ series }) => series.clues.partOf === partOf);
  return (
    columns.length > 1 &&
    isOneDivision &&
    parts.size === columns.length &&
    new Set(columns.map(({ series }) => series.grain)).size === 1
  );
}

/** @type {Narrowing} */
function amountsBeforeDials(columns) {
  const amounts = columns.filter((column) => !isRunning(column));
  return amounts.some(({ series }) => series.clues.plain) ? amounts : [];
}

/** @type {Narrowing} */
const gigajoulesBeforeVolume = (columns) =>
  columns.some(({ unit }) => unit?.base === "GJ") ? columns.filter(({ unit }) => unit?.base !== "m³") : [];

/** The same total at two spacings, or in two units. @type {Narrowing} */
function finestOfCopies(columns) {
  const copies = [
    ...groupBy(columns, ({ series, unit }) =>
      [series.preview.name, series.preview.count, series.seconds, unit?.symbol].join(),
    ).values(),
  ];
  const totals = copies.map((copy) => (copy.length > 1 && !areParts(copy) ? NaN : totalOfAll(copy)));
  if (areParts(columns) || !totals.every((total) => nearly(total, totals[0], 0.001))) return [];
  return copies.sort(
    ([a], [b]) => a.series.seconds - b.series.seconds || Number(!a.unit) - Number(!b.unit),
  )[0];
}

/** @type {Narrowing} */
function sumOfTheOthers(columns) {
  const [largest, ...others] = [...columns].sort((a, b) => totalOf(b) - totalOf(a));
  const divisions = [others, ...groupBy(others, ({ series }) => series.clues.partOf).values()];
  const addsUp = divisions.some(
    (parts) =>
      parts.length > 1 &&
      nearly(totalOf(largest), totalOfAll(parts)) &&
      (parts === others || others.every(({ series }) => series.clues.partOf)),
  );
  return addsUp && (!largest.series.clues.partOf || largest.series.clues.whole) ? [largest] : [];
}

/** One whole, divided in two ways. The one with an on-peak part says more. @type {Narrowing} */
function oneDivision(columns) {
  const divisions = [...groupBy(columns, ({ series }) => series.clues.partOf).values()];
  if (!divisions.every((parts) => areParts(parts) && nearly(totalOfAll(parts), totalOfAll(divisions[0]))))
    return [];
  return divisions.find((parts) => parts.some(({ series }) => series.clues.band)) ?? divisions[0];
}

/** A total or the mains, beside circuits that are no larger. @type {Narrowing} */
function namedWhole(columns) {
  // Legs that name no circuit are the supply's own.
  const named = columns.filter(
    ({ series: { clues } }) => clues.whole || (clues.plain && clues.partOf?.startsWith("legs")),
  );
  const totals = named.filter(({ series }) => !series.clues.partOf);
  const wholes = totals.length ? totals : named;
  const others = columns.filter((column) => !wholes.includes(column));
  if (
    !wholes.length ||
    !others.length ||
    !inOneTable(columns) ||
    (wholes.length > 1 ? !areParts(wholes) : !totals.length)
  )
    return [];
  // Parts that do not add up to their total, or a second plain column, leave it in doubt.
  const isRival = ({ series: { clues } } = others[0]) => clues.plain && !clues.partOf;
  const total = totalOfAll(wholes);
  return !areParts(others) && !others.some(isRival) && others.every((column) => totalOf(column) <= total)
    ? wholes
    : [];
}

/** @type {Narrowing} */
function besideOnPeakShare(columns) {
  const [whole, ...others] = columns.filter(({ series }) => series.clues.band !== "on");
  return whole?.series.clues.plain &&
    !whole.series.clues.partOf &&
    !others.length &&
    columns.every((column) => totalOf(column) <= totalOf(whole))
    ? [whole]
    : [];
}

const NARROWINGS = [
  amountsBeforeDials,
  gigajoulesBeforeVolume,
  finestOfCopies,
  sumOfTheOthers,
  oneDivision,
  namedWhole,
  besideOnPeakShare,
];

/**
 * The columns that add up to the quantity, or null if the evidence does not say.
 * @param {Column[]} columns @returns {Column[] | null}
 */
export function wholeAmong(columns) {
  const isSettled = (/** @type {Column[]} */ left) =>
    left.length < 2 ||
    areParts(left) ||
    (left.every(({ series }) => series.clues.plain) && neverOverlap(left));
  for (const narrow of NARROWINGS) {
    if (isSettled(columns)) return columns;
    const favoured = narrow(columns);
    if (favoured.length) columns = favoured;
  }
  return isSettled(columns) ? columns : null;
}

/** @param {Column[]} columns @param {string} id @param {string} what @param {Interview} interview */
export function askAmong(columns, id, what, interview) {
  const canAdd =
    columns.length > 1 &&
    !id.startsWith("demand") &&
    columns.every(({ series }) => series.grain === columns[0].series.grain);
  const isOneSpacing = columns.every(({ series }) => series.seconds === columns[0].series.seconds);
  const sums = [...groupBy(columns, ({ series }) => series.clues.partOf).values()].filter(
    (parts) => canAdd && parts.length < columns.length && areParts(parts),
  );
  const nameOf = (/** @type {Column[]} */ parts) => parts.map(({ series }) => series.name).join(" + ");
  const answer = interview.ask(id, `Which column is ${what}?`, [
    ...sums.map((parts) => [nameOf(parts), nameOf(parts)]),
    ...columns.map((column) => [column.series.name, isOneSpacing ? column.series.name : described(column)]),
    ...(canAdd ? [["all", "All of these, added together"]] : []),
    ["none", columns.length > 1 ? "None of these" : "None: that one is something else"],
  ]);
  return (
    sums.find((parts) => nameOf(parts) === answer) ??
    columns.filter(({ series }) => answer === "all" || series.name === answer)
  );
}
