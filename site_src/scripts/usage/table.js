/** Finds the table of readings among a sheet's titles, notes and totals. */

import { parseDate, parseTime, splitRange } from "./dates.js";
import { UsageError, counted, quoted } from "./interview.js";
import { commonest } from "./lists.js";
import { isBlank, splitFigure } from "./numbers.js";
import { unitIn, words } from "./units.js";

/** @import { Row, Sheet } from "./sheets.js" */
/** @import { Interview } from "./interview.js" */
/** @typedef {{headings: string[], rows: Row[], preamble: Row[], delimiter: string}} Table */

export const DATE_HEADING =
  /date|time|\b(day|month|period|interval|start|end|ending|from|to|jour|mois|periode|ts)\b/;
const TOTAL_ROW = /^((grand|sub) ?)?totals?\b|\btotal$|^(sum|average|avg|max(imum)?|min(imum)?)\b/;

/** @param {string} cell */
const isDate = (cell, bareNumbers = false) => Boolean(parseDate(splitRange(cell)?.[0] ?? cell, bareNumbers));

/** @param {Row} row @param {number} dateColumn */
const hasFigure = (row, dateColumn) => row.cells.some((cell, at) => at !== dateColumn && splitFigure(cell));

/**
 * The column that dates the readings, and the rows near the top that it dates.
 * @param {Sheet} sheet
 */
export function datedRows({ rows }) {
  const sample = rows.slice(0, 400);
  const [written, bare] = [false, true].map((bareNumbers) => {
    const columns = sample.map((row) => {
      const column = row.cells.findIndex((cell) => isDate(cell, bareNumbers));
      return column >= 0 && hasFigure(row, column) ? column : -1;
    });
    if (columns.every((column) => column < 0)) return null;
    const column = commonest(columns.filter((at) => at >= 0));
    return { column, indexes: columns.flatMap((at, index) => (at === column ? [index] : [])) };
  });
  return written && bare && bare.indexes.length > 2 * written.indexes.length ? bare : (written ?? bare);
}

/** @param {Row} row */
function couldBeHeader({ cells }) {
  const filled = cells.filter(Boolean);
  const figures = filled.filter(splitFigure).length;
  return filled.length > 1 && !filled.some((cell) => isDate(cell)) && (figures === 0 || figures >= 23);
}

/** @param {Row[]} rows @param {number} dateColumn @param {number[]} dated */
function headerIndex(rows, dateColumn, dated) {
  const above = rows.slice(0, dated[dated.length >> 1]);
  const named = above.findLast(
    (row) => couldBeHeader(row) && DATE_HEADING.test(words(row.cells[dateColumn] ?? "")),
  );
  // Long reports repeat the header on each page.
  if (named) return above.findIndex((row) => row.cells.join() === named.cells.join());
  const previous = rows[dated[0] - 1];
  const unnamedDates = previous && !previous.cells[dateColumn] && !hasFigure(previous, dateColumn);
  return previous && (couldBeHeader(previous) || unnamedDates) ? dated[0] - 1 : -1;
}

/** One row to a day and one column to each time becomes one row to a reading. @param {Table} table */
function unpivot(table) {
  const { headings, rows } = table;
  const hours = headings.map(
    (heading) => /^(?:he|hour ending|hour|hr|h)? ?(\d\d?)[*x]?$/i.exec(heading)?.[1],
  );
  const labels = headings.map(
    (heading, at) => hours[at] ?? (parseTime(heading) || splitRange(heading) ? heading : ""),
  );
  if (labels.filter(Boolean).length < 23) return table;
  /** @param {string[]} cells */
  const others = (cells) =>
    headings.flatMap((heading, at) => (labels[at] || /total/i.test(heading) ? [] : [cells[at] ?? ""]));
  const unit = unitIn(headings.find((heading) => /total/i.test(heading)) ?? "")?.symbol ?? "";
  return {
    ...table,
    headings: [...others(headings), hours.some(Boolean) ? "Hour" : "Time", `Usage ${unit}`.trim()],
    rows: rows.flatMap(({ line, cells }) =>
      labels.flatMap((label, at) =>
        label ? [{ line, cells: [...others(cells), label, cells[at] ?? ""] }] : [],
      ),
    ),
  };
}

/** A column of "start to end" becomes two. @param {Table} table @returns {Table} */
function splitRanges(table) {
  const column = table.rows[0].cells.findIndex(splitRange);
  if (column < 0) return table;
  /** @param {string[]} cells @param {string[]} ends */
  const withEnds = (cells, ends) => [...cells.slice(0, column), ...ends, ...cells.slice(column + 1)];
  const rows = table.rows.map(({ line, cells }) => ({
    line,
    cells: withEnds(cells, splitRange(cells[column] ?? "") ?? [cells[column], ""]),
  }));
  return { ...table, rows, headings: withEnds(table.headings, ["Start", "End"]) };
}

/** @param {Sheet} sheet @param {Interview} interview @returns {Table} */
export function findTable(sheet, interview) {
  const found = datedRows(sheet);
  if (!found)
    throw new UsageError("No readings were found. Each row needs a date, such as 2026-01-31, and a figure.");
  const { column, indexes } = found;
  const at = headerIndex(sheet.rows, column, indexes);
  const header = sheet.rows[at]?.cells;
  const preamble = sheet.rows.slice(0, header ? at : indexes[0]);
  const body = sheet.rows.slice(header ? at + 1 : indexes[0]);
  let headings = header ?? body[0].cells.map(() => "");
  const { cells: second } = body[0];
  if (header && !hasFigure(body[0], -1) && second.some(unitIn) && !isDate(second[column] ?? "")) {
    headings = headings.map((heading, index) => `${heading} ${second[index] ?? ""}`.trim());
    body.shift();
  }

  const dated = body.map((row) => isDate(row.cells[column] ?? "", true));
  const lastDated = dated.lastIndexOf(true);
  /** @type {number[]} */
  const skipped = preamble
    .filter((row, index) => indexes.includes(index) || (!header && hasFigure(row, column)))
    .map((row) => row.line);
  const rows = body.filter((row, index) => {
    const { cells, line } = row;
    if (dated[index]) {
      if (cells.slice(headings.length).every(isBlank)) return true;
      const hint = sheet.delimiter === "," ? " A figure with a comma in it needs quotation marks." : "";
      throw new UsageError(`This row has more cells than the table has columns.${hint}`, line);
    }
    if (cells.join() === header?.join()) return false;
    if (!hasFigure(row, column)) return false;
    const footnote = index > lastDated && /^\D+$/.test(cells[column] ?? "") && cells[column].endsWith(":");
    if (footnote || cells.some((cell) => TOTAL_ROW.test(words(cell)))) {
      skipped.push(line);
      return false;
    }
    throw new UsageError(
      cells[column] ? `${quoted(cells[column])} is not a date.` : "This row has a figure but no date.",
      line,
    );
  });
  if (skipped.length) {
    interview.warn(
      `Left out ${counted(skipped.length, "row")} of totals or notes, starting at line ${skipped[0]}.`,
    );
  }
  return splitRanges(unpivot({ headings, rows, preamble, delimiter: sheet.delimiter }));
}
