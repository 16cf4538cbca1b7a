/** The utility's own documents for days that the archive does not hold. */

import { unique } from "../../../billing/lookup.js";

/** @typedef {{title: string, effective: string, sheets: string[], url: string}} Edition */

/**
 * Those dated within the days, and the one in force when they begin, if it is of that year.
 * @param {Edition[]} editions @param {{from: string, to: string}} days
 * @param {string} source The address of the sheet's page: utility/kind/code/…
 */
export function editionsFor(editions, { from, to }, source) {
  const [, kind, code] = source.split("/");
  const printing = editions
    .filter(({ sheets }) => !sheets.length || sheets.includes(kind) || sheets.includes(`${kind}/${code}`))
    .filter(({ effective }) => `${from.slice(0, 4)}-01-01` <= effective && effective <= to)
    .sort((a, b) => a.effective.localeCompare(b.effective));
  const inForce = printing.findLast(({ effective }) => effective <= from);
  return unique([...(inForce ? [inForce] : []), ...printing.filter(({ effective }) => effective > from)]);
}
