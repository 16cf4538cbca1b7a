/** Prices each site's bills in date order, and points out gaps, overlaps and a cheaper rate. */

import { Span } from "../days.js";
import { RequestError } from "../errors.js";
import { evaluateBill } from "../evaluate.js";
import { ZERO, exact, money, parseFigure } from "../exact.js";
import { History } from "../history.js";
import { remark } from "../ledger.js";
import { entry, unique } from "../lookup.js";
import { findId, plain } from "../names.js";
import { versionAndDay } from "../segments.js";
import { placeDoubts } from "../served.js";
import { cheaperRate } from "./cheaper.js";
import { readSheet } from "./sheet.js";

/** @import { AuditRow, Bill, Plan, RateNames, Remark, Request, SheetNames } from "../types.js" */
/** @import { Cell } from "./cells.js" */
/** @import { SheetRow } from "./sheet.js" */

/** @typedef {SheetNames & {rates: Record<string, RateNames>}} Names As assets/estimator/names.json holds them. */
/** @typedef {(utility: string, code: string) => Plan[] | Promise<Plan[]>} LoadPlans */
/** @typedef {{row: SheetRow, span: Span, request?: Request, bill?: Bill | null, remarks: Remark[]}} RowCheck */

const NO_DAYS = new Span(1, 0);

/**
 * In the sheet's order. Throws a RequestError only if the sheet as a whole cannot be read.
 * @param {Cell[][]} cells @param {Names} names @param {LoadPlans} loadPlans Called once for each rate.
 * @param {{assume?: string | null}} [choices] @returns {Promise<AuditRow[]>}
 */
export async function auditSheet(cells, names, loadPlans, { assume = null } = {}) {
  const { rows, unread } = readSheet(cells, names);
  /** @type {RowCheck[]} */
  const checked = rows.map((row) => ({
    row,
    span: row.hasDates ? Span.of(row.cells.from, row.cells.to) : NO_DAYS,
    remarks: [],
  }));
  if (unread.length)
    checked[0].remarks.push(remark("unused", `These columns were not read: ${unread.join(", ")}.`));
  /** @type {Map<string, ReturnType<LoadPlans>>} */
  const loaded = new Map();
  /** @type {LoadPlans} */
  const plansOf = (utility, code) => {
    const plans = loaded.get(`${utility}/${code}`) ?? loadPlans(utility, code);
    loaded.set(`${utility}/${code}`, plans);
    return plans;
  };
  const dated = checked.filter(({ row }) => row.hasDates);
  for (const site of groupsOf(dated, ({ row }) => [
    row.cells.site?.toLowerCase() ?? row.number,
    row.cells.utility,
  ])) {
    site.sort((a, b) => a.span.start - b.span.start || a.span.until - b.span.until);
    await priceSite(site, names, plansOf, assume);
    await markPlace(site, names, plansOf);
    markGaps(site.filter(({ span }) => span.days));
    await markCheaperRates(site, names, plansOf);
  }
  return checked.map(resultOf);
}

/** @template T @param {T[]} items @param {(item: T) => unknown} keyOf */
function groupsOf(items, keyOf) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups.values();
}

/** @param {SheetRow} row @param {Plan[]} plans @param {string | null} assume @returns {Request} */
function requestOf({ cells, inputs }, plans, assume) {
  const { from, to, place, variant, option = "" } = cells;
  const variants = variant ? plans.flatMap(({ rate }) => Object.entries(rate.variants)) : [];
  const named = variants.find(([key, { name }]) => key && [plain(key), plain(name)].includes(plain(variant)));
  const prices = Object.entries(cells).flatMap(([name, text]) =>
    name.startsWith("price.") ? [[name.slice("price.".length), text]] : [],
  );
  const options = option
    .toLowerCase()
    .split(/[ ,;]+/)
    .filter(Boolean);
  return {
    from,
    to,
    inputs,
    place,
    variant: named?.[0] ?? variant,
    options,
    prices: Object.fromEntries(prices),
    assume,
  };
}

/** @param {SheetRow} row @param {Names} names */
function settleRate({ cells }, names) {
  const { spellings, rivals } = names.rates[cells.utility];
  cells.rate = findId("rate", cells.rate ?? "", spellings);
  if (!entry(rivals, cells.rate))
    throw new RequestError("rate", `The rate ${cells.rate} exists, but no version of it is held.`);
}

/** @param {RowCheck[]} site @param {Names} names @param {LoadPlans} plansOf @param {string | null} assume */
async function priceSite(site, names, plansOf, assume) {
  const history = new History();
  for (const item of site) {
    const { row, span } = item;
    if (!row.fault) row.attempt(() => settleRate(row, names));
    if (!row.fault) {
      const plans = await plansOf(row.cells.utility, row.cells.rate);
      const request = (item.request = requestOf(row, plans, assume));
      item.bill = row.attempt(() => evaluateBill(plans, request, names.place_names, history));
    }
    // A bill that cannot be priced may still have set a peak.
    if (!item.bill && span.days) history.record(span, readable(row));
  }
}

/** @param {SheetRow} row */
function readable({ inputs }) {
  const figures = new Map();
  for (const [name, text] of Object.entries(inputs)) {
    const figure = parseFigure(text);
    if (figure?.gte(ZERO)) figures.set(name, figure);
  }
  return figures;
}

/** On the site's first bill for each rate and place. @param {RowCheck[]} site @param {Names} names @param {LoadPlans} plansOf */
async function markPlace(site, names, plansOf) {
  const placed = site.flatMap(({ row, bill, remarks }) =>
    bill && row.cells.place ? { place: row.cells.place, bill, remarks } : [],
  );
  for (const [{ place, bill, remarks }] of groupsOf(placed, (item) => [item.bill.rate, item.place])) {
    const { plan } = versionAndDay(
      await plansOf(bill.utility, bill.rate),
      bill.versions[bill.versions.length - 1].id,
    );
    remarks.push(...placeDoubts(plan, place, names.place_names[place], names.distributors));
  }
}

/** @param {RowCheck[]} site */
function markGaps([first, ...later]) {
  let latest = first;
  for (const item of later) {
    const [shared, gap] = [
      item.span.overlap(latest.span),
      new Span(latest.span.until + 1, item.span.start - 1),
    ];
    if (shared.days)
      item.remarks.push(remark("overlap", `Row ${latest.row.number} also bills ${shared}.`, "from"));
    if (gap.days) item.remarks.push(remark("gap", `The site has no bill for ${gap}.`, "from"));
    if (item.span.until > latest.span.until) latest = item;
  }
}

/** On the last of the site's bills on each rate. @param {RowCheck[]} site @param {Names} names @param {LoadPlans} plansOf */
async function markCheaperRates(site, names, plansOf) {
  const priced = site.flatMap(({ request, bill, remarks }) =>
    request && bill ? { request, bill, remarks } : [],
  );
  for (const paid of groupsOf(priced, ({ bill }) => bill.rate)) {
    const {
      bill: { utility, rate, versions },
      remarks,
    } = paid[paid.length - 1];
    const codes = names.rates[utility].rivals[rate][versions[versions.length - 1].id];
    const [own, ...rivals] = await Promise.all([rate, ...codes].map((code) => plansOf(utility, code)));
    const found = cheaperRate(paid, own, rivals, names.place_names);
    if (found) remarks.push(found);
  }
}

/** The engine words an error to stand beside its field, and a row has none. @param {RequestError} fault @param {SheetRow} row */
const errorOf = ({ field, message }, { inputs, cells }) =>
  entry(inputs, field) !== undefined || field.startsWith("price.")
    ? `${field} “${cells[field]}”: ${message}`
    : message;

/** @param {RowCheck} item @returns {AuditRow} */
function resultOf({ row, bill = null, remarks }) {
  const { site = "", utility = "", rate = "", from = "", to = "" } = row.cells;
  const { number, billed, fault } = row;
  return {
    row: number,
    site,
    utility,
    rate,
    from,
    to,
    total: bill?.total ?? null,
    billed,
    difference: bill && billed ? money(exact(billed).sub(exact(bill.total))) : null,
    complete: Boolean(bill?.complete),
    error: fault && errorOf(fault, row),
    field: fault?.field ?? null,
    missing: unique(bill?.missing.map(({ name }) => name) ?? []),
    remarks: [...remarks, ...(bill?.remarks ?? [])],
    bill,
  };
}
