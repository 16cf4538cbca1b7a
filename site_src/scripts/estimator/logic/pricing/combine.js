/** Adds several bills into one, line by line. */

import { sumOf } from "../../../billing/evaluate.js";
import { decimalText, exact, money, sum } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { groupBy } from "../../../usage/lists.js";

/** @import { Bill, Line } from "../../../billing/types.js" */

/** @template T @param {T[]} items @param {(item: T) => unknown[]} key */
const grouped = (items, key) => [...groupBy(items, (item) => JSON.stringify(key(item))).values()];

/** @template {{from: string, to: string}} T @param {T[]} items In order. */
const spanning = (items) => ({ ...items[0], to: items[items.length - 1].to });

/** @param {Line[]} lines */
function merged(lines) {
  return grouped(lines, (line) => [line.id, line.unit, line.unit && line.printed, line.own]).map((same) => ({
    ...spanning(same),
    quantity: decimalText(sum(same.map((line) => exact(line.quantity)))),
    amount: money(sumOf(same)),
    why: same.every((line) => line.why === same[0].why) ? same[0].why : null,
  }));
}

/** @param {Bill[]} bills In order. @returns {Bill} */
export function combine(bills) {
  if (bills.length === 1) return bills[0];
  const lines = merged(bills.flatMap((bill) => bill.lines));
  const extras = merged(bills.flatMap((bill) => bill.extras));
  const missing = bills.flatMap((bill) => bill.missing);
  const versions = bills.flatMap((bill) => bill.versions);
  return {
    ...spanning(bills),
    total: money(sumOf(lines)),
    complete: !missing.length,
    lines,
    missing: grouped(missing, (charge) => [charge.name, charge.why]).map(spanning),
    quantities: [],
    versions: grouped(versions, (version) => [version.id, version.riders_of]).map(spanning),
    notes: unique(bills.flatMap((bill) => bill.notes)),
    extras,
    whole_total: extras.length ? money(sumOf([...lines, ...extras])) : null,
    includes_energy: bills.some((bill) => bill.includes_energy),
  };
}
