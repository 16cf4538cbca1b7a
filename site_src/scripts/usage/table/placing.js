/** Gives the figures in some rows of one column their exact values and their places in time. */

import { DAY, HOUR, MINUTE, grainOf } from "../calendar.js";
import { UsageError, counted, quoted } from "../interview.js";
import { commonest, median, sortedDistinct, steps, sum } from "../lists.js";
import { amountOf, isBlank, plainDigits, splitFigure } from "../numbers.js";
import { words } from "../units.js";
import { isTotalRow } from "./blocks.js";
import { dayInstants, daySpans } from "./day-spans.js";
import { clockInstants, intervalSpans } from "./interval-spans.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock, Grain, Placed, Where } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @import { Timing } from "./stamps.js" */

/**
 * A length of 0 is unstated. A row is not `used` if its figure is blank or zero.
 * @typedef {Timing & {places: Where[], lengths: number[], used: boolean[], hasTimes: boolean}} TimedRows
 */
/** @typedef {{grain: Grain, fixedOffset: number | null, spans: (number[] | null)[]}} Spans */

/**
 * Some rows of one column of figures.
 * @typedef {object} Strand
 * @property {Table} table
 * @property {Timing} timing
 * @property {number} at
 * @property {number[]} rows Indexes, with those of blank cells.
 * @property {number[]} filled
 * @property {number} lengthAt A column of lengths, or -1.
 * @property {number} qualityAt A column that marks estimates, or -1.
 */

/** A reading's stated length in seconds, or 0. @param {string} cell @param {string} heading */
export function lengthIn(cell, heading) {
  const match = /^(\d+) ?(?:(m|h|d|s)[a-z]*)?$/i.exec(cell);
  if (!match || /^\d+ ?mo/i.test(cell)) return 0;
  const unit = match[2] ?? /\b(min|hour|day|sec)/.exec(words(heading))?.[1] ?? "";
  return Number(match[1]) * ({ m: MINUTE, h: HOUR, d: DAY, s: 1 }[unit.charAt(0).toLowerCase()] ?? 0);
}

/** Blank cells still show the spacing, unless their rows are there for another column's sake. @param {Strand} strand */
function spacedRows({ timing: { stamps, ends }, rows, filled }) {
  if (rows.length === filled.length || ends) return filled;
  const spacing = (/** @type {number[]} */ among) =>
    steps(sortedDistinct(among.map((row) => stamps[row].wall)));
  const [own, all] = [spacing(filled), spacing(rows)];
  const isRegular = own.length > 1 && new Set(own).size <= Math.max(1, own.length / 4);
  return isRegular && commonest(own) > 1.5 * commonest(all) ? filled : rows;
}

/** @param {Strand} strand @returns {TimedRows & {indexes: number[]}} */
export function timedRows(strand) {
  const { table, timing, at, lengthAt } = strand;
  const indexes = spacedRows(strand);
  const stamps = indexes.map((row) => timing.stamps[row]);
  const ends = timing.ends && indexes.map((row) => /** @type {typeof stamps} */ (timing.ends)[row]);
  const places = indexes.map((row) => table.rows[row]);
  return {
    ...timing,
    indexes,
    stamps,
    ends,
    places,
    hasTimes: stamps.some(
      ({ wall, timed }, row) =>
        timed && (wall % DAY || (ends && ends[row].wall % DAY) || timing.length || timing.marks === "end"),
    ),
    used: places.map(({ cells }) => /[1-9]/.test(cells[at] ?? "")),
    lengths: places.map(
      ({ cells }) =>
        timing.length || (lengthAt < 0 ? 0 : lengthIn(cells[lengthAt] ?? "", table.headings[lengthAt])),
    ),
  };
}

/** The usual length of the rows, as far as it shows before any question. @param {TimedRows} rows */
export function usualSeconds({ stamps, ends, lengths, hasTimes, wholeMonths }) {
  if (wholeMonths) return 30 * DAY + (ends ? median(ends.map(({ wall }, at) => wall - stamps[at].wall)) : 0);
  if (ends) {
    const between = median(ends.map(({ wall }, at) => wall - stamps[at].wall));
    return hasTimes ? between || DAY : Math.max(between, DAY);
  }
  const usual =
    lengths[0] ||
    median(steps(sortedDistinct(stamps.map(({ wall }) => wall)))) ||
    (hasTimes ? HOUR : 30 * DAY);
  // A meter that is read by hand is not read at the same time each day.
  return usual >= DAY - 4 * HOUR || !hasTimes ? Math.max(usual, DAY) : usual;
}

/** A figure with no date is a fault, unless it is a total. @param {Strand} strand @param {string} mark @param {Interview} interview */
function checkUndated({ table, at }, mark, interview) {
  const numberIn = (/** @type {string[]} */ cells) =>
    Number(plainDigits(splitFigure(cells[at] ?? "")?.digits ?? "", mark));
  const rows = table.undated.filter(({ cells }) => splitFigure(cells[at] ?? ""));
  const total = rows.length ? sum(table.rows.map(({ cells }) => numberIn(cells))) : 0;
  for (const row of rows) {
    const date = row.cells[table.dateAt];
    if (isTotalRow(row) || (table.rows.length > 1 && Math.abs(numberIn(row.cells) - total) < 1e-6 * total))
      continue;
    throw new UsageError(date ? `${quoted(date)} is not a date.` : "This row has a figure but no date.", row);
  }
  interview.noteLeftOut(rows, "of totals");
}

/** @param {TimedRows} timed @param {Clock} clock @param {Interview} interview @returns {Spans} */
function dialSpans(timed, clock, interview) {
  const grain = grainOf(usualSeconds(timed));
  const { instants, fixedOffset } =
    grain === "interval"
      ? clockInstants(timed, timed.ends ?? timed.stamps, clock, interview)
      : { instants: dayInstants(timed, clock), fixedOffset: null };
  return { grain, fixedOffset, spans: instants.map((instant) => [instant, instant]) };
}

/** @param {Strand} strand @param {string} mark The decimal mark. @param {boolean} asDial @param {Clock} clock @param {Interview} interview @returns {Placed} */
export function placed(strand, mark, asDial, clock, interview) {
  const { table, at, qualityAt } = strand;
  checkUndated(strand, mark, interview);
  const timed = timedRows(strand);
  const findSpans = asDial
    ? dialSpans
    : grainOf(usualSeconds(timed)) === "interval"
      ? intervalSpans
      : daySpans;
  const { grain, fixedOffset, spans } = findSpans(timed, clock, interview);
  /** @type {Placed["readings"]} */
  const readings = [];
  /** @type {Where[]} */
  const blanks = [];
  let estimates = 0;
  timed.indexes.forEach((index, order) => {
    const [row, span] = [table.rows[index], spans[order]];
    const cell = row.cells[at] ?? "";
    if (!span) return;
    if (isBlank(cell)) return void blanks.push(row);
    const figure = splitFigure(cell);
    const value = figure && amountOf(figure.digits, mark);
    if (value === null) {
      const heading = table.headings[at] ? ` under ${quoted(table.headings[at])}` : "";
      throw new UsageError(
        `${quoted(cell)}${heading} is not a number${figure ? " written like the others" : ""}.`,
        row,
      );
    }
    const quality = row.cells[qualityAt] ?? "";
    if (
      figure?.estimated ||
      /^(e|est\b.*|estimate.*)$/i.test(quality) ||
      (/^(y|yes|true)$/i.test(quality) && /estimat/i.test(table.headings[qualityAt]))
    )
      estimates++;
    readings.push({ start: span[0], end: span[1], value, where: row });
  });
  const hasOwnRows = timed.ends && strand.filled.length < strand.rows.length;
  const missing = hasOwnRows
    ? strand.rows.map((row) => table.rows[row]).filter(({ cells }) => isBlank(cells[at] ?? ""))
    : blanks;
  interview.noteLeftOut(
    missing,
    `with no reading${table.headings[at] ? ` under ${quoted(table.headings[at])}` : ""}`,
  );
  if (estimates)
    interview.note(
      `The total includes ${counted(estimates, "reading")} that the file marks as estimated, not measured.`,
    );
  return { grain, fixedOffset, readings };
}
