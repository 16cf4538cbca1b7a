/** From sheets to tables. Blocks, sheets and files with the same layout make one table. */

import { parseDate, parseTime } from "../dates.js";
import { groupBy } from "../lists.js";
import { splitFigure } from "../numbers.js";
import { isEnergy, unitIn } from "../units.js";
import { blocksIn, isTotalRow } from "./blocks.js";
import { datedByTitle, joinDateParts, wholeYears } from "./date-parts.js";
import { withMultiplier } from "./multipliers.js";
import { datesDown, hoursDown, sideBySide, splitRanges, yearsDown } from "./reshape.js";
import { clockInTitle } from "./stamps.js";

/** @import { Budget } from "../limits.js" */
/** @import { Sheet } from "../sheets.js" */
/** @import { Table } from "./blocks.js" */

/** The one unit that a table's titles name. A size or a price among them is not its unit. @param {string[]} title */
export function unitInTitle(title) {
  const units = title.flatMap((text) => {
    const unit = /[$¢]|\bper\b|\/ ?[kmg]/i.test(text) ? null : unitIn(text);
    return unit && (isEnergy(unit) || !/\d/.test(text)) ? unit : [];
  });
  return new Set(units).size === 1 ? units[0] : null;
}

/** Sets aside a day's total among its hours, and a month's among its days. @param {Table} table @returns {Table} */
function withoutSubtotals(table) {
  const { rows, dateAt, headings } = table;
  const timeAt = headings.findIndex(
    (heading, at) =>
      at !== dateAt && (parseTime(rows[0].cells[at] ?? "") || /^(hour|he|interval)\b/i.test(heading)),
  );
  const isMonth = rows.map(
    ({ cells }) => cells[dateAt].length < 15 && Boolean(parseDate(cells[dateAt])?.wholeMonth),
  );
  const monthsAreTotals = isMonth.filter(Boolean).length * 10 < rows.length;
  const kinds = groupBy(
    rows.keys(),
    (at) =>
      (monthsAreTotals && isMonth[at]) ||
      (timeAt >= 0 && !/^\d/.test(rows[at].cells[timeAt] ?? "") && isTotalRow(rows[at])),
  );
  const [kept, totals] = [false, true].map((isTotal) => (kinds.get(isTotal) ?? []).map((at) => rows[at]));
  if (!totals.length || !kept.length) return table;
  const marked = totals.map((row) => ({
    ...row,
    cells: row.cells.map((cell, at) => (at === dateAt ? "Total" : cell)),
  }));
  return { ...table, rows: kept, undated: [...table.undated, ...marked] };
}

/** Columns with no heading still count, if the first rows have them. @param {Table} table @returns {Table} */
function withAllHeadings(table) {
  const { headings, rows, delimiter } = table;
  const widths = rows.slice(0, 20).map(({ cells }) => cells.length);
  // Under a header, more cells in a CSV file are more likely a figure split at its comma.
  const isSplit =
    headings.length &&
    delimiter === "," &&
    rows.some(({ cells }) => cells.length > headings.length && splitFigure(cells[headings.length]));
  const width = isSplit ? headings.length : Math.max(headings.length, ...widths);
  return { ...table, headings: Array.from({ length: width }, (_, at) => headings[at] ?? "") };
}

/** @param {Sheet[]} sheets @param {Budget} budget @returns {Table[]} */
export function tablesIn(sheets, budget) {
  const blocks = sheets
    .flatMap((sheet) =>
      blocksIn({ ...sheet, rows: wholeYears(joinDateParts(datedByTitle(datesDown(sheet.rows)))) }),
    )
    .flatMap(sideBySide)
    .filter(({ rows }) => rows.length)
    .map(withMultiplier);
  const layouts = groupBy(blocks, ({ headings, dateAt, rows: [{ title }] }) =>
    [dateAt, unitInTitle(title)?.symbol, clockInTitle(title), ...headings].join("\n").toLowerCase(),
  );
  return Array.from(layouts.values(), (alike) => {
    const names = [...new Set(alike.map(({ name }) => name))];
    const table = {
      ...alike[0],
      name: names.length > 2 ? `${names[0]} and ${names.length - 1} more` : names.join(" and "),
      rows: alike.flatMap(({ rows }) => rows),
      undated: alike.flatMap(({ undated }) => undated),
    };
    return splitRanges(withoutSubtotals(yearsDown(hoursDown(withAllHeadings(table), budget))));
  }).filter(({ rows }) => rows.length);
}
