/** Prices a charge whose percentage comes from a place's row in a municipal table. */

import { calendarOf, dayOf, longDate } from "../dates.js";
import { Span } from "./days.js";
import { ZERO, exact, greatest, isZero, money, toCents } from "./exact.js";
import { entry } from "./lookup.js";
import { amountOf } from "./priced.js";
import { UnknownFactorError } from "./quantities.js";

/** @import { Account } from "./ledger.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Charge, Row, Term } from "./types.js" */

/** @param {Account} account @param {Charge} charge @param {Span} days */
export function priceMunicipal(account, charge, days) {
  const found = findRow(account, charge);
  if (!found) {
    const noRow = `has no row for ${account.ledger.placeName}`;
    if (charge.unlisted)
      account.miss(charge, days, { reason: "not-in-filing", why: `It ${noRow}. ${charge.unlisted}` }, null);
    else account.ledger.notes.push(`${charge.name} ${noRow}, so nothing is added for it.`);
    return;
  }
  const { row, anchor } = found;
  const fee = { ...charge, source: `${charge.source}#${anchor}` };
  const span = knownDays(account, fee, row, days);
  const method = entry(fee.methods, row.method ?? "") ?? { of: fee.of, plus: null };
  const price = exact(row.price);
  if (!span.days || isZero(price)) return;
  for (const part of row.cap ? span.years() : [span]) {
    const quantity = account.base(method.of, part);
    const priced = { quantity, unit: "$", price, printed: row.printed, flow: null, own: false };
    billCapped(account, fee, fee, part, priced, row, account.weighBase(fee, method.of, part, priced));
    if (method.plus) priceDeemed(account, fee, part, method.plus, priced, row);
  }
}

/**
 * The place's row for this rate, and its anchor. A place's second row in one table gets -2.
 * @param {Account} account @param {Charge} charge
 */
function findRow({ ledger, segment: { plan } }, charge) {
  const table = charge.table ?? "";
  const rows = entry(plan.tables[table], ledger.place ?? "") ?? [];
  const at = rows.findIndex(
    (row) => (row.rates?.includes(plan.code) ?? true) && !row.except_rates?.includes(plan.code),
  );
  if (at >= 0)
    return { row: rows[at], anchor: `${table.split("/").at(-1)}-${ledger.place}${at ? `-${at + 1}` : ""}` };
  return null;
}

/**
 * A row speaks only from its own date. The days before it are missing.
 * @param {Account} account @param {Charge} fee @param {Row} row @param {Span} span
 */
function knownDays(account, fee, row, span) {
  if (!row.effective) return span;
  const starts = dayOf(row.effective);
  const { placeName, notes } = account.ledger;
  const { ridersOf } = account.segment;
  if (ridersOf !== null) {
    if (starts > ridersOf) notes.push(`${fee.name} for ${placeName} is that of ${longDate(starts)}.`);
    return span;
  }
  const before = span.overlap(new Span(span.start, starts - 1));
  if (before.days) {
    const why = `The percentage for ${placeName} before ${longDate(starts)} is not in the filing.`;
    account.miss(fee, before, { reason: "not-in-filing", why }, null);
  }
  return span.overlap(new Span(starts, span.until));
}

/** @param {Account} account @param {Charge} fee @param {Span} span @param {Term} term @param {Priced} percent @param {Row} row */
function priceDeemed(account, fee, span, term, percent, row) {
  const charge = { ...fee, id: `${fee.id}-deemed`, name: `${fee.name}, on the deemed value` };
  let value;
  try {
    value = account.quantities.of(term.times);
  } catch (error) {
    if (!(error instanceof UnknownFactorError)) throw error;
    return account.lacksFactor(charge, span, error.factor);
  }
  if (!value) return account.lacksInput(charge, span, [term]);
  const { usage } = account.ledger;
  const quantity = value.mul(usage.share(span, usage.period, term.flow));
  billCapped(account, charge, fee, span, { ...percent, quantity, own: term.price === null }, row, null);
}

/**
 * `charge` is the line to bill, and `fee` the charge whose yearly cap it counts towards.
 * @param {Account} account @param {Charge} charge @param {Charge} fee @param {Span} span
 * @param {Priced} priced @param {Row} row @param {string | null} why
 */
function billCapped(account, charge, fee, span, priced, row, why) {
  const { capped, notes } = account.ledger;
  let amount = toCents(amountOf(priced));
  if (row.cap) {
    const [key, cap] = [`${fee.id} ${calendarOf(span.start).year}`, exact(row.cap)];
    const used = capped.get(key) ?? ZERO;
    if (amount.gt(cap.sub(used))) {
      amount = greatest(cap.sub(used), ZERO);
      why = `Held to the yearly cap of $${money(cap)}.`;
    }
    capped.set(key, used.add(amount));
    notes.push(
      `${fee.name} is capped at $${money(cap)} a year. The cap counts only the bills in this request.`,
    );
  }
  account.bill(charge, span, priced, why, amount);
}
