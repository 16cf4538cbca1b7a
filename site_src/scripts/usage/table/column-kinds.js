/** Sorts a table's columns into figures, labels, units and lengths. */

import { groupBy, spread } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { isBlank, splitFigure } from "../numbers.js";
import { unitIn, words } from "../units.js";
import { lengthIn } from "./placing.js";

/** @import { Table } from "./blocks.js" */

const UNIT_HEADING = /^((usage|consumption|energy|demand|reading) )?(units?|uom|unite)( of measure(ment)?)?$/;
const LENGTH_HEADING = /\b(duration|length|days|minutes)\b|^interval$/;
const NUMBERED_LABEL =
  /\b(channel|register|tier|band|tou|period|phase|leg|circuit|device|sensor|meter|site|account|premise)\b/;

/** What each column's cells are, apart from those of time. @param {Table} table @param {number[]} free */
export function columnKinds({ headings, rows }, free) {
  const samples = headings.map((_, at) =>
    free.includes(at)
      ? spread(rows.map(({ cells }) => cells[at] ?? "").filter((cell) => !isBlank(cell)))
      : [],
  );
  // Words under a unit are a fault to report only if there is nothing else to read.
  const hasFigures = samples.some((cells) => cells.some(splitFigure));
  const kindOf = (/** @type {number} */ at) => {
    const [name, cells] = [words(headings[at]), samples[at]];
    const figures = cells.filter(splitFigure).length;
    const { against, saysUse, measure, dial } = cluesIn(headings[at]);
    const namesFigures = unitIn(name) || saysUse || measure || dial;
    if (!cells.length) return "empty";
    if (
      LENGTH_HEADING.test(name) &&
      !unitIn(name) &&
      !/degree/.test(name) &&
      cells.every((cell) => lengthIn(cell, name))
    )
      return "length";
    if (!figures && (UNIT_HEADING.test(name) || cells.every((cell) => cell.length < 6 && unitIn(cell))))
      return "unit";
    if (
      NUMBERED_LABEL.test(name) &&
      (against === "a label" || (!unitIn(name) && !name.includes(" "))) &&
      cells.every((cell) => !/[.,]/.test(cell)) &&
      new Set(cells).size < Math.max(2, cells.length)
    )
      return "text";
    return figures * 2 > cells.length ||
      (figures && namesFigures) ||
      (unitIn(name) && !against && !hasFigures)
      ? "figure"
      : "text";
  };
  const kinds = groupBy(free, kindOf);
  const [figures, texts, units, lengths] = /** @type {const} */ (["figure", "text", "unit", "length"]).map(
    (kind) => kinds.get(kind) ?? [],
  );
  return { figures, texts, units, lengths, samples };
}
