/** How a bill's groups, total and figures are named. */

import { sumOf } from "../../../billing/extras.js";
import { decimalText, money, parseFigure } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { GROUP_NAMES, counted, dollars, inSentence, listed, number, shortDay, span } from "./format.js";

/** @import { Bill, Line, Missing } from "../../../billing/types.js" */
/** @import { SourceDocument } from "../draft/catalogue.js" */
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

/** Delivery's own missing charges. @param {Bill} bill */
export const missingDelivery = ({ missing }) => missing.filter(({ group }) => group !== "extra");

/** @param {Bill} bill */
export function wholeName({ extras, includes_energy }) {
  const has = (/** @type {string} */ wanted) => extras.some(({ id }) => id === wanted);
  if ((has("energy") || includes_energy) && has("gst")) return "Whole bill";
  const names = {
    energy: "energy",
    "retailer-fee": "the retailer’s fee",
    gst: "GST",
    "export-credit": "exports",
  };
  return `With ${listed(Object.entries(names).flatMap(([id, name]) => (has(id) ? name : [])))}`;
}

/** What a total rests on and lacks, to follow its name. @param {Line[]} lines @param {Missing[]} missing */
function provisos(lines, missing) {
  const count = lines.length && unique(missing.map((charge) => charge.name)).length;
  const restsOn = [
    ...(lines.some((line) => line.own) ? ["your"] : []),
    ...(lines.some((line) => line.assumed) ? ["assumed"] : []),
  ];
  const said = [
    restsOn.length && `with ${listed(restsOn)} figures`,
    count && `without ${counted(count, "missing charge")}`,
  ];
  return said.map((words) => (words ? `, ${words}` : "")).join("");
}

/** @param {Pick<Estimate, "periods">} estimate */
const ofBills = ({ periods }) => (periods.length > 1 ? ` of ${periods.length} bills` : "");

/** @param {Pick<Estimate, "periods">} estimate @param {Bill} bill */
export const totalLabel = (estimate, bill) =>
  totalName(bill) + ofBills(estimate) + provisos(bill.lines, missingDelivery(bill));

/** @param {Pick<Estimate, "periods">} estimate @param {Bill} bill */
export function wholeLabel({ periods }, bill) {
  const name = wholeName(bill);
  const all = periods.length > 1 ? `${name}, all ${periods.length}` : name;
  return all + provisos([...bill.lines, ...bill.extras], bill.missing);
}

/** What exports earned, to stand beside the total. @param {Bill} bill */
export function exportSentence({ extras, remarks }) {
  const credits = extras.filter(({ id }) => id === "export-credit");
  const earned = credits.length
    ? [`Your exports earn ${dollars(money(sumOf(credits).neg()))} from your retailer, apart from delivery.`]
    : [];
  return [...earned, ...remarks.flatMap(({ kind, message }) => (kind === "export" ? message : []))].join(" ");
}

/** Each document that the bill rests on, and what it prices. @param {Bill} bill @param {Record<string, SourceDocument>} documents */
export function sourcesOf({ lines, extras }, documents) {
  const cited = [...lines, ...extras].filter((line) => line.document && !line.own);
  const main = lines.find((line) => cited.includes(line))?.document;
  return unique(cited.map((line) => line.document ?? "")).map((key) => {
    const own = cited.filter((line) => line.document === key);
    const names = own.map((line) => (key === main && line.group !== "extra" ? "Delivery" : line.name));
    return { charges: listed(unique(names)), document: documents[key] };
  });
}

/** Its own dates, where they are not the bill's. @param {Bill} bill @param {Line | Missing} item */
export const ownDates = (bill, item) =>
  item.from === bill.from && item.to === bill.to ? "" : span(item, shortDay);

/** "Billing demand: 108 kVA, set by: ratchet". @param {Bill} bill */
export function demandSentences({ quantities }) {
  return quantities.map((quantity) => {
    const { id, name, value, unit, rule } = quantity;
    const which =
      quantities.filter((other) => other.id === id).length > 1 ? ` (${span(quantity, shortDay)})` : "";
    return `${name}${which}: ${number(value)} ${unit}.${rule ? ` Set by: ${inSentence(rule)}.` : ""}`;
  });
}

/** The figures that the visitor gave, in words. @param {Estimate} estimate */
export function figuresGiven({ asks, request, draft }) {
  return asks.flatMap(({ name, label, unit }) => {
    const value = parseFigure(request.inputs?.[name] ?? "");
    if (!value) return [];
    const text = [number(decimalText(value), 10), unit, draft.examples.has(name) && "(example)"];
    return { label, text: text.filter(Boolean).join(" ") };
  });
}
