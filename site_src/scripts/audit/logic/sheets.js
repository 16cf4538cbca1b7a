/** A saved sheet of bills as rows of cells. Blank rows stay, so that a message can name its row. */

import { unpack } from "../../usage/unpack.js";

/** @typedef {(string | number | boolean | Date | null)[][]} Cells */

const DELIMITERS = [",", ";", "\t", "|"];
/** A bill has a site, a utility, a rate and two dates. */
const FEWEST_COLUMNS = 5;
const ROWS_SAMPLED = 50;

export class SheetError extends Error {}

/** @param {string} text @returns {Promise<Cells>} */
async function csvCells(text) {
  const { default: Papa } = await import("../../../vendor/papaparse.js");
  /** @param {string} delimiter @param {number} [preview] @returns {import("papaparse").ParseResult<string[]>} */
  const parse = (delimiter, preview) => Papa.parse(text, { delimiter, preview, newline: "\n" });
  // Papa's own guess is misled by a title row and by decimal commas.
  const scores = DELIMITERS.map(
    (delimiter) => parse(delimiter, ROWS_SAMPLED).data.filter((row) => row.length >= FEWEST_COLUMNS).length,
  );
  const delimiter = DELIMITERS[scores.indexOf(Math.max(...scores))];
  const { data, errors } = parse(delimiter);
  if (!errors.length) return data;
  // A stray quotation mark would swallow the rows after it, so each line is then read by itself.
  return text
    .split("\n")
    .map((line) => /** @type {string[][]} */ (Papa.parse(line, { delimiter }).data)[0] ?? []);
}

/** @param {Uint8Array} bytes @returns {Promise<{name: string, cells: Cells}[]>} */
async function workbookSheets(bytes) {
  const { default: readWorkbook } = await import("../../../vendor/read-excel-file.js");
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch(() => {
    throw new SheetError("The workbook cannot be opened. Save it again, or save it as CSV.");
  });
  return sheets.map(({ sheet, data }) => ({ name: sheet, cells: /** @type {Cells} */ (data) }));
}

/** Every sheet of a CSV file or a workbook. @param {Uint8Array} bytes @param {string} name */
export async function readSheets(bytes, name) {
  const sheets = [];
  for (const part of await unpack(bytes, name)) {
    if ("workbook" in part) sheets.push(...(await workbookSheets(part.workbook)));
    else sheets.push({ name: part.name, cells: await csvCells(part.text) });
  }
  return sheets;
}
