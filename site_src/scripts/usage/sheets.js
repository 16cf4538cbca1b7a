/** CSV text and xlsx workbooks, as rows of tidy text. */

import { joinDateParts } from "./date-parts.js";
import { parseDate, splitRange } from "./dates.js";
import { UsageError } from "./interview.js";
import { splitFigure } from "./numbers.js";

/** @typedef {{line: number, cells: string[]}} Row */
/** @typedef {{name: string, delimiter: string, rows: Row[]}} Sheet Blank rows are left out. */

const DELIMITERS = ["\t", ";", "|", ","];

/** Without stray spaces, or the quotes that keep a spreadsheet from changing a cell. @param {string} cell */
const tidy = (cell) =>
  cell
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, "$1$2")
    .trim();

/** @param {Row} row */
const hasText = (row) => row.cells.some(Boolean);

/** @param {string} name @param {string} text @returns {Promise<Sheet>} */
export async function csvSheet(name, text) {
  const { default: Papa } = await import("../../vendor/papaparse.js");
  /** @param {string} delimiter @param {number} [preview] @returns {import("papaparse").ParseResult<string[]>} */
  const parse = (delimiter, preview) => Papa.parse(text, { delimiter, preview, newline: "\n" });
  // Papa's own guess is misled by a preamble and by decimal commas.
  const scores = DELIMITERS.map((delimiter) => {
    const preview = parse(delimiter, 200).data.map((cells, line) => ({ line, cells: cells.map(tidy) }));
    const rows = joinDateParts(preview)
      .map(({ cells }) => cells)
      .filter((cells) => cells.length > 1);
    const dated = rows.filter((cells) => cells.some((cell) => parseDate(cell, true) || splitRange(cell)));
    return dated.filter((cells) => cells.some(splitFigure)).length;
  });
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const { data, errors } = parse(delimiter);
  let nextLine = 1;
  const rows = data.map((cells) => {
    const line = nextLine++;
    for (const cell of cells) if (cell.includes("\n")) nextLine += cell.split("\n").length - 1;
    return { line, cells: cells.map(tidy) };
  });
  if (errors.length)
    throw new UsageError("A quotation mark is out of place or never closed.", rows[errors[0].row ?? 0].line);
  return { name, delimiter, rows: joinDateParts(rows.filter(hasText)) };
}

/** @param {unknown} value */
function cellText(value) {
  // A spreadsheet keeps 15 digits; the rest is binary noise.
  if (typeof value === "number") return String(Number(value.toPrecision(15)));
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return tidy(String(value ?? ""));
  const text = new Date(Math.round(value.getTime() / 1000) * 1000)
    .toISOString()
    .slice(0, 19)
    .replace("T", " ");
  // A time alone falls on the workbook's first day, which is in 1899 or 1904.
  if (/^(1899-12-30|1904-01-01)/.test(text)) return text.slice(11);
  return /^(1899-12-31|1904-01-02) 00:00/.test(text) ? "24:00" : text.replace(" 00:00:00", "");
}

/** @param {string} name @param {Uint8Array} bytes @returns {Promise<Sheet[]>} */
export async function workbookSheets(name, bytes) {
  const { default: readWorkbook } = await import("../../vendor/read-excel-file.js");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch(() => {
    throw new UsageError("The workbook cannot be opened. Save it again, or save it as CSV.");
  });
  return sheets.map(({ sheet, data }) => ({
    name: `${name}, sheet ${sheet}`,
    delimiter: "",
    rows: joinDateParts(
      data.map((cells, index) => ({ line: index + 1, cells: cells.map(cellText) })).filter(hasText),
    ),
  }));
}
