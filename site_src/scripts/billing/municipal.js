/** Prices a charge whose percentage comes from a place's row in a municipal table. */

import { calendarOf, dayOf, longDate } from "../dates.js";
import { Span } from "./days.js";
import { RequestError } from "./errors.js";
import { ZERO, exact, greatest, isZero, money, toCents } from "./exact.js";
import { entry } from "./lookup.js";
import { amountOf } from "./priced.js";
import { windows } from "./segments.js";
import { earlierPrice, figuresFor, findRow } from "./stand-ins.js";
import { priceTerm } from "./terms.js";

/** @import { Account } from "./ledger.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Charge, Method, Row } from "./types.js" */

/**
 * A table has no terms, unless the user gave a percentage of their own.
 * @param {Account} account @param {Charge} charge @param {Span} span
 */
export function priceMunicipal(account, charge, span) {
  const [found, [own], { ledger }] = [findRow(account, charge), charge.terms, account];
  if (own) {
    if (!found && !charge.of.length) {
      const message = "Its base depends on the place’s row. Give an amount, as in $9.50/bill.";
      throw new RequestError(`price.${charge.id}`, message);
    }
    priceRow(account, charge, { ...found?.row, price: own.price ?? "0", printed: own.printed ?? "" }, span);
  } else if (found) {
    const fee = { ...charge, source: found.source };
    priceRow(account, fee, found.row, knownDays(account, fee, found.row, span));
  } else if (charge.unlisted) {
    account.miss(charge, span, {
      reason: "not-in-filing",
      why: `It has no row for ${ledger.placeName}. ${charge.unlisted}`,
    });
  } else {
    ledger.note(`${charge.name} has no row for ${ledger.placeName}, so nothing is added for it.`);
  }
}

/** @param {Account} account @param {Charge} fee @param {Row} row @param {Span} span */
function priceRow(account, fee, row, span) {
  const method = entry(fee.methods, row.method ?? "") ?? { name: "", base: fee.base, plus: [] };
  const [price, own] = [exact(row.price), fee.terms.length > 0];
  if (!span.days || (isZero(price) && !own && !fee.as_of)) return;
  for (const part of row.cap ? span.years() : [span]) {
    const quantity = account.base(method.base, part);
    const priced = { quantity, unit: "$", price, printed: row.printed ?? "0%", flow: null, own };
    billCapped(account, fee, fee, part, priced, row.cap, account.weighBase(fee, method.base, part, priced));
    if (!isZero(price)) priceDeemed(account, fee, method, part, priced, row.cap);
  }
}

/**
 * A row speaks only from its own date. The days before it are missing.
 * @param {Account} account @param {Charge} fee @param {Row} row @param {Span} span
 */
function knownDays(account, fee, row, span) {
  if (!row.effective) return span;
  const starts = dayOf(row.effective);
  const { ledger, segment } = account;
  if (segment.ridersOf !== null) {
    if (starts > segment.ridersOf)
      ledger.note(`${fee.name} for ${ledger.placeName} is that of ${longDate(starts)}.`);
    return span;
  }
  const before = span.overlap(new Span(span.start, starts - 1));
  if (before.days) {
    const why = `The percentage for ${ledger.placeName} before ${longDate(starts)} is not in the filing.`;
    account.miss(fee, before, { reason: "not-in-filing", why });
  }
  return span.overlap(new Span(starts, span.until));
}

/**
 * The fee's percentage of a value that is not itself billed, for each run of days with one value.
 * @param {Account} account @param {Charge} fee @param {Method} method @param {Span} span
 * @param {Priced} percent @param {string | undefined} cap
 */
export function priceDeemed(account, fee, method, span, percent, cap) {
  const { place, placeName, own } = account.ledger;
  const name = `${fee.name}, on the deemed value`;
  for (const planned of method.plus) {
    const [deemed] = figuresFor(account, planned);
    const line = { ...fee, id: `${fee.id}-deemed`, name, as_of: deemed.as_of ?? fee.as_of };
    const named = { ...line, id: deemed.id, name: `${name}: ${deemed.name}`, source: deemed.source };
    const isElsewhere = place && deemed.place && deemed.place !== place && !own.priceFor(planned);
    const gap = isElsewhere
      ? { reason: "not-in-filing", why: `It gives no value for ${placeName}.` }
      : deemed.missing;
    for (const days of windows(account.segment, planned, span)) {
      const value = gap ? null : priceTerm(account, deemed, deemed.terms[0], days);
      if (gap) {
        account.miss(named, days, gap, deemed.bare_unit, earlierPrice(account, deemed));
      } else if (value) {
        const priced = { ...percent, quantity: amountOf(value), own: value.own || percent.own };
        billCapped(account, line, fee, days, priced, cap, null);
      } else {
        account.lacksInput(line, days, deemed.terms);
      }
    }
  }
}

/**
 * `charge` is the line to bill, and `fee` the charge whose yearly cap it counts towards.
 * @param {Account} account @param {Charge} charge @param {Charge} fee @param {Span} span
 * @param {Priced} priced @param {string | undefined} yearlyCap @param {string | null} why
 */
function billCapped(account, charge, fee, span, priced, yearlyCap, why) {
  if (!yearlyCap) return account.bill(charge, span, priced, why);
  const { ledger } = account;
  const [key, cap] = [`${fee.id} ${calendarOf(span.start).year}`, exact(yearlyCap)];
  const used = ledger.history.capped.get(key) ?? ZERO;
  let amount = toCents(amountOf(priced));
  if (amount.gt(cap.sub(used))) {
    amount = greatest(cap.sub(used), ZERO);
    why = `Held to the yearly cap of $${money(cap)}.`;
  }
  ledger.history.capped.set(key, used.add(amount));
  ledger.note(
    `${fee.name} is capped at $${money(cap)} a year. The cap counts only the bills in this request.`,
  );
  account.bill(charge, span, priced, why, amount);
}
