/** A date that is spread over columns for its year, month and day becomes one column. */

import { parseDate } from "./dates.js";
import { words } from "./units.js";

/** @import { Row } from "./sheets.js" */

const PARTS = [/^(year|yr|yyyy|annee)$/, /^(month|mo|mm|mois)$/, /^(day( of month)?|dd|jour)$/];
const LONGEST_PREAMBLE = 400;

/** @param {string[]} parts Year, month and perhaps day. The month may be a name. */
function written(parts) {
  const isNumeric = parts.every((part) => /^\d+$/.test(part));
  return isNumeric
    ? parts.map((part) => part.padStart(2, "0")).join("-")
    : [...parts].reverse().join(" ").trim();
}

/** @param {Row[]} rows @returns {Row[]} */
export function joinDateParts(rows) {
  const columnsIn = (/** @type {string[]} */ cells) =>
    PARTS.map((part) => cells.findIndex((cell) => part.test(words(cell))));
  const hasYearAndMonth = (/** @type {Row} */ { cells }) => !columnsIn(cells).slice(0, 2).includes(-1);
  const at = rows.slice(0, LONGEST_PREAMBLE).findIndex(hasYearAndMonth);
  const first = rows[at + 1]?.cells;
  // Beside a whole date, such columns are only labels.
  if (at < 0 || !first || first.some((cell) => parseDate(cell))) return rows;
  const header = rows[at].cells;
  const columns = columnsIn(header).filter((column) => column >= 0);
  const joined = rows.slice(at).map(({ line, cells }) => {
    const date =
      cells.join() === header.join() ? "Date" : written(columns.map((column) => cells[column] ?? ""));
    return { line, cells: [date, ...cells.filter((_, column) => !columns.includes(column))] };
  });
  return [...rows.slice(0, at), ...joined];
}
