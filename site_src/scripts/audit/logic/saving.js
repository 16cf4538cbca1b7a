/** An audit as a file that opens in a spreadsheet. Names stay text, and amounts are numbers. */

import { csvText } from "../../estimator/logic/wording/csv-text.js";

/** @typedef {(string | number | null)[][]} Table Its first row is the headings, and its numbers are amounts. */

const [NARROWEST, WIDEST] = [12, 60];

/** @param {Table[0][0]} cell */
const textOf = (cell) => (typeof cell === "number" ? cell.toFixed(2) : (cell ?? ""));

/** @param {Table} table */
export const csvFile = (table) =>
  new Blob([csvText(table.map((row) => row.map(textOf)))], { type: "text/csv" });

/** @param {Table[0][0]} value */
function workbookCell(value) {
  if (typeof value === "number") return { type: Number, value, format: "#,##0.00" };
  return value ? { type: String, value } : null;
}

/** @param {Table} table @returns {Promise<Blob>} */
export async function workbookFile([headings, ...rows]) {
  const { default: writeWorkbook } = await import("../../../vendor/write-excel-file.js");
  const columns = headings.map((_, at) => ({
    width: Math.min(
      WIDEST,
      rows.reduce((width, row) => Math.max(width, textOf(row[at]).length + 2), NARROWEST),
    ),
  }));
  const head = headings.map((heading) => ({
    value: textOf(heading),
    fontWeight: /** @type {const} */ ("bold"),
  }));
  const cells = [head, ...rows.map((row) => row.map(workbookCell))];
  return writeWorkbook(cells, { sheet: "Audit", columns, stickyRowsCount: 1 }).toBlob();
}
