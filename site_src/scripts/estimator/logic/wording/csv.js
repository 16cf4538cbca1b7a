/** An estimate as a CSV file that opens in a spreadsheet. */

import { demandSentences, figuresGiven, totalName } from "./bill-words.js";
import { leftOutExtras, remarks, warnings } from "./cautions.js";
import { GROUP_NAMES, listed, plainWords } from "./format.js";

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
const NUMBER = /^-?\d+(\.\d+)?$/;
// Excel reads a file as UTF-8 only if it starts with this.
const BYTE_ORDER_MARK = "\ufeff";

/** A spreadsheet would run text that starts like a formula. @param {string} text */
export function csvCell(text) {
  const safe = /^\s*[=+\-@]|^[\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** @param {Bill} bill @param {URL} siteRoot @returns {Row[]} */
function billRows(bill, siteRoot) {
  const { from, to } = bill;
  const absolute = (/** @type {string | null} */ source) => source && new URL(source, siteRoot).href;
  const lineRow = (/** @type {Line} */ line) => ({
    ...line,
    group: GROUP_NAMES[line.group],
    why: [line.own && "Your figure.", line.why].filter(Boolean).join(" "),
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
    ...totalRows(bill, ""),
    ...bill.extras.map(lineRow),
    ...(bill.whole_total
      ? [{ from, to, group: "Total", name: "Total with your figures", amount: bill.whole_total }]
      : []),
    ...demandSentences(bill).map((why) => ({ from, to, group: "Note", why })),
  ];
}

/** @param {Bill} bill @param {string} scope @returns {Row[]} */
function totalRows(bill, scope) {
  const { from, to, total, complete } = bill;
  return [
    {
      from,
      to,
      group: "Total",
      name: totalName(bill) + scope,
      amount: total,
      why: complete ? "" : "Without the missing charges.",
    },
  ];
}

/** @param {Estimate} estimate @param {Bill} bill @param {string} address @param {URL} siteRoot */
export function estimateCsv(estimate, bill, address, siteRoot) {
  const { periods, draft } = estimate;
  const extras = leftOutExtras(bill, draft.service);
  const place = draft.catalogue.index.places[draft.place];
  const notes = [
    ...figuresGiven(estimate).map(({ label, text }) => `${label}: ${text}.`),
    ...warnings(estimate),
    ...(extras.length ? [`It leaves out ${listed(extras)}.`] : []),
    ...remarks(estimate, bill),
    "The archive is unofficial, and the filing governs.",
  ];
  /** @type {Row[]} */
  const rows = [
    COLUMNS,
    ...periods.flatMap((period) => billRows(period.bill, siteRoot)),
    ...(periods.length > 1 ? totalRows(bill, ` of ${periods.length} bills`) : []),
    { group: "Note", why: `An estimate on ${bill.title}${place ? `, in ${place}` : ""}.`, source: address },
    ...notes.map((why) => ({ group: "Note", why })),
  ];
  const keys = /** @type {(keyof Row)[]} */ (Object.keys(COLUMNS));
  return (
    BYTE_ORDER_MARK +
    rows.map((row) => `${keys.map((key) => csvCell(row[key] ?? "")).join(",")}\r\n`).join("")
  );
}
