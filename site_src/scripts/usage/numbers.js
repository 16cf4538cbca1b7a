/** Figures in a table's cells. */

import { parseAmount } from "./exact.js";

const FIGURE = /^([+-]?[.,]?\d[\d.,' ’]*?(?:e[+-]?\d+)?) ?((?:[kmg]?(?:wh?|vah?|varh?)|[gm]j|m[3³]))?$/i;
const WITH_POINT = /^[+-]?(\d*|[1-9]\d{0,2}([,' ’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}([.' ’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i;
const ESTIMATE_MARK = /(\d|[hj]) ?(?:\*|\(?(?:e|est\.?|estimated?)\)?)$/i;

/** Whether a cell says that there is no reading. @param {string} cell */
export const isBlank = (cell) =>
  /^([-–—?]*|#?n\/?a|null|nan|none|missing|no (data|read(ing)?)|unavailable|unknown|tbd|pending)$/i.test(
    cell,
  );

/** A cell's digits, any unit after them, and whether it is marked as an estimate. @param {string} cell */
export function splitFigure(cell) {
  if (/^\d+(\.\d+)?$/.test(cell)) return { digits: cell, unit: "", estimated: false };
  const unmarked = cell.replace(ESTIMATE_MARK, "$1");
  const match = FIGURE.exec(unmarked.replace("−", "-").replace(/^\((.*)\)$|^([\d.,]+)-$/, "-$1$2"));
  return match && { digits: match[1], unit: match[2] ?? "", estimated: unmarked !== cell };
}

/** The decimal mark, if any of the figures can be read only one way. @param {string[]} figures */
export function provenMark(figures) {
  let lead = 0;
  let proven = false;
  for (const figure of figures) {
    const difference = Number(WITH_COMMA.test(figure)) - Number(WITH_POINT.test(figure));
    lead += difference;
    proven ||= difference !== 0;
  }
  if (!proven) return null;
  return lead > 0 ? "," : ".";
}

/** With a point and no grouping, or "" if the figure is not written with this mark. @param {string} digits @param {string} mark */
export function plainDigits(digits, mark) {
  if (mark === "." && /^\d+(\.\d+)?$/.test(digits)) return digits;
  if (!(mark === "." ? WITH_POINT : WITH_COMMA).test(digits)) return "";
  return digits.replace(mark === "." ? /[,' ’]/g : /[.' ’]/g, "").replace(",", ".");
}

/** @param {string} digits @param {string} mark */
export const amountOf = (digits, mark) => parseAmount(plainDigits(digits, mark));
