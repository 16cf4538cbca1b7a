/** Turns a table into one series for each column of figures and each group of rows. */

import { DAY, grainOf, wallAt } from "../calendar.js";
import { UsageError, quoted } from "../interview.js";
import { checkLimit } from "../limits.js";
import { groupBy, spread } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { isBlank, plainDigits, provenMark, splitFigure } from "../numbers.js";
import { FOREIGN_UNIT, unitIn, words } from "../units.js";
import { QUALITY_HEADING, groupRows } from "./labels.js";
import { lengthIn, placed, timedRows, usualSeconds } from "./placing.js";
import { readStamps } from "./stamps.js";
import { unitInTitle } from "./tables.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock, Preview, Series } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @import { Strand } from "./placing.js" */

export const PREVIEW_ROWS = 4;
const UNIT_HEADING = /^((usage|consumption|energy|demand|reading) )?(units?|uom|unite)( of measure(ment)?)?$/;
const LENGTH_HEADING = /\b(duration|length|days|minutes)\b|^interval$/;
const NUMBERED_LABEL =
  /\b(channel|register|tier|band|tou|period|phase|leg|circuit|device|sensor|meter|site|account|premise)\b/;

/** What each column's cells are, apart from those of time. @param {Table} table @param {number[]} free */
function columnKinds({ headings, rows }, free) {
  const samples = headings.map((_, at) =>
    free.includes(at)
      ? spread(rows.map(({ cells }) => cells[at] ?? "").filter((cell) => !isBlank(cell)))
      : [],
  );
  const kindOf = (/** @type {number} */ at) => {
    const [name, cells] = [words(headings[at]), samples[at]];
    const figures = cells.filter(splitFigure).length;
    const { against, saysUse, measure, dial } = cluesIn(headings[at]);
    const namesFigures = unitIn(name) || saysUse || measure || dial;
    if (!cells.length) return "empty";
    if (
      LENGTH_HEADING.test(name) &&
      !unitIn(name) &&
      !/degree/.test(name) &&
      cells.every((cell) => lengthIn(cell, name))
    )
      return "length";
    if (!figures && (UNIT_HEADING.test(name) || cells.every((cell) => cell.length < 6 && unitIn(cell))))
      return "unit";
    if (
      NUMBERED_LABEL.test(name) &&
      (against === "a label" || (!namesFigures && !name.includes(" ")) || name === "register") &&
      cells.every((cell) => !/[.,]/.test(cell)) &&
      new Set(cells).size < Math.max(2, cells.length)
    )
      return "text";
    return figures * 2 > cells.length || (figures && namesFigures) || (unitIn(name) && !against)
      ? "figure"
      : "text";
  };
  const kinds = groupBy(free, kindOf);
  const [figures, texts, units, lengths] = /** @type {const} */ (["figure", "text", "unit", "length"]).map(
    (kind) => kinds.get(kind) ?? [],
  );
  return { figures, texts, units, lengths, samples };
}

/**
 * Whether 1,250 or 1.250 has decimals.
 * @param {string[]} own Figures from the column. @param {string | null} others What the table's other figures prove.
 * @param {string} delimiter @param {boolean} isTooSmall Whether decimals would make the figures implausible.
 */
function markEvidence(own, others, delimiter, isTooSmall) {
  const example = own.find((figure) => /[.,]/.test(figure));
  const proven = provenMark(own);
  if (!example || proven) return { example, mark: proven ?? "." };
  const besideHundreds = own.some((figure) => /^\d{3}$/.test(figure));
  if (example.includes(","))
    return {
      example,
      mark:
        others === "." || (besideHundreds && delimiter !== ";" && !others)
          ? "."
          : besideHundreds || isTooSmall
            ? null
            : others,
    };
  return {
    example,
    mark: besideHundreds || isTooSmall || others === "," || (delimiter === ";" && !others) ? null : ".",
  };
}

/** @param {ReturnType<typeof markEvidence>} evidence @param {string} id @param {Interview} interview */
function settleMark({ example, mark }, id, interview) {
  if (!example || provenMark([example])) return mark ?? ".";
  const [own, other] = example.includes(",") ? [",", "."] : [".", ","];
  const choices = [
    [other, `${example.replace(own, "")} (the mark separates thousands)`],
    [own, `${Number(example.replace(own, "."))} (the mark starts the decimals)`],
  ];
  return mark
    ? interview.offer(id, `${quoted(example)} means`, choices, mark)
    : interview.ask(id, `What does ${quoted(example)} mean in this file?`, choices);
}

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

/** @param {Table} table @param {Preview} preview @param {Clock} clock @param {Interview} interview @returns {Series[]} */
export function seriesIn(table, preview, clock, interview) {
  const { headings, rows } = table;
  const overlong = rows.find(
    ({ cells }) =>
      cells.length > headings.length &&
      !cells.slice(headings.length).every((cell) => isBlank(cell) || !/^\d/.test(cell)),
  );
  if (overlong) {
    const hint = table.delimiter === "," ? " A figure with a comma in it needs quotation marks." : "";
    throw new UsageError(`This row has more cells than the table has columns.${hint}`, overlong);
  }
  if (table.dropped?.length) interview.note(`Not used: ${table.dropped.slice(0, 6).map(quoted).join(", ")}.`);
  const timing = readStamps(table, clock, interview);
  const { figures, texts, units, lengths, samples } = columnKinds(
    table,
    headings.map((_, at) => at).filter((at) => !timing.roles.has(at)),
  );
  checkLimit("columns or channels of figures", figures.length);
  const { groups, labelColumns, sharedLabels } = groupRows(table, timing, texts, figures, units, clock);
  const qualityAt = texts.find((at) => QUALITY_HEADING.test(words(headings[at]))) ?? -1;
  /** @type {[number[], string][]} */
  const described = [
    [units, "Unit"],
    [lengths, "Length"],
    [labelColumns, "Tells rows apart"],
  ];
  for (const [at, role] of [
    ...timing.roles,
    ...described.flatMap(([columns, role]) => columns.map((at) => /** @type {const} */ ([at, role]))),
  ]) {
    if (at >= 0) Object.assign(preview.columns[at], { role, used: role !== "Not used" });
  }
  const digitsIn = (/** @type {string[]} */ cells) =>
    cells.flatMap((cell) => splitFigure(cell)?.digits ?? []);
  const tableMark = provenMark(figures.flatMap((at) => digitsIn(samples[at])));
  const title = rows[0].title;
  const context = cluesIn([...title.filter((text) => text.length < 60).slice(-3), ...sharedLabels].join(" "));
  const titleUnit = unitInTitle(title);
  const localTimes = timing.stamps.map(({ wall, offset }) =>
    offset === null ? wall : wallAt(clock, wall - offset),
  );

  return figures.flatMap((at, order) => {
    const cell = (/** @type {number} */ row) => rows[row].cells[at] ?? "";
    const headingClues = cluesIn(headings[at]);
    const isLabelled = (/** @type {number} */ unitAt) =>
      unitAt === at + 1 || (unitAt === at - 1 && !figures.includes(at - 2));
    const unitAt =
      unitIn(headings[at]) || headingClues.against
        ? -1
        : (units.find(isLabelled) ?? (headingClues.saysUse || figures.length === 1 ? units[0] : -1));
    const lengthAt = lengths.find((other) => other > at) ?? lengths.at(-1) ?? -1;
    const parsed = rows.map((_, row) => splitFigure(cell(row)));
    const unitText = (/** @type {number} */ row) =>
      (parsed[row]?.unit || (rows[row].cells[unitAt] ?? "")).toLowerCase();
    const digits = parsed.flatMap((figure) =>
      figure && /[.,]|^\d{3}$/.test(figure.digits) ? figure.digits : [],
    );

    return groups.flatMap((group) => {
      const byUnit = groupBy(
        group.rows.filter((row) => !isBlank(cell(row))),
        unitText,
      );
      // A unit that is written on some rows only serves the rest.
      if (byUnit.size === 2 && byUnit.has("")) {
        const written = [...byUnit.keys()].join("");
        byUnit
          .set(
            written,
            [...byUnit.values()].flat().sort((a, b) => a - b),
          )
          .delete("");
      }
      checkLimit("columns or channels of figures", byUnit.size);
      return Array.from(byUnit, ([written, filled]) => {
        const unit = unitIn(written) ?? unitIn(headings[at]) ?? unitIn(group.label);
        const clues = cluesIn(
          `${headings[at]} ${group.label}${unit && !unitIn(headings[at] + group.label) ? ` ${unit.symbol}` : ""}`,
        );
        if (!unit && written && (FOREIGN_UNIT.test(words(written)) || byUnit.size > 1))
          clues.against = `in ${written}, which no Alberta tariff uses`;
        if (group.division && !clues.whole)
          Object.assign(clues, {
            partOf: `${group.division} of ${headings[at]}`,
            part: group.label,
            plain: headingClues.plain,
          });
        /** @type {Strand} */
        const strand = {
          table,
          timing,
          at,
          rows: byUnit.size > 1 ? filled : group.rows,
          filled,
          lengthAt,
          qualityAt,
          decimalMark: () => settleMark(evidence, order ? `decimal.${at}` : "decimal", interview),
        };
        const seconds = usualSeconds(timedRows(strand));
        const isTooSmall =
          seconds > 20 * DAY &&
          (!unit || unit.symbol === "kWh") &&
          !clues.perDay &&
          clues.flow !== "export" &&
          digits.every((figure) => parseInt(figure) < 100);
        const evidence = markEvidence(digits, tableMark, table.delimiter, isTooSmall);
        const inOrder = filled.filter((row) => parsed[row]).sort((a, b) => localTimes[a] - localTimes[b]);
        const guess = evidence.mark ?? (evidence.example?.includes(",") ? "." : ",");
        return {
          name: [columnName(table, at), group.label, byUnit.size > 1 && (unit?.symbol ?? written)]
            .filter(Boolean)
            .join(", "),
          heading: headings[at],
          meter: group.meter,
          preview,
          previewAt: at,
          clues,
          context,
          statedForm: null,
          unit,
          titleUnit,
          grain: grainOf(seconds),
          seconds,
          times: inOrder.map((row) => localTimes[row]),
          figures: inOrder.map((row) => Number(plainDigits(parsed[row]?.digits ?? "", guess))),
          read: (/** @type {boolean} */ asDial) => placed(strand, asDial, clock, interview),
        };
      });
    });
  });
}
