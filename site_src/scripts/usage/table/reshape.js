/** Turns other layouts into the usual one: a row for each time, with a whole date in one cell. */

import { REPEAT_MARK, isDateLike, parseDate, parseShortDate, parseTime, splitRange } from "../dates.js";
import { spread } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { isBlank, splitFigure } from "../numbers.js";
import { unitIn } from "../units.js";

/** @import { Budget } from "../limits.js" */
/** @import { Row } from "../sheets.js" */
/** @import { Table } from "./blocks.js" */

const YEAR = /\b(?:19|20)\d\d\b/;
const UNIT_HEADING = /^(units?|uom)$/i;
const FEWEST_HOURS = 23;
const LONGEST_PREAMBLE = 50;
const MOST_ROWS_ACROSS = 300;

/** Dates that run across a sheet are turned to run down it. @param {Row[]} rows @returns {Row[]} */
export function datesDown(rows) {
  const datesIn = (/** @type {Row} */ { cells }) => cells.filter(isDateLike).length;
  const first = rows
    .slice(0, LONGEST_PREAMBLE)
    .findIndex((row) => datesIn(row) >= 2 && !row.cells.some(splitFigure));
  if (first < 0 || rows.length - first > MOST_ROWS_ACROSS) return rows;
  const body = rows.slice(first).filter(({ cells }) => cells.length > 1);
  const dated = body[0].cells.flatMap((cell, at) => (isDateLike(cell) ? [at] : []));
  const figureRows = body.filter(({ cells }) => dated.some((at) => splitFigure(cells[at] ?? "")));
  if (!figureRows.length || figureRows.some(datesIn)) return rows;
  const { source, line } = figureRows[0];
  const headings = body.map(({ cells }) => cells.slice(0, dated[0]).join(" ").trim());
  const turned = dated.map((at) => body.map(({ cells }) => cells[at] ?? ""));
  return [
    ...rows.slice(0, first),
    ...[...(unitIn(headings[0]) ? [[headings[0]]] : []), ["Date", ...headings.slice(1)], ...turned].map(
      (cells) => ({ source, line, cells }),
    ),
  ];
}

/** Tables that stand side by side, each with its own dates under the same heading. @param {Table} table @returns {Table[]} */
export function sideBySide(table) {
  const { headings, dateAt, rows } = table;
  const starts = headings.flatMap((heading, at) =>
    heading && heading === headings[dateAt] && isDateLike(rows[0].cells[at] ?? "") ? [at] : [],
  );
  if (starts.length < 2 || starts[1] - starts[0] < 2) return [table];
  return starts.map((start, index) => {
    const cut = (/** @type {string[]} */ cells) => cells.slice(start, starts[index + 1]);
    const parts = [...rows, ...table.undated].map((row) => ({
      title: rows[0].title,
      ...row,
      cells: cut(row.cells),
    }));
    const own = cut(headings);
    return {
      ...table,
      dateAt: 0,
      headings: own.slice(0, own.findLastIndex(Boolean) + 1),
      rows: parts.filter(({ cells }) => isDateLike(cells[0] ?? "")),
      undated: parts.filter(({ cells }) => !isDateLike(cells[0] ?? "")),
    };
  });
}

/** A column for each time of day becomes a row for each. @param {Table} table @param {Budget} budget @returns {Table} */
export function hoursDown(table, budget) {
  const { headings, rows } = table;
  const numbers = headings.map(
    (heading) =>
      /^(?:he|hour(?: ending)?|hr|h|int(?:erval)?|period|p|kwh)?[ _]?(\d{1,4})(?: ?\(?kwh\)?)?$/i.exec(
        heading.replace(REPEAT_MARK, ""),
      )?.[1],
  );
  const times = headings.map((heading) => heading.replace(/ \(?k?wh?\)?$/i, ""));
  const labels = times.map(
    (time, at) => numbers[at] ?? (parseTime(splitRange(time)?.[0] ?? time) ? time : ""),
  );
  if (labels.filter(Boolean).length < FEWEST_HOURS) return table;
  const kept = headings.flatMap((heading, at) =>
    labels[at] || /total|sum|max|peak/i.test(heading) ? [] : [at],
  );
  const unit =
    unitIn(headings.filter((heading, at) => labels[at] || /total/i.test(heading)).join(" "))?.symbol ?? "";
  // Beside a month, the numbers are its days.
  if (parseDate(rows[0].cells[table.dateAt], true)?.wholeMonth) return table;
  const added = (rows.length + table.undated.length) * labels.filter(Boolean).length;
  budget.spend("rows", added);
  budget.spend("cells", added * kept.length);
  /** @template {Row} R @param {R} row */
  const unfold = (row) =>
    labels.flatMap((label, at) =>
      label && row.cells[at]
        ? [{ ...row, cells: [...kept.map((column) => row.cells[column] ?? ""), label, row.cells[at]] }]
        : [],
    );
  return {
    ...table,
    dateAt: kept.indexOf(table.dateAt),
    dropped: headings.filter((_, at) => !labels[at] && !kept.includes(at)),
    headings: [
      ...kept.map((at) => headings[at]),
      numbers.some(Boolean) ? "Interval" : "Time",
      `Usage ${unit}`.trim(),
    ],
    rows: rows.flatMap(unfold),
    undated: table.undated.flatMap(unfold),
  };
}

/** Months down and a column for each year become a row for each month. @param {Table} table @returns {Table} */
export function yearsDown(table) {
  const { headings, rows, dateAt } = table;
  const years = headings.map((heading, at) =>
    at === dateAt ? undefined : YEAR.exec(heading.replaceAll("_", " "))?.[0],
  );
  // Nothing says which of its two years a month of "2024/25" is in.
  if (headings.some((heading) => /(19|20)\d\d ?[-–/] ?\d\d/.test(heading))) return table;
  if (!years.some(Boolean) || !rows.every(({ cells }) => parseShortDate(cells[dateAt]))) return table;
  // One year beside a column with none is a comparison, and beside "Jan-26" it is not the rows' year.
  const isUse = (/** @type {string} */ heading) =>
    (unitIn(heading) || cluesIn(heading).saysUse || /^value$/i.test(heading)) && !cluesIn(heading).against;
  const others = headings.filter(
    (heading, at) => heading && !years[at] && at !== dateAt && !UNIT_HEADING.test(heading),
  );
  const hasNumbers = rows.some(({ cells }) => parseShortDate(cells[dateAt])?.number);
  if (new Set(years.filter(Boolean)).size < 2 && (hasNumbers || others.some(isUse))) return table;
  const measures = headings.map(
    (heading) => heading.replace(/\(?(19|20)\d\d\)?/, "").replace(/^[\s_-]+|[\s_-]+$/g, "") || "Usage",
  );
  const names = [...new Set(measures.filter((_, at) => years[at]))];
  const unitAt = headings.findIndex((heading) => UNIT_HEADING.test(heading));
  const unfolded = [...new Set(years.filter(Boolean))].sort().flatMap((year) => {
    const columns = [
      dateAt,
      unitAt,
      ...names.map((name) => measures.findIndex((measure, at) => measure === name && years[at] === year)),
    ];
    return rows
      .map((row) => ({ ...row, cells: [String(year), ...columns.map((at) => row.cells[at] ?? "")] }))
      .filter(({ cells }) => !cells.slice(3).every(isBlank));
  });
  const title = unitIn(headings[dateAt]) ? [...rows[0].title, headings[dateAt]] : rows[0].title;
  for (const row of unfolded) row.title = title;
  /** @template {Row} R @param {R} row */
  const withoutUnits = (row) => (unitAt < 0 ? { ...row, cells: row.cells.filter((_, at) => at !== 2) } : row);
  const header = withoutUnits({ ...rows[0], cells: ["Year", headings[dateAt] || "Month", "Unit", ...names] });
  const undated = table.undated.map((row) => ({
    ...row,
    cells: ["", row.cells[dateAt] ?? "", "", ...names.map(() => row.cells.findLast(splitFigure) ?? "")],
  }));
  return {
    ...table,
    dateAt: 1,
    dropped: others,
    headings: header.cells,
    rows: unfolded.map(withoutUnits),
    undated: undated.map(withoutUnits),
  };
}

/** A column of "start to end" becomes two. @param {Table} table @returns {Table} */
export function splitRanges(table) {
  const sample = spread(table.rows, 20);
  const column = table.headings.findIndex(
    (_, at) => sample.filter(({ cells }) => splitRange(cells[at] ?? "")).length * 2 > sample.length,
  );
  if (column < 0) return table;
  /** @param {string[]} cells @param {string[]} ends */
  const withEnds = (cells, ends) => [
    ...table.headings.slice(0, column).map((_, at) => cells[at] ?? ""),
    ...ends,
    ...cells.slice(column + 1),
  ];
  /** @template {Row} R @param {R} row */
  const split = (row) => ({
    ...row,
    cells: withEnds(row.cells, splitRange(row.cells[column] ?? "") ?? [row.cells[column] ?? "", ""]),
  });
  const zone = /\(.*\)/.exec(table.headings[column])?.[0] ?? "";
  return {
    ...table,
    dateAt: table.dateAt + Number(table.dateAt > column),
    headings: withEnds(table.headings, [`Start ${zone}`.trim(), "End"]),
    rows: table.rows.map(split),
    undated: table.undated.map(split),
  };
}
