/** What each column of a table holds, from its heading and its cells. */

import { DAY, HOUR, MINUTE } from "./calendar.js";
import { UsageError, quoted } from "./interview.js";
import { isBlank, splitFigure } from "./numbers.js";
import { FOREIGN_UNIT, isEnergy, unitIn, words } from "./units.js";

/** @import { Role } from "./types.js" */
/** @import { Table } from "./table.js" */

/**
 * A column of readings, and the columns that describe its cells.
 * @typedef {object} ValueColumn
 * @property {number} at
 * @property {string} name
 * @property {import("./units.js").Unit | null} unit
 * @property {number | undefined} unitAt
 * @property {number | undefined} lengthAt
 */

const NOT_USE =
  /[$¢%°]|\b(costs?|price|charges?|dollars?|cad|gst|tax|temp(erature)?|factor|pf|[km]?varh?|reactive|volt(s|age)?|amps?|co2|cout)\b|\bgj m3\b/;
const REACTIVE = /\b([km] ?)?va ?r ?h?\b|\breactive\b/;
const AVERAGE = /\b(per|average|avg)\b/;
const LABEL =
  /\b(id|no|number|account|site|meter|year|month|week(day)?|days?|hours?|quality|status|flag|code|rate|index|row|multiplier|interval|duration|amount|total|estimated?)\b/;
const USE =
  /\b(usage|use|used|consum\w+|consommation|energy|value|quantity|qty|volume|demand|load|import(ed)?|delivered)\b/;
const UNIT_HEADING = /^((usage|consumption) )?(units?|uom|unite)( of measure(ment)?)?$/;
const LENGTH_HEADING = /\b(duration|length|days|minutes)\b|^interval$/;
const METER_HEADING = /^(meter|site|account|service point|premise)( ?(id|no|number|name|serial( number)?))?$/;
const CHANNEL_HEADING = /\b(channel|direction|flow|register)\b/;

/** @param {string} label @returns {Role} */
export function roleIn(label) {
  const name = words(label);
  if (/\bnet\b/.test(name)) return "net";
  if (
    /\b(export\w*|generat\w+|produc(ed|tion)|solar|reverse|returned|feed in|to grid|surplus|outflow|out|sold)\b/.test(
      name,
    )
  ) {
    return "export";
  }
  // Utilities name flows from their own side: they deliver what is used and receive what is exported.
  if (/\b(received|rec)\b/.test(name) && !/\bfrom (the )?(grid|utility)\b/.test(name)) return "export";
  if (/\boff ?peak\b/.test(name)) return "off_peak";
  if (/\b(mid ?peak|shoulder)\b/.test(name)) return "mid_peak";
  return /\b(on ?)?peak\b(?! demand)/.test(name) ? "on_peak" : "use";
}

/** A reading's stated length in seconds, or 0. @param {string} cell @param {string} heading */
export function lengthIn(cell, heading) {
  const match = /^(\d+) ?(min|m\b|h|d|s)?/i.exec(cell);
  if (!match || !/^\d+ ?[a-z]*$/i.test(cell)) return 0;
  const unit = match[2] ?? /\b(min|hour|day|sec)/.exec(words(heading))?.[1] ?? "";
  return Number(match[1]) * ({ m: MINUTE, h: HOUR, d: DAY, s: 1 }[unit.charAt(0).toLowerCase()] ?? 0);
}

/** @param {Table} table @param {number[]} timingColumns */
export function describeColumns({ headings, rows, preamble }, timingColumns) {
  const names = headings.map(words);
  const free = names.map((_, at) => at).filter((at) => !timingColumns.includes(at));
  /** @param {number} at */
  const cellsOf = (at) =>
    [...new Set(rows.map(({ cells }) => cells[at] ?? ""))].filter((cell) => !isBlank(cell));
  const cells = names.map((_, at) => (free.includes(at) ? cellsOf(at) : []));
  const numeric = free.filter((at) => cells[at].some(splitFigure));
  const textual = free.filter((at) => cells[at].length && !numeric.includes(at));
  const unitColumns = textual.filter(
    (at) => UNIT_HEADING.test(names[at]) || cells[at].every((cell) => cell.length < 5 && unitIn(cell)),
  );
  const lengthColumns = free.filter((at) => LENGTH_HEADING.test(names[at]) && !unitIn(names[at]));
  const stated = new Set(
    preamble.flatMap((row) => row.cells.flatMap((cell) => (/[$¢]/.test(cell) ? [] : (unitIn(cell) ?? [])))),
  );
  /** @param {number[]} among @param {number} at */
  const nearest = (among, at) => among.find((other) => other > at) ?? among.at(-1);

  const possible = numeric.filter((at) => !NOT_USE.test(names[at]) && !lengthColumns.includes(at));
  const ownUnit = (/** @type {number} */ at) =>
    unitIn(headings[at]) ?? unitIn(splitFigure(cells[at][0])?.unit ?? "");
  const foreign = (/** @type {number} */ at) => FOREIGN_UNIT.test(names[at]);
  const saysUse = (/** @type {number} */ at) =>
    USE.test(names[at]) || roleIn(names[at]) !== "use" || unitColumns.includes(at + 1);
  const hasEnergy = possible.some(
    (at) => ownUnit(at) && isEnergy(ownUnit(at)) && roleIn(names[at]) !== "export",
  );
  let chosen = possible.filter(
    (at) => ownUnit(at) || (!foreign(at) && saysUse(at) && (!hasEnergy || roleIn(names[at]) === "export")),
  );
  const isAverage = (/** @type {number} */ at) => AVERAGE.test(names[at]) && isEnergy(ownUnit(at));
  if (!chosen.every(isAverage)) chosen = chosen.filter((at) => !isAverage(at));
  if (!chosen.length && possible.some(foreign)) {
    throw new UsageError(
      `The unit of ${quoted(headings[Number(possible.find(foreign))])} is not kWh, kW, kVA, GJ or m³.`,
    );
  }
  if (!chosen.length) chosen = possible.filter((at) => !LABEL.test(names[at]));
  if (!chosen.length) chosen = possible.filter((at) => !METER_HEADING.test(names[at]));
  if (!chosen.length)
    throw new UsageError(
      "No column of readings was found. Give it a heading such as kWh or GJ.",
      rows[0].line,
    );

  /** @type {ValueColumn[]} */
  const values = chosen.map((at) => {
    const repeated = headings.filter((heading) => heading === headings[at]).length > 1;
    return {
      at,
      name: headings[at] ? headings[at] + (repeated ? ` (column ${at + 1})` : "") : `Column ${at + 1}`,
      unit:
        ownUnit(at) ??
        (stated.size === 1 && !unitColumns.length && !/demand/.test(names[at]) ? [...stated][0] : null),
      unitAt: ownUnit(at) ? undefined : nearest(unitColumns, at),
      lengthAt: nearest(lengthColumns, at),
    };
  });
  const splitsRows = (/** @type {number} */ at) =>
    CHANNEL_HEADING.test(names[at]) ||
    (cells[at].length > 1 &&
      cells[at].length < 6 &&
      !/rate|tariff|plan/.test(names[at]) &&
      cells[at].some((cell) => cell.length < 30 && roleIn(cell) === "export"));
  return {
    values,
    unitlessDemand: possible
      .filter((at) => !chosen.includes(at) && /demand/.test(names[at]))
      .map((at) => headings[at]),
    reactive: numeric.filter((at) => REACTIVE.test(names[at])).map((at) => headings[at]),
    meterAt: free.findLast(
      (at) => METER_HEADING.test(names[at]) && cells[at].length > 1 && !chosen.includes(at),
    ),
    channelAt: free.find(
      (at) =>
        !chosen.includes(at) && cells[at].length < 20 && !/note|comment/.test(names[at]) && splitsRows(at),
    ),
  };
}
