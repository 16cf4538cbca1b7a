/** A saved sheet of bills as rows of cells. Blank rows stay, so that a message can name its row. */

import { Budget, checkLimit } from "../../usage/limits.js";
import { unpack } from "../../usage/unpack.js";

/** @typedef {(string | number | boolean | Date | null)[][]} Cells */

const DELIMITERS = [",", ";", "\t", "|"];
/** A bill has a site, a utility, a rate and two dates. */
const FEWEST_COLUMNS = 5;
const ROWS_SAMPLED = 50;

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

/** @param {string} name @param {Record<string, Uint8Array>} files @param {Budget} budget */
async function workbookCells(name, files, budget) {
  const { workbookSheets } = await import("../../usage/workbook.js");
  return workbookSheets(name, files, budget).map(({ tab, rows }) => {
    const byLine = new Map(rows.map(({ line, cells }) => [line, cells]));
    const length = rows.reduce((last, { line }) => Math.max(last, line), 0);
    checkLimit("rows", length);
    return { name: tab, cells: Array.from({ length }, (_, at) => byLine.get(at + 1) ?? []) };
  });
}

/** Every sheet of a CSV file or a workbook. @param {Uint8Array} bytes @param {string} name */
export async function readSheets(bytes, name) {
  const budget = new Budget();
  /** @type {{name: string, cells: Cells}[]} */
  const sheets = [];
  for (const part of await unpack(bytes, name, budget)) {
    if ("workbook" in part) sheets.push(...(await workbookCells(part.name, part.workbook, budget)));
    else {
      budget.spendOnText(part.text);
      sheets.push({ name: part.name, cells: await csvCells(part.text) });
    }
  }
  return sheets;
}
