/** Prices the charges of one version of a rate over the days that it covers. */

import { combine } from "./combine.js";
import { ZERO, isZero, money, toCents } from "./exact.js";
import { remark } from "./ledger.js";
import { entry } from "./lookup.js";
import { priceDeemed, priceMunicipal } from "./municipal.js";
import { amountOf, lump } from "./priced.js";
import { UnknownFactorError, namesIn } from "./quantities.js";
import { GROUPS, chargesOf, windows } from "./segments.js";
import { earlierPrice, figuresFor } from "./stand-ins.js";
import { priceTerm } from "./terms.js";

/** @import { Span } from "./days.js" */
/** @import { Account } from "./ledger.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Charge } from "./types.js" */

/** @param {Account} account @param {Charge[]} charges */
export function priceCharges(account, charges) {
  for (const planned of charges) {
    const spans = windows(account.segment, planned, account.span);
    if (!spans.length || !appliesHere(account, planned)) continue;
    for (const charge of figuresFor(account, planned)) {
      for (const span of spans) {
        try {
          (charge.table ? priceMunicipal : priceCharge)(account, charge, span);
        } catch (error) {
          if (!(error instanceof UnknownFactorError)) throw error;
          account.lacksFactor(charge, span, error.factor);
        }
      }
    }
  }
}

/** @param {Account} account @param {Charge} charge */
function appliesHere({ ledger }, charge) {
  if (
    !ledger.place &&
    (charge.by_place || (charge.place && !charge.missing)) &&
    !ledger.own.priceFor(charge)
  ) {
    ledger.remarks.push(
      remark("no-place", "Municipal charges are left out. Choose a place to include them.", "place"),
    );
    return false;
  }
  if (charge.place && ledger.place && ledger.place !== charge.place) {
    ledger.note(`${charge.name} does not apply in ${ledger.placeName}.`);
    return false;
  }
  return true;
}

/** @param {Account} account @param {Charge} charge @param {Span} span */
function priceCharge(account, charge, span) {
  const { terms } = charge;
  const parts = terms.flatMap((term) => priceTerm(account, charge, term, span) ?? []);
  if (charge.missing) {
    // No use of it means no charge, whatever the price; but a base that is itself missing is unknown.
    if (!parts.length || !isZero(parts[0].quantity) || account.baseIsPartial(charge.base, span)) {
      account.miss(charge, span, charge.missing, charge.bare_unit, earlierPrice(account, charge));
    }
    return;
  }
  const combined = combine(charge.pick, parts, terms.length);
  if (!combined) {
    if (terms.some((term) => term.price !== "0")) account.lacksInput(charge, span, terms);
    return;
  }
  const { priced, why } = combined;
  if (charge.tops_up.length) {
    topUp(account, charge, span, priced);
  } else if (charge.of.length) {
    account.bill(charge, span, priced, account.weighBase(charge, charge.base, span, priced));
    const method = entry(charge.methods, "");
    if (method) priceDeemed(account, charge, method, span, priced, undefined);
  } else {
    const gap = strandedCredit(account.segment, charge, priced);
    if (gap) account.miss(charge, span, gap);
    else account.bill(charge, span, priced, why);
  }
}

/** @param {Charge[]} charges */
const namesOf = (charges) => charges.flatMap(({ terms }) => terms.flatMap((term) => namesIn(term.times)));

/**
 * One option's discount on a quantity means nothing once another has dropped every charge on it.
 * @param {Segment} segment @param {Charge} charge @param {Priced} priced
 */
function strandedCredit(segment, charge, priced) {
  const dropping = segment.options.filter(({ keep }) => keep);
  if (!dropping.length || amountOf(priced).gte(ZERO) || priced.own || !GROUPS.includes(charge.group))
    return null;
  const kept = dropping.flatMap(({ keep, charges }) => [...(keep ?? []), ...charges.map(({ id }) => id)]);
  const [used, stillBilled] = [
    namesOf([charge]),
    namesOf(chargesOf(segment).filter(({ id }) => kept.includes(id))),
  ];
  if (kept.includes(charge.id) || !used.length || used.some((name) => stillBilled.includes(name)))
    return null;
  const why = `It discounts charges that ${dropping[0].name} replaces. No sheet says how they combine.`;
  return { reason: "not-in-filing", why };
}

/** @param {Account} account @param {Charge} charge @param {Span} span @param {Priced} least */
function topUp(account, charge, span, least) {
  const shortfall = toCents(amountOf(least)).sub(account.base(charge.base, span));
  if (shortfall.lte(ZERO)) return;
  if (account.baseIsPartial(charge.base, span)) {
    const why = "It cannot be compared with charges that are missing.";
    account.miss(charge, span, { reason: "depends-on-missing", why });
  } else {
    const why = `Brings the charges up to the minimum of $${money(amountOf(least))}.`;
    account.bill(charge, span, lump(shortfall, least.own), why);
  }
}
