/** A date that is spread over columns for its year, month and day becomes one column. */

import { isDateLike, parseDate } from "../dates.js";
import { words } from "../units.js";

/** @import { Row } from "../sheets.js" */

const PARTS = [
  /^(bill(ing)? )?(year|yr|yyyy|annee)$/,
  /^(bill(ing)? )?(month|mo|mm|mois)$/,
  /^(day( of month)?|dd|jour)$/,
];
const PART_OF_YEAR = /^(half|quarter|qtr|season|month|period|week|day|doy|date|hour|time)\b/;
const LONGEST_PREAMBLE = 400;
const MONTH_NAMES = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Days numbered under a title such as "January 2026". @param {Row[]} rows @returns {Row[]} */
export function datedByTitle(rows) {
  const isHeader = (/** @type {Row} */ { cells }) => cells.length > 1 && /^(day|date|jour)$/i.test(cells[0]);
  if (
    !rows
      .slice(0, LONGEST_PREAMBLE)
      .some((row, at) => isHeader(row) && /^\d\d?$/.test(rows[at + 1]?.cells[0]))
  )
    return rows;
  if (
    rows
      .slice(0, LONGEST_PREAMBLE)
      .some((row) => isHeader(row) && row.cells.some((cell) => PARTS[1].test(words(cell))))
  )
    return rows;
  let month = "";
  return rows.flatMap((row) => {
    const [first, ...rest] = row.cells;
    const named = !rest.length && /\p{L}+ \d{4}/u.exec(first)?.[0];
    if (named && parseDate(named)) {
      month = named;
      return [];
    }
    return month && /^\d\d?$/.test(first) ? { ...row, cells: [`${first} ${month}`, ...rest] } : row;
  });
}

/** @param {Row[]} rows @returns {Row[]} */
export function joinDateParts(rows) {
  const columnsIn = (/** @type {string[]} */ cells) =>
    PARTS.map((part) => cells.findIndex((cell) => part.test(words(cell))));
  const at = rows
    .slice(0, LONGEST_PREAMBLE)
    .findIndex(({ cells }) => cells.length > 1 && columnsIn(cells)[1] >= 0);
  const first = rows[at + 1]?.cells;
  // Beside a whole date, such columns are only labels.
  if (at < 0 || !first || first.some((cell) => parseDate(cell))) return rows;
  const header = rows[at].cells;
  const columns = columnsIn(header);
  if (!/^(\d\d?|\p{L}+\.?)$/u.test(first[columns[1]] ?? "")) return rows;
  let [year, month] = ["", ""];
  const joined = rows.slice(at).map((row) => {
    const { cells } = row;
    const [ownYear, ownMonth, day] = columns.map((column) => cells[column] ?? "");
    if (cells.length === 1) return row;
    const rest = cells.filter((_, column) => !columns.includes(column));
    if (cells.join() === header.join())
      return { ...row, cells: [columns[2] < 0 ? "Month" : "Date", ...rest] };
    // A year or month is often written only where it changes.
    if (ownYear || !ownMonth) year = ownYear || (day ? year : "");
    if (ownMonth || !day) month = MONTH_NAMES[Number(ownMonth) - 1] ?? ownMonth;
    const fullYear = /^\d\d$/.test(year) ? `20${year}` : year;
    return { ...row, cells: [[day, month, fullYear].filter(Boolean).join(" "), ...rest] };
  });
  return [...rows.slice(0, at), ...joined];
}

/** A row for each year becomes a range of its months. @param {Row[]} rows @returns {Row[]} */
export function wholeYears(rows) {
  const yearColumn = (/** @type {Row} */ { cells }) => cells.findIndex((cell) => PARTS[0].test(words(cell)));
  const at = rows.slice(0, LONGEST_PREAMBLE).findIndex((row) => row.cells.length > 1 && yearColumn(row) >= 0);
  if (at < 0 || rows[at].cells.some((cell) => PART_OF_YEAR.test(words(cell)))) return rows;
  const column = yearColumn(rows[at]);
  const years = rows.slice(at + 1).filter(({ cells }) => /^(19|20)\d\d$/.test(cells[column]));
  const byYear = new Map(years.map((row) => [row.cells[column], row]));
  if (
    !years.length ||
    byYear.size < years.length ||
    rows.slice(at).some(({ cells }) => cells.some(isDateLike))
  )
    return rows;
  return rows.map((row, index) => {
    const year = row.cells[column];
    const period = index === at ? "Period" : byYear.get(year) === row ? `${year}-01 to ${year}-12` : year;
    return { ...row, cells: row.cells.map((cell, place) => (place === column ? period : cell)) };
  });
}
