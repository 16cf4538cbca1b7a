/** Finds the blocks of readings among a sheet's titles, notes and totals. */

import { isDateLike, parseDate, parseTime, splitRange } from "../dates.js";
import { cluesIn } from "../meaning/wording.js";
import { splitFigure } from "../numbers.js";
import { unitIn, words } from "../units.js";
import { multiplierIn } from "./multipliers.js";
import { clockIn } from "./zones.js";

/** @import { Row, Sheet } from "../sheets.js" */

/** @typedef {Row & {title: string[]}} TableRow `title` is the text above its block, shared by the block's rows. */

/**
 * @typedef {object} Table
 * @property {string} name
 * @property {string} delimiter
 * @property {string[]} headings
 * @property {number} dateAt The column that showed the rows to be readings.
 * @property {TableRow[]} rows
 * @property {string[]} [dropped] The headings of columns that had no place once the table was reshaped.
 * @property {Row[]} undated Rows with figures and no date. They are faults only if their column is used.
 */

const DATE_HEADING =
  /date|time|\b(day|month|period|interval|start|end|ending|from|to|when|jour|mois|periode|ts|epoch|unix|yyyymm)\b/;
const TOTAL_ROW =
  /^((grand|sub) ?)?totals?\b|\b(totals?|average)$|^(sum|average|avg|mean|max(imum)?|min(imum)?|ytd|annual)\b/;
/** A block this short, above a better one, is a line of the preamble that happens to hold a date. */
const LONGEST_FALSE_START = 3;
const LONGEST_TITLE = 60;

/** @param {string} heading */
export function namesDates(heading) {
  const name = words(heading);
  return (
    DATE_HEADING.test(name) &&
    !unitIn(name) &&
    (/date|time/.test(name) || !/read|usage|\buse\b|index/.test(name))
  );
}

/** @param {Row} row */
export const isTotalRow = ({ cells }) =>
  cells.some((cell) => /^(\d{4} )?\D/.test(cell) && TOTAL_ROW.test(words(cell)));

/** @param {Row} row @param {number} dateAt */
const hasFigure = ({ cells }, dateAt) => cells.some((cell, at) => at !== dateAt && splitFigure(cell));

/** Years and the hours of a day are the only figures that head columns. @param {Row} row */
function couldBeHeader({ cells }) {
  const filled = cells.filter(Boolean);
  const figures = filled.filter(splitFigure);
  if (
    cells.length < 2 ||
    filled.some(isDateLike) ||
    (figures.length && /^((grand|sub) ?)?totals?:?$/i.test(cells[0]))
  )
    return false;
  return figures.length >= 23
    ? Number(figures[1]) > Number(figures[0]) && Number(figures[0]) <= 100
    : figures.every((cell) => /^(19|20)\d\d\b(?![.,])/.test(cell));
}

/** @param {Row} row @param {string[] | undefined} headings */
function dateColumn({ cells }, headings) {
  const named = headings
    ? cells.findIndex((cell, at) => isDateLike(cell) && namesDates(headings[at] ?? ""))
    : -1;
  const written = named >= 0 ? named : cells.findIndex(isDateLike);
  if (written >= 0) return written;
  return cells.findIndex(
    (cell, at) => parseDate(cell, true) && (headings ? namesDates(headings[at] ?? "") : at === 0),
  );
}

/** Joins a header to the units under it, or to the group names over it. @param {Row[]} above @param {number} dateAt */
function headerIn(above, dateAt) {
  const last = above.findLastIndex(couldBeHeader);
  if (last < 0) return null;
  const lower = above[last].cells;
  const upper = last > 0 && couldBeHeader(above[last - 1]) ? above[last - 1].cells : null;
  const filled = lower.filter(Boolean);
  const isUnits =
    upper &&
    namesDates(upper[dateAt] ?? "") &&
    (!namesDates(lower[dateAt] ?? "") || lower[dateAt] === upper[dateAt]) &&
    upper.join() !== lower.join();
  const isGroups =
    upper &&
    !upper[dateAt] &&
    (new Set(filled).size < filled.length || filled.slice(1).every((cell) => cell.length < 6));
  if (!upper || !(isUnits || isGroups)) return { first: last, last, headings: lower };
  let group = "";
  const headings = Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) => {
    group = upper[at] || (lower[at] ? group : "");
    return [...new Set([group, lower[at] ?? ""])].join(" ").trim();
  });
  return { first: last - 1, last, headings };
}

/** A note in the middle of a table is no header. @param {string[]} headings @param {number} dateAt @param {Table} table */
function startsAnother(headings, dateAt, table) {
  if (!table.headings.length || dateAt !== table.dateAt) return true;
  const sharesHeading = headings.some((heading, at) => heading === table.headings[at]);
  return (
    sharesHeading ||
    (namesDates(headings[dateAt] ?? "") && headings[dateAt].length < 40) ||
    headings.every((heading, at) => at === dateAt || unitIn(heading))
  );
}

/** Whether a row takes its date from the row above, as under a merged cell. @param {Row} row @param {Table} table */
function sharesDate(row, { dateAt, headings }) {
  if (row.cells[dateAt] || isTotalRow(row)) return false;
  return row.cells.some((cell, at) => {
    if (!cell) return false;
    if (splitFigure(cell)) return /^(hour|hr|he|interval|time|period)\b/.test(words(headings[at] ?? ""));
    if (parseTime(cell) || parseTime(splitRange(cell)?.[0] ?? "")) return true;
    const { partOf, flow } = cluesIn(cell);
    return cell.length < 30 && Boolean(partOf || flow !== "use");
  });
}

/** Such as "Account number, 123" above a block or below it. @param {Row} row */
const isCaption = ({ cells }) =>
  /^\D+$/.test(cells[0]) &&
  (cells[0].endsWith(":") ||
    /\b(id|no|number|account|meter|site|page|multiplier|rows|records)\b/i.test(cells[0]));

/** @param {Row[]} rows */
const textOf = (rows) => rows.slice(-LONGEST_TITLE).map(({ cells }) => cells.filter(Boolean).join(": "));

/** @param {Sheet} sheet @returns {Table[]} */
export function blocksIn({ name, tab, delimiter, rows }) {
  /** @type {Table[]} */
  const tables = [];
  /** @type {Row[]} The rows since the last reading. */
  let above = [];
  /** @type {string[] | undefined} The last of them that could be a header. */
  let waiting;
  /** @type {string[]} */
  let preamble = [];
  let title = preamble;
  /** @param {Table | undefined} table @param {Row[]} others */
  const setAside = (table, others) => {
    for (const row of others)
      if (table && hasFigure(row, table.dateAt) && !isCaption(row)) table.undated.push(row);
  };
  let blockStart = 0;

  for (const [index, row] of rows.entries()) {
    let table = tables.at(-1);
    const { cells, line, source } = row;
    const ownDate = table ? (cells[table.dateAt] ?? "") : "";
    const continues = Boolean(ownDate && (parseDate(ownDate, true) || isDateLike(ownDate)));
    if (table && !waiting && !continues && sharesDate(row, table)) {
      const previous = table.rows[table.rows.length - 1].cells;
      const filled = cells.map((cell, at) => cell || (isDateLike(previous[at] ?? "") ? previous[at] : ""));
      table.rows.push({ source, line, cells: filled, title });
      continue;
    }
    const dateAt =
      table && continues && !waiting ? table.dateAt : dateColumn(row, waiting ?? table?.headings);
    const isReading =
      table && !waiting
        ? continues
        : dateAt === 0 || (dateAt > 0 && (hasFigure(row, dateAt) || namesDates(waiting?.[dateAt] ?? "")));
    if (!isReading || (cells.length === 1 && !waiting && parseDate(cells[0])?.wholeMonth && !table)) {
      above.push(row);
      if (couldBeHeader(row)) waiting = cells;
      continue;
    }
    const header = waiting ? headerIn(above, dateAt) : null;
    if (!table || (header && startsAnother(header.headings, dateAt, table))) {
      let before = above.slice(0, header?.first);
      const isFalseStart =
        table &&
        table.rows.length <= LONGEST_FALSE_START &&
        tables.length === 1 &&
        !namesDates(table.headings[table.dateAt] ?? "") &&
        table.headings.join() !== header?.headings.join() &&
        !table.headings.some(unitIn);
      if (table && (isFalseStart || !table.rows.some((dated) => hasFigure(dated, Number(table?.dateAt))))) {
        tables.pop();
        before = rows.slice(
          Math.max(blockStart, index - LONGEST_TITLE),
          index - above.length + (header?.first ?? 0),
        );
      } else {
        setAside(table, before);
        blockStart = index - above.length;
      }
      title = preamble = [tab, ...textOf(before)].filter(Boolean);
      tables.push(
        (table = { name, delimiter, headings: header?.headings ?? [], dateAt, rows: [], undated: [] }),
      );
      above = header
        ? above.slice(header.last + 1)
        : before.filter((other) => other.cells.length === cells.length && !/^\D+$/.test(other.cells[0]));
    }
    if (above.length) {
      setAside(table, above);
      const subtitles = above.filter((other) => other.cells.length === 1 && other.cells[0].length < 40);
      if (subtitles.length) title = [...preamble, ...textOf(subtitles)];
      above = [];
    }
    waiting = undefined;
    table.rows.push({ source, line, cells, title });
  }
  setAside(tables.at(-1), above);
  // A footnote may name the clock or a multiplier.
  tables.at(-1)?.rows[0].title.push(...textOf(above).filter((text) => clockIn(text) || multiplierIn(text)));
  return tables.filter(
    ({ rows, headings, dateAt }) => headings.some(unitIn) || rows.some((row) => hasFigure(row, dateAt)),
  );
}
