/** Figures in a table's cells. */

import { parseAmount } from "./exact.js";
import { quoted } from "./interview.js";

/** @import { Interview } from "./interview.js" */

const FIGURE = /^([+-]?[.,]?\d[\d.,' ’]*?(?:e[+-]?\d+)?) ?((?:[kmg]?(?:wh?|vah?)|[gm]j|m[3³]))?$/i;
const WITH_POINT = /^[+-]?(\d*|[1-9]\d{0,2}([,' ’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}([.' ’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i;

/** Whether a cell says that there is no reading. @param {string} cell */
export const isBlank = (cell) => /^([-–—]*|#?n\/?a|null|nan|none|missing|no data)$/i.test(cell);

/** A cell's digits and any unit after them. @param {string} cell */
export function splitFigure(cell) {
  const match = FIGURE.exec(cell.replace("−", "-").replace(/^\((.*)\)$|^([\d.,]+)-$/, "-$1$2"));
  return match && { digits: match[1], unit: match[2] ?? "" };
}

/**
 * @param {string[]} figures The digits of every reading in the table.
 * @param {string} delimiter @param {Interview} interview
 */
export function decimalMark(figures, delimiter, interview) {
  const pointOnly = figures.filter((figure) => WITH_POINT.test(figure) && !WITH_COMMA.test(figure)).length;
  const commaOnly = figures.filter((figure) => WITH_COMMA.test(figure) && !WITH_POINT.test(figure)).length;
  if (pointOnly || commaOnly) return commaOnly > pointOnly ? "," : ".";
  const doubtful = figures.find((figure) =>
    (delimiter === ";" ? /^-?\d+[.,]\d{3}$/ : /^-?\d+,\d{3}$/).test(figure),
  );
  // Beside 950, a figure of 1,200 is not 1.2.
  if (!doubtful || (delimiter !== ";" && figures.some((figure) => /^\d{3}$/.test(figure)))) return ".";
  const [mark, otherMark] = doubtful.includes(",") ? [",", "."] : [".", ","];
  return interview.require("decimal", `What does ${quoted(doubtful)} mean in this file?`, [
    [otherMark, `${doubtful.replace(mark, "")} (the mark separates thousands)`],
    [mark, `${Number(doubtful.replace(mark, "."))} (the mark starts the decimals)`],
  ]);
}

/** @param {string} digits @param {string} mark */
export function amountOf(digits, mark) {
  if (!(mark === "." ? WITH_POINT : WITH_COMMA).test(digits)) return null;
  return parseAmount(digits.replace(mark === "." ? /[,' ’]/g : /[.' ’]/g, "").replace(",", "."));
}
