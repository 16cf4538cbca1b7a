/** CSV text and xlsx workbooks, as rows of tidy text. */

import { isDateLike } from "./dates.js";
import { UsageError } from "./interview.js";
import { checkLimit } from "./limits.js";
import { splitFigure } from "./numbers.js";
import { isSpaced, spacedCells } from "./spaced-text.js";

/** @import { Budget } from "./limits.js" */
/** @typedef {import("./types.js").Where & {cells: string[]}} Row */
/** @typedef {{name: string, tab: string, delimiter: string, rows: Row[]}} Sheet Blank rows are left out. */

const DELIMITERS = ["\t", ";", "|", ","];
const SAMPLE_LENGTH = 30_000;
const LONGEST_CELL = 300;

/** Without stray spaces, or the quotes that keep a spreadsheet from changing a cell. @param {string} cell */
function tidy(cell) {
  if (cell.length < LONGEST_CELL && !/[\s"']/.test(cell)) return cell;
  return cell
    .trim()
    .slice(0, LONGEST_CELL)
    .replace(/\s+/g, " ")
    .replace(/^=?"(.*)"$|^'(.*?)'?$/, "$1$2")
    .trim();
}

/** @param {Row[]} rows @returns {Row[]} */
function tidied(rows) {
  return rows.filter((row) => {
    const cells = (row.cells = row.cells.map(tidy));
    const width = cells.findLastIndex(Boolean) + 1;
    checkLimit("columns", width);
    cells.length = width;
    return width > 0;
  });
}

/** @param {string} name @param {string} text @param {Budget} budget @returns {Promise<Sheet>} */
async function csvSheet(name, text, budget) {
  budget.spendOnText(text);
  if (isSpaced(text.slice(0, SAMPLE_LENGTH))) {
    budget.spend("cells", text.length - text.replace(/ (?=\S)/g, "").length);
    const rows = spacedCells(text, name).map((cells, at) => ({ source: name, line: at + 1, cells }));
    return { name, tab: "", delimiter: " ", rows: tidied(rows) };
  }
  const { default: Papa } = await import("../../vendor/papaparse.js");
  /** @param {string} part @param {string} delimiter @returns {import("papaparse").ParseResult<string[]>} */
  const parse = (part, delimiter) => Papa.parse(part, { delimiter, newline: "\n" });
  // Papa's own guess is misled by a preamble and by decimal commas.
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = DELIMITERS.map((delimiter) => {
    if (!sample.includes(delimiter)) return -Infinity;
    const rows = parse(sample, delimiter).data.filter((row) => row.length > 1);
    const cells = rows.slice(0, 200).flat();
    const understood = cells.map(tidy).filter((cell) => splitFigure(cell) || isDateLike(cell));
    return understood.length - cells.filter((cell) => /\d[\t;|]|[\t;|]\d/.test(cell)).length * 2;
  });
  const delimiter =
    Math.max(...scores) > 0
      ? DELIMITERS[scores.indexOf(Math.max(...scores))]
      : (DELIMITERS.find((mark) => text.includes(mark)) ?? ",");
  const { data, errors } = parse(text, delimiter);
  let nextLine = 1;
  const rows = data.map((cells) => {
    const line = nextLine++;
    for (const cell of cells) if (cell.includes("\n")) nextLine += cell.split("\n").length - 1;
    return { source: name, line, cells };
  });
  if (errors.length)
    throw new UsageError("A quotation mark is out of place or never closed.", rows[errors[0].row ?? 0]);
  return { name, tab: "", delimiter, rows: tidied(rows) };
}

/** @param {import("./unpack.js").Part} part @param {Budget} budget @returns {Promise<Sheet[]>} */
export async function sheetsOf(part, budget) {
  if ("text" in part) return [await csvSheet(part.name, part.text, budget)];
  const { workbookSheets } = await import("./workbook.js");
  return workbookSheets(part.name, part.workbook, budget).map((sheet) => ({
    ...sheet,
    delimiter: "",
    rows: tidied(sheet.rows.map((row) => ({ ...row, cells: row.cells.map(String) }))),
  }));
}
