/** Turns a table into one series for each column of figures and each group of rows. */

import { DAY, grainOf, wallAt } from "../calendar.js";
import { quoted } from "../interview.js";
import { checkLimit } from "../limits.js";
import { groupBy, median, sortedDistinct, steps } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { isBlank, plainDigits, provenMark, splitFigure } from "../numbers.js";
import { FOREIGN_UNIT, unitIn, words } from "../units.js";
import { QUALITY_HEADING, groupRows } from "./labels.js";
import { columnKinds } from "./column-kinds.js";
import { checkWidths, markEvidence, settleMark } from "./decimal-marks.js";
import { placed, timedRows, usualSeconds } from "./placing.js";
import { readStamps } from "./stamps.js";
import { unitInTitle } from "./tables.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock, Preview, Series } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @import { Group } from "./labels.js" */
/** @import { Strand } from "./placing.js" */

export const PREVIEW_ROWS = 4;

/** @param {Table} table @param {number} at */
function columnName({ headings }, at) {
  if (!headings[at]) return `Column ${at + 1}`;
  return headings.indexOf(headings[at]) === headings.lastIndexOf(headings[at])
    ? headings[at]
    : `${headings[at]} (column ${at + 1})`;
}

/** @param {Table} table @returns {Preview} */
export const previewOf = (table) => ({
  name: table.name,
  columns: table.headings.map((_, at) => ({ heading: columnName(table, at), role: "Not used", used: false })),
  rows: table.rows.slice(0, PREVIEW_ROWS).map(({ cells }) => table.headings.map((_, at) => cells[at] ?? "")),
  count: table.rows.length,
});

/** @param {Preview} preview @param {Iterable<number>} columns @param {(at: number) => string} roleOf */
function showRoles(preview, columns, roleOf) {
  for (const at of columns)
    if (at >= 0) Object.assign(preview.columns[at], { role: roleOf(at), used: roleOf(at) !== "Not used" });
}

/** The column that gives another's unit, or -1. @param {string} heading @param {number} at @param {ReturnType<typeof columnKinds>} kinds */
function unitColumnFor(heading, at, { units, figures }) {
  const { against, saysUse } = cluesIn(heading);
  if (unitIn(heading) || against) return -1;
  const beside = units.find(
    (unitAt) => unitAt === at + 1 || (unitAt === at - 1 && !figures.includes(at - 2)),
  );
  return beside ?? (saysUse || figures.length === 1 ? units[0] : undefined) ?? -1;
}

/** A unit that is written on some rows only serves the rest. @param {number[]} rows @param {(row: number) => string} unitText */
function rowsByUnit(rows, unitText) {
  const byUnit = groupBy(rows, unitText);
  checkLimit("columns or channels of figures", byUnit.size);
  return byUnit.size === 2 && byUnit.has("") ? new Map([[[...byUnit.keys()].join(""), rows]]) : byUnit;
}

/** @param {string} heading @param {Group} group @param {string} unitText As the cells write it. @param {boolean} hasOtherUnits */
function wordingOf(heading, { label, division }, unitText, hasOtherUnits) {
  const unit = unitIn(unitText) ?? unitIn(heading) ?? unitIn(label);
  const clues = cluesIn(`${heading} ${label} ${unit && !unitIn(`${heading} ${label}`) ? unit.symbol : ""}`);
  if (!unit && unitText && (FOREIGN_UNIT.test(words(unitText)) || hasOtherUnits))
    clues.against = `in ${unitText}, which no Alberta tariff uses`;
  if (division && /^(on|off)$/i.test(label)) clues.band = cluesIn(`${label} peak`).band;
  // Under a heading such as "Band", any name is a part's.
  if (division && !cluesIn(label).whole)
    Object.assign(clues, { partOf: `${division} of ${heading}`, part: label, plain: cluesIn(heading).plain });
  return { unit, clues };
}

/** @param {Table} table @param {Preview} preview @param {Clock} clock @param {Interview} interview @returns {Series[]} */
export function seriesIn(table, preview, clock, interview) {
  const { headings, rows, dropped = [] } = table;
  checkWidths(table);
  if (dropped.length) interview.note(`Not used: ${dropped.slice(0, 6).map(quoted).join(", ")}.`);
  const timing = readStamps(table, clock, interview);
  const kinds = columnKinds(
    table,
    [...headings.keys()].filter((at) => !timing.roles.has(at)),
  );
  const { figures, texts, units, lengths, samples } = kinds;
  checkLimit("columns or channels of figures", figures.length);
  const { groups, labelColumns, sharedLabels } = groupRows(table, timing, texts, figures, units, clock);
  showRoles(preview, timing.roles.keys(), (at) => String(timing.roles.get(at)));
  showRoles(preview, units, () => "Unit");
  showRoles(preview, lengths, () => "Length");
  showRoles(preview, labelColumns, () => "Tells rows apart");
  const qualityAt = texts.find((at) => QUALITY_HEADING.test(words(headings[at]))) ?? -1;
  const tableMark = provenMark(
    figures.flatMap((at) => samples[at].flatMap((cell) => splitFigure(cell)?.digits ?? [])),
  );
  const { title } = rows[0];
  const shared = {
    preview,
    context: cluesIn([...title.filter((text) => text.length < 60).slice(-3), ...sharedLabels].join(" ")),
    titleUnit: unitInTitle(title),
    statedForm: null,
    isForPeriods: Boolean(timing.ends) || timing.wholeMonths,
  };
  const localTimes = timing.stamps.map(({ wall, offset }) =>
    offset === null ? wall : wallAt(clock, wall - offset),
  );

  // A band may have few rows of its own, so it takes the table's spacing.
  const step =
    groups.length > 1 && !timing.ends
      ? median(steps(sortedDistinct(timing.stamps.map(({ wall }) => wall))))
      : NaN;
  const bandTiming = step <= DAY ? { ...timing, length: timing.length || step } : timing;

  return figures.flatMap((at, order) => {
    const heading = headings[at];
    const unitAt = unitColumnFor(heading, at, kinds);
    const lengthAt = lengths.find((other) => other > at) ?? lengths.at(-1) ?? -1;
    const parsed = rows.map(({ cells }) => splitFigure(cells[at] ?? ""));
    const unitText = (/** @type {number} */ row) =>
      (parsed[row]?.unit || (rows[row].cells[unitAt] ?? "")).toLowerCase();
    const digits = [...new Set(parsed.map((figure) => figure?.digits ?? ""))].filter((figure) =>
      /[.,]|^\d{3}$/.test(figure),
    );
    const areSmall = digits.every((figure) => parseInt(figure) < 100);
    const marks = [false, true].map((isTooSmall) =>
      markEvidence(digits, tableMark, table.delimiter, isTooSmall),
    );

    return groups.flatMap((group) => {
      const byUnit = rowsByUnit(
        group.rows.filter((row) => parsed[row] || !isBlank(rows[row].cells[at] ?? "")),
        unitText,
      );
      const isMixed = byUnit.size > 1;
      return Array.from(byUnit, ([written, filled]) => {
        const { unit, clues } = wordingOf(heading, group, written, isMixed);
        /** @type {Strand} */
        const strand = {
          table,
          timing: group.label && clues.partOf ? bandTiming : timing,
          at,
          rows: isMixed ? filled : group.rows,
          filled,
          lengthAt,
          qualityAt,
        };
        const seconds = usualSeconds(timedRows(strand));
        const isMonthOfKwh =
          seconds > 20 * DAY && (!unit || unit.symbol === "kWh") && !clues.perDay && clues.flow !== "export";
        const evidence = marks[Number(isMonthOfKwh && areSmall)];
        const likelyMark = evidence.mark ?? (evidence.example?.includes(",") ? "." : ",");
        const inOrder = filled.filter((row) => parsed[row]).sort((a, b) => localTimes[a] - localTimes[b]);
        return {
          ...shared,
          name: [columnName(table, at), group.label, isMixed && (unit?.symbol ?? written)]
            .filter(Boolean)
            .join(", "),
          heading,
          meter: group.meter,
          previewAt: at,
          clues,
          unit,
          grain: grainOf(seconds),
          seconds,
          times: inOrder.map((row) => localTimes[row]),
          figures: inOrder.map((row) => Number(plainDigits(parsed[row]?.digits ?? "", likelyMark))),
          read: (/** @type {boolean} */ asDial) =>
            placed(
              strand,
              settleMark(evidence, order ? `decimal.${at}` : "decimal", interview),
              asDial,
              clock,
              interview,
            ),
        };
      });
    });
  });
}
