/** Whether a comma or a point in a figure starts its decimals. */

import { UsageError, quoted } from "../interview.js";
import { isBlank, provenMark } from "../numbers.js";

/** @import { Interview } from "../interview.js" */
/** @import { Table } from "./blocks.js" */

/**
 * Whether 1,250 or 1.250 has decimals.
 * @param {string[]} own Figures from the column. @param {string | null} others What the table's other figures prove.
 * @param {string} delimiter @param {boolean} isTooSmall Whether decimals would make the figures implausible.
 */
export function markEvidence(own, others, delimiter, isTooSmall) {
  const example = own.find((figure) => /[.,]/.test(figure));
  const proven = provenMark(own);
  if (!example || proven) return { example, mark: proven ?? "." };
  const besideHundreds = own.some((figure) => /^\d{3}$/.test(figure));
  const looksGrouped = besideHundreds || isTooSmall;
  if (example.includes(".")) {
    return { example, mark: looksGrouped || others === "," || (delimiter === ";" && !others) ? null : "." };
  }
  // Commas mark thousands in English Canada, and decimals where semicolons part the cells.
  if (others === "." || (looksGrouped && !others && delimiter !== ";")) return { example, mark: "." };
  return { example, mark: looksGrouped ? null : others };
}

/** @param {ReturnType<typeof markEvidence>} evidence @param {string} id @param {Interview} interview */
export function settleMark({ example, mark }, id, interview) {
  if (!example || provenMark([example])) return mark ?? ".";
  const [own, other] = example.includes(",") ? [",", "."] : [".", ","];
  const choices = [
    [other, `${example.replace(own, "")} (the mark separates thousands)`],
    [own, `${Number(example.replace(own, "."))} (the mark starts the decimals)`],
  ];
  return mark
    ? interview.offer(id, `${quoted(example)} means`, choices, mark)
    : interview.ask(id, `What does ${quoted(example)} mean in this file?`, choices);
}

/** Refuses a row with more cells than columns, or with 1,250 cut in two by its comma. @param {Table} table */
export function checkWidths({ headings, rows, delimiter }) {
  const narrowest = rows.reduce(
    (a, b) => (b.cells.length < a.cells.length && b.cells.length > 1 ? b : a),
    rows[0],
  ).cells;
  const isCut = (/** @type {string[]} */ cells) =>
    delimiter === "," &&
    cells.length > narrowest.length &&
    narrowest.some(
      (cell, at) =>
        /^\d{3}(\.\d+)?$/.test(cell) && /^[1-9]\d?$/.test(cells[at]) && /^\d{3}(\.\d+)?$/.test(cells[at + 1]),
    );
  const row = rows.find(
    ({ cells }) =>
      isCut(cells) || cells.slice(headings.length).some((cell) => !isBlank(cell) && /^\d/.test(cell)),
  );
  const hint = delimiter === "," ? " A figure with a comma in it needs quotation marks." : "";
  if (row) throw new UsageError(`This row has more cells than the others.${hint}`, row);
}
