/** Cells as the text of a CSV file that is safe to open in a spreadsheet. */

const NUMBER = /^-?\d+(\.\d+)?$/;
// Excel reads a file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK = "\ufeff";

/** A spreadsheet would run text that starts like a formula. @param {string} text */
export function csvCell(text) {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {string[][]} rows */
export const csvText = (rows) =>
  BYTE_ORDER_MARK + rows.map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("");
