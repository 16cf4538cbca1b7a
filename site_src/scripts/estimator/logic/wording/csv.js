/** An estimate as a CSV file that opens in a spreadsheet. */

import {
  demandSentences,
  figuresGiven,
  missingDelivery,
  sourcesOf,
  totalName,
  wholeName,
} from "./bill-words.js";
import { leftOutExtras, remarks, warnings } from "./cautions.js";
import { csvText } from "./csv-text.js";
import { GROUP_NAMES, day, listed, plainWords } from "./format.js";

/** @import { Bill, Line } from "../../../billing/types.js" */
/** @import { Estimate } from "../pricing/estimate.js" */

/** @typedef {Partial<Record<keyof typeof COLUMNS, string | null>>} Row */

const COLUMNS = {
  from: "From",
  to: "To",
  group: "Group",
  name: "Charge",
  quantity: "Quantity",
  unit: "Unit",
  price: "Price ($)",
  printed: "Price as printed",
  amount: "Amount ($)",
  why: "Note",
  source: "Source",
};

/** @param {Bill} bill @param {URL} siteRoot @returns {Row[]} */
function billRows(bill, siteRoot) {
  const { from, to } = bill;
  const absolute = (/** @type {string | null} */ source) => source && new URL(source, siteRoot).href;
  const lineRow = (/** @type {Line} */ line) => ({
    ...line,
    group: GROUP_NAMES[line.group],
    why: [line.own && "Your figure.", line.assumed && `Assumed from ${day(line.assumed)}.`, line.why]
      .filter(Boolean)
      .join(" "),
    source: absolute(line.source),
  });
  return [
    ...bill.lines.map(lineRow),
    ...bill.missing.map((charge) => ({
      ...charge,
      group: "Missing",
      why: plainWords(charge.why),
      source: absolute(charge.source),
    })),
    deliveryRow(bill, ""),
    ...bill.extras.map(lineRow),
    ...wholeRows(bill, ""),
    ...demandSentences(bill).map((why) => ({ from, to, group: "Note", why })),
  ];
}

/** @param {Bill} bill @param {string} name @param {string} amount @param {Line[]} lines @param {unknown[]} missing @returns {Row} */
function totalRow({ from, to }, name, amount, lines, missing) {
  const said = [
    missing.length && "Without the missing charges.",
    lines.some((line) => line.assumed) && "With assumed figures.",
  ];
  return { from, to, group: "Total", name, amount, why: said.filter(Boolean).join(" ") };
}

/** @param {Bill} bill @param {string} scope */
const deliveryRow = (bill, scope) =>
  totalRow(bill, totalName(bill) + scope, bill.total, bill.lines, missingDelivery(bill));

/** @param {Bill} bill @param {string} scope */
const wholeRows = (bill, scope) =>
  bill.whole_total
    ? [
        totalRow(
          bill,
          wholeName(bill) + scope,
          bill.whole_total,
          [...bill.lines, ...bill.extras],
          bill.missing,
        ),
      ]
    : [];

/** @param {Estimate} estimate @param {Bill} bill @param {string} address @param {URL} siteRoot */
export function estimateCsv(estimate, bill, address, siteRoot) {
  const { periods, draft } = estimate;
  const extras = leftOutExtras(bill, estimate);
  const place = draft.catalogue.index.places[draft.place];
  const notes = [
    ...figuresGiven(estimate).map(({ label, text }) => `${label}: ${text}.`),
    ...warnings(estimate).map(({ message }) => message),
    ...bill.remarks.flatMap(({ kind, message }) =>
      ["no-place", "assumed", "export"].includes(kind) ? message : [],
    ),
    ...(extras.length ? [`It leaves out ${listed(extras)}.`] : []),
    ...remarks(estimate, bill),
    ...sourcesOf(bill, draft.catalogue.index.documents).map(
      ({ charges, document }) => `${charges}: ${document.name}. ${document.closeness}.`,
    ),
    "The archive is unofficial, and the filing governs.",
  ];
  const all = ` of ${periods.length} bills`;
  /** @type {Row[]} */
  const rows = [
    COLUMNS,
    ...periods.flatMap((period) => billRows(period.bill, siteRoot)),
    ...(periods.length > 1 ? [deliveryRow(bill, all), ...wholeRows(bill, all)] : []),
    { group: "Note", why: `An estimate on ${bill.title}${place ? `, in ${place}` : ""}.`, source: address },
    ...notes.map((why) => ({ group: "Note", why })),
  ];
  const keys = /** @type {(keyof Row)[]} */ (Object.keys(COLUMNS));
  return csvText(rows.map((row) => keys.map((key) => row[key] ?? "")));
}
