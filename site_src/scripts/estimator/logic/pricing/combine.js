/** Adds several bills into one, line by line. */

import { sumOf } from "../../../billing/extras.js";
import { decimalText, exact, money, sum } from "../../../billing/exact.js";
import { groupBy } from "../../../usage/lists.js";

/** @import { Bill, Line } from "../../../billing/types.js" */

/** @template T @param {T[]} items @param {(item: T) => unknown[]} key */
const grouped = (items, key) => [...groupBy(items, (item) => JSON.stringify(key(item))).values()];

/** @template {{from: string, to: string}} T @param {T[]} items In order. */
const spanning = (items) => ({ ...items[0], to: items[items.length - 1].to });

/** @param {Line[]} lines */
function merged(lines) {
  return grouped(lines, (line) => [
    line.id,
    line.unit,
    line.unit && line.printed,
    line.own,
    line.assumed,
  ]).map((same) => ({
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
  const remarks = grouped(
    bills.flatMap((bill) => bill.remarks),
    (remark) => [remark.message],
  ).map(([first]) => first);
  const versions = bills.flatMap((bill) => bill.versions);
  return {
    ...spanning(bills),
    total: money(sumOf(lines)),
    complete: bills.every((bill) => bill.complete),
    assumed: bills.some((bill) => bill.assumed),
    lines,
    missing: grouped(missing, (charge) => [charge.name, charge.why]).map(spanning),
    quantities: [],
    versions: grouped(versions, (version) => [version.id, version.riders_of, version.assumed]).map(spanning),
    remarks,
    notes: remarks.map(({ message }) => message),
    extras,
    whole_total: extras.length ? money(sumOf([...lines, ...extras])) : null,
    includes_energy: bills.some((bill) => bill.includes_energy),
  };
}
