/** How a bill's groups, total and figures are named. */

import { sumOf } from "../../../billing/evaluate.js";
import { decimalText, money, parseFigure } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { GROUP_NAMES, counted, inSentence, listed, number, shortDay, span, year } from "./format.js";

/** @import { Bill, Line, Missing } from "../../../billing/types.js" */
/** @import { Estimate } from "../pricing/estimate.js" */

/** @param {Line[]} lines */
export function byGroup(lines) {
  return Object.keys(GROUP_NAMES)
    .map((group) => ({ group, lines: lines.filter((line) => line.group === group) }))
    .filter((grouped) => grouped.lines.length)
    .map((grouped) => ({ ...grouped, amount: money(sumOf(grouped.lines)) }));
}

/** @param {Bill} bill */
export const totalName = (bill) => (bill.includes_energy ? "Delivery and energy total" : "Delivery total");

/** @param {Bill} bill */
export function extraNames({ extras }) {
  const names = /** @type {Record<string, string>} */ ({
    energy: "energy price",
    "retailer-fee": "retailer’s fee",
  });
  return listed(extras.map(({ id, name }) => names[id] ?? name));
}

/** @param {Estimate} estimate @param {Bill} bill */
export function totalLabel({ periods }, bill) {
  const { lines, missing } = bill;
  const count = lines.length && unique(missing.map((charge) => charge.name)).length;
  return [
    totalName(bill) + (periods.length > 1 ? ` of ${periods.length} bills` : ""),
    lines.some((line) => line.own) && "with your figures",
    count && `without ${counted(count, "missing charge")}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** Its own dates, where they are not the bill's. @param {Bill} bill @param {Line | Missing} item */
export const ownDates = (bill, item) =>
  item.from === bill.from && item.to === bill.to ? "" : span(item, shortDay);

/** "Billing demand: 108 kVA, set by: ratchet". @param {Bill} bill */
export function demandSentences({ quantities, versions }) {
  return quantities.map(({ name, value, unit, rule, version }) => {
    const which = versions.length > 1 ? ` (${year(version)} version)` : "";
    return `${name}${which}: ${number(value)} ${unit}.${rule ? ` Set by: ${inSentence(rule)}.` : ""}`;
  });
}

/** The figures that the visitor gave, in words. @param {Estimate} estimate */
export function figuresGiven({ asks, request }) {
  return asks.flatMap(({ name, label, unit }) => {
    const value = parseFigure(request.inputs?.[name] ?? "");
    return value ? { name, label, text: `${number(decimalText(value), 10)} ${unit ?? ""}`.trim() } : [];
  });
}
