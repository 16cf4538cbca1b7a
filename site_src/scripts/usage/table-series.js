/** Turns a sheet's table into one series for each column, meter and channel. */

import { DAY, HOUR } from "./calendar.js";
import { describeColumns, lengthIn, roleIn } from "./columns.js";
import { daySpans } from "./day-spans.js";
import { intervalSpans } from "./interval-spans.js";
import { UsageError, counted, quoted } from "./interview.js";
import { groupBy, median, sortedDistinct, steps } from "./lists.js";
import { amountOf, decimalMark, isBlank, splitFigure } from "./numbers.js";
import { readStamps } from "./stamps.js";
import { findTable } from "./table.js";
import { FOREIGN_UNIT, isEnergy, unitIn, words } from "./units.js";

/** @import { Clock, Grain, Series } from "./types.js" */
/** @import { Interview } from "./interview.js" */

/** @typedef {import("./stamps.js").Timing & {lines: number[], lengths: number[]}} TimedRows A length of 0 is unstated. */
/** @typedef {{grain: Grain, fixedOffset: number | null, spans: number[][]}} Spans */

/** @param {TimedRows} rows */
function isInterval({ stamps, ends, lengths, hasTimes }) {
  const walls = stamps.map(({ wall }) => wall);
  if (!hasTimes) return false;
  if (ends) return median(ends.map(({ wall }, at) => wall - walls[at])) < DAY - HOUR;
  if (lengths[0]) return lengths[0] < DAY;
  return !(median(steps(sortedDistinct(walls))) >= DAY - 4 * HOUR);
}

/** @param {import("./sheets.js").Sheet} sheet @param {Clock} clock @param {Interview} interview @returns {Series[]} */
export function readTable(sheet, clock, interview) {
  const table = findTable(sheet, interview);
  const { headings, rows } = table;
  const timing = readStamps(table, interview);
  const { values, meterAt, channelAt, unitlessDemand, reactive } = describeColumns(table, timing.columns);
  for (const heading of unitlessDemand)
    interview.warn(`Left out ${quoted(heading)}. Add kW or kVA to its heading to use it.`);
  for (const heading of reactive)
    interview.warn(
      `Left out ${quoted(heading)}. Where a rate needs kVA, it comes from a kVA column or your power factor.`,
    );
  /** @param {number} row @param {number | undefined} column */
  const cell = (row, column) => (column === undefined ? "" : (rows[row].cells[column] ?? ""));
  const figures = values.map(({ at }) => rows.map((_, row) => splitFigure(cell(row, at))));
  const mark = decimalMark(
    figures.flat().flatMap((figure) => figure?.digits ?? []),
    table.delimiter,
    interview,
  );

  const energyColumns = values.filter(({ name, unit }) => isEnergy(unit) && roleIn(name) === "use");

  return values.flatMap(({ at, name, unit, unitAt, lengthAt }, column) => {
    const filled = rows.map((_, row) => row).filter((row) => !isBlank(cell(row, at)));
    const sharesRows = values.length > 1 && (energyColumns.length !== 1 || energyColumns[0].at !== at);
    const unitText = (/** @type {number} */ row) => figures[column][row]?.unit || cell(row, unitAt);
    const groups = groupBy(
      filled,
      (row) => `${cell(row, meterAt)}\n${cell(row, channelAt)}\n${unitText(row).toLowerCase()}`,
    );
    return [...groups.values()].flatMap((group) => {
      const [first] = group;
      const channel = cell(first, channelAt);
      const ownUnit = unitIn(unitText(first)) ?? unit ?? unitIn(channel);
      if (!ownUnit && (FOREIGN_UNIT.test(words(unitText(first))) || /var/i.test(unitText(first)))) {
        interview.warn(`Left out readings in ${quoted(unitText(first))}.`);
        return [];
      }
      // A blank cell still shows the spacing, unless the row is there for another column's sake.
      const spaced = groups.size === 1 && !sharesRows ? rows.map((_, row) => row) : group;
      /** @type {TimedRows} */
      const timed = {
        ...timing,
        stamps: spaced.map((row) => timing.stamps[row]),
        ends: timing.ends && spaced.map((row) => /** @type {TimedRows["stamps"]} */ (timing.ends)[row]),
        lines: spaced.map((row) => rows[row].line),
        lengths: spaced.map((row) =>
          lengthAt === undefined ? 0 : lengthIn(cell(row, lengthAt), headings[lengthAt]),
        ),
      };
      const findSpans = isInterval(timed) ? intervalSpans : daySpans;
      const [{ grain, fixedOffset, spans }, aside] = interview.aside((own) => findSpans(timed, clock, own));
      const readings = spaced.flatMap((row, index) => {
        if (isBlank(cell(row, at))) return [];
        const value = amountOf(figures[column][row]?.digits ?? "", mark);
        const { line } = rows[row];
        if (value === null) {
          const like = figures[column][row] ? " written like the others" : "";
          throw new UsageError(
            `${quoted(cell(row, at))} under ${quoted(name)} is not a number${like}.`,
            line,
          );
        }
        return [{ start: spans[index][0], end: spans[index][1], value, line }];
      });
      const blanks = spaced.filter((row) => isBlank(cell(row, at)));
      if (blanks.length)
        aside.warn(
          `Left out ${counted(blanks.length, "row")} with no reading, starting at line ${rows[blanks[0]].line}.`,
        );
      const label = channel ? `${name}, ${channel}` : name;
      return [
        {
          name: label,
          meter: cell(first, meterAt),
          role: roleIn(label),
          unit: ownUnit,
          grain,
          fixedOffset,
          readings,
          asides: [aside],
        },
      ];
    });
  });
}
