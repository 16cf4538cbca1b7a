/** Splits a table's rows by the labels that tell them apart: a meter, a band, a device or a direction. */

import { HOUR, instantsShowing } from "../calendar.js";
import { checkLimit } from "../limits.js";
import { groupBy } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { unitIn, words } from "../units.js";

/** @import { Clock } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @import { Timing } from "./stamps.js" */

/** @typedef {{at: number, heading: string, values: string[], distinct: string[], isMeter: boolean}} Label `at` is -1 for a title or a file. */
/** @typedef {{rows: number[], meter: string, label: string, division: string}} Group */

export const QUALITY_HEADING = /\b(quality|status|estimated?|est|actual|read(ing)? (type|code)|flag)\b/;
const METER_HEADING =
  /^(meter|site|account|service point|premise|building|location|property|facility)( ?(id|no|number|name|serial( number)?))?$|^(service )?address$/;
const CHANNEL_HEADING = /\b(channel|direction|flow|register)\b/;
const DIVISION_HEADING = /\b(period|band|tier|tou|time of use|phase|leg|block|step)\b/;
const REMARK_HEADING = /\b(notes?|comments?|remarks?|invoice|dst|weather)\b/;
const KIND_HEADING =
  /type|kind|category|service|utility|commodity|fuel|metric|measure|source|status|entity|consumption/;
const LONGEST_LABEL = 4;
const MOST_LABELS = 300;
const MOST_LABEL_COLUMNS = 12;

/** What sets each block's title apart from the others'. @param {Table} table */
function sectionNames({ rows }) {
  const titles = [...new Set(rows.map(({ title }) => title))];
  const uses = groupBy(
    titles.flatMap((title) => [...new Set(title)]),
    (text) => text,
  );
  const names = new Map(
    titles.map((title) => [
      title,
      title
        .filter((text) => Number(uses.get(text)?.length) < titles.length)
        .join(", ")
        .slice(0, 80),
    ]),
  );
  return rows.map(({ title }) => String(names.get(title)));
}

/** @param {Table} table @param {number[]} columns @returns {Label[]} */
function labelsOf(table, columns) {
  const { headings, rows } = table;
  /** @param {number} at @param {string} heading @param {string[]} values @param {boolean} isMeter */
  const label = (at, heading, values, isMeter) => ({
    at,
    heading,
    values,
    isMeter,
    distinct: [...new Set(values)],
  });
  return [
    ...columns.map((at) =>
      label(
        at,
        words(headings[at]),
        rows.map(({ cells }) => cells[at] ?? ""),
        METER_HEADING.test(words(headings[at])),
      ),
    ),
    label(-1, "title", sectionNames(table), false),
    label(
      -1,
      "file",
      rows.map(({ source }) => source),
      true,
    ),
  ].filter(({ heading }) => !REMARK_HEADING.test(heading));
}

/** Whether a label's own words show that its rows are not all the same kind of figure. @param {Label} label */
function statesKinds({ at, heading, distinct, isMeter }) {
  if (isMeter) return at >= 0 && distinct.filter(Boolean).length > 1;
  if (distinct.length > 20 || /rate|tariff|plan/.test(heading)) return false;
  if (CHANNEL_HEADING.test(heading)) return true;
  // A remark such as "solar panels fitted" labels nothing. Labels are short, and on every row.
  if (distinct.some((value) => /^(forecast|projected|budget)/i.test(value))) return true;
  if (
    distinct.some((value) => !value || words(value).split(" ").length > LONGEST_LABEL) ||
    (at >= 0 && !KIND_HEADING.test(heading))
  )
    return false;
  const kinds = distinct.map((value) => {
    const { flow, service, against } = cluesIn(value);
    return [
      flow === "import" ? "use" : flow,
      service === "gas",
      /forecast|earlier/.test(against),
      unitIn(value)?.base,
    ].join();
  });
  return new Set(kinds).size > 1;
}

/**
 * @param {Table} table @param {Timing} timing @param {number[]} columns Those that could be labels.
 * @param {number[]} figureColumns @param {number[]} unitColumns @param {Clock} clock
 */
export function groupRows(table, timing, columns, figureColumns, unitColumns, clock) {
  const { rows } = table;
  const labels = labelsOf(table, columns);
  const chosen = labels.filter(statesKinds);
  const keyOf = (/** @type {number} */ row) => chosen.map(({ values }) => values[row]).join("\n");
  const indexes = rows.map((_, row) => row);
  const nearAutumn = (/** @type {number} */ wall) =>
    [wall, wall - HOUR].some((time) => instantsShowing(clock, time).length > 1);
  /** Sets of rows that claim one time. @param {number[][]} sets @param {(row: number) => unknown} by */
  const clashing = (sets, by) =>
    sets.flatMap((set) => [...groupBy(set, by).values()].filter(({ length }) => length > 1));
  let clashes = clashing([indexes], (row) => timing.stamps[row].wall - (timing.stamps[row].offset ?? 0));
  clashes = clashes.filter((set) => set.length > 2 || !nearAutumn(timing.stamps[set[0]].wall));
  clashes = clashing(clashes, (row) => keyOf(row) + unitColumns.map((at) => rows[row].cells[at]));

  const surplus = (/** @type {number[][]} */ sets) => sets.reduce((count, set) => count + set.length - 1, 0);
  const differs = (/** @type {number[]} */ set) =>
    set.some((row) => figureColumns.some((at) => rows[row].cells[at] !== rows[set[0]].cells[at]));
  const isOneTime = clashes.length === 1 && clashes[0].length === rows.length;
  let spare = labels
    .filter(
      (label) => !chosen.includes(label) && label.distinct.length > 1 && !QUALITY_HEADING.test(label.heading),
    )
    .filter(
      ({ at, distinct }) =>
        distinct.length <= MOST_LABELS && (at < 0 || isOneTime || distinct.length < rows.length),
    )
    .slice(-MOST_LABEL_COLUMNS);
  while (clashes.length && spare.length) {
    // Downloads that overlap repeat each other, and are not two meters.
    const left = spare.map(({ at, values }) =>
      at < 0 && !clashes.some(differs) ? clashes : clashing(clashes, (row) => values[row]),
    );
    const least = Math.min(...left.map(surplus));
    if (least === surplus(clashes)) break;
    const winners = spare.filter((_, at) => surplus(left[at]) === least);
    const fewest = winners.reduce((a, b) => (b.distinct.length < a.distinct.length ? b : a));
    // A device's id and its name split the rows alike, and the name says more.
    chosen.push(
      fewest,
      ...winners.filter(
        (label) => label !== fewest && label.at >= 0 && label.distinct.length === fewest.distinct.length,
      ),
    );
    clashes = left[spare.indexOf(fewest)];
    spare = spare.filter((label) => !winners.includes(label));
  }

  const sets = chosen.length ? [...groupBy(indexes, keyOf).values()] : [indexes];
  checkLimit("columns or channels of figures", sets.length * figureColumns.length);
  const [meters, kinds] = [true, false].map((wanted) => chosen.filter(({ isMeter }) => isMeter === wanted));
  const telling = kinds.some(({ heading }) => !/\b(id|code|no)\b/.test(heading))
    ? kinds.filter(({ heading }) => !/\b(id|code|no)\b/.test(heading))
    : kinds;
  /** @param {Label[]} among @param {number} row */
  const nameOf = (among, row) =>
    among
      .map(({ at, values }) =>
        /^\d{1,2}$/.test(values[row]) && at >= 0 ? `${table.headings[at]} ${values[row]}` : values[row],
      )
      .filter(Boolean)
      .join(", ");
  const division = kinds.find(({ heading }) => DIVISION_HEADING.test(heading))?.heading ?? "";
  return {
    /** @type {Group[]} */
    groups: sets.map((set) => ({
      rows: set,
      meter: nameOf(meters, set[0]),
      label: nameOf(telling, set[0]),
      division,
    })),
    labelColumns: chosen.map(({ at }) => at),
    sharedLabels: labels
      .filter(
        ({ at, heading, distinct, isMeter }) =>
          at >= 0 && distinct.length === 1 && !isMeter && !/rate|tariff|plan/.test(heading),
      )
      .map(({ distinct }) => distinct[0]),
  };
}
