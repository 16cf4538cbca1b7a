/** Prices the charges of one version of a rate over the days that it covers. */

import { Span } from "./days.js";
import { ZERO, exact, isZero, money, ratio, sum, toCents } from "./exact.js";
import { entry } from "./lookup.js";
import { priceMunicipal } from "./municipal.js";
import { amountOf, lump, ownPriceText } from "./priced.js";
import { UnknownFactorError, namesIn } from "./quantities.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Account } from "./ledger.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Charge, Term } from "./types.js" */

/** @type {Record<string, number>} */
const ORDER = { distribution: 0, transmission: 0, rider: 1, municipal: 2 };

/** @param {Charge} charge */
const dependence = ({ of, tops_up }) => (of.length ? 2 : tops_up.length ? 1 : 0);

/** In the order that they must be worked out: a percentage or minimum after what it rests on. @param {Segment} segment */
function chargesOf({ schedule, options }) {
  return schedule.charges
    .filter(({ id, group }) => ORDER[group] || options.every(({ keep }) => !keep || keep.includes(id)))
    .concat(options.flatMap((option) => option.charges))
    .sort((a, b) => ORDER[a.group] - ORDER[b.group] || dependence(a) - dependence(b));
}

/** The days of the segment on which a charge applies. @param {Segment} segment @param {Charge} charge */
function windows({ plan, span, ridersOf }, charge) {
  const dated = Span.of(charge.start, charge.until);
  const days = ridersOf === null ? dated.overlap(span) : dated.has(ridersOf) ? span : null;
  if (!days?.days) return [];
  return charge.season ? days.inSeason(plan.rate.seasons[charge.season]) : [days];
}

/** For each missing charge, the days on which it applies. @param {Segment[]} segments */
export function lumpDays(segments) {
  /** @type {Map<string, number>} */
  const days = new Map();
  for (const segment of segments) {
    for (const charge of chargesOf(segment).filter((each) => each.missing)) {
      for (const span of windows(segment, charge))
        days.set(charge.id, (days.get(charge.id) ?? 0) + span.days);
    }
  }
  return days;
}

/** @param {Account} account */
export function priceSegment(account) {
  for (const charge of chargesOf(account.segment)) {
    const spans = windows(account.segment, charge);
    if (!spans.length || !appliesHere(account, charge)) continue;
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

/** @param {Account} account @param {Charge} charge */
function appliesHere({ ledger }, charge) {
  if (!ledger.place && (charge.table || (charge.place && !charge.missing))) {
    ledger.notes.push("Municipal charges are left out. Choose a place to include them.");
    return false;
  }
  if (charge.place && ledger.place && ledger.place !== charge.place) {
    ledger.notes.push(`${charge.name} does not apply in ${ledger.placeName}.`);
    return false;
  }
  return true;
}

/** @param {Account} account @param {Charge} charge @param {Span} span */
function priceCharge(account, charge, span) {
  const { terms, pick } = charge;
  const priced = terms.flatMap((term) => priceTerm(account, charge, term, span) ?? []);
  const [total, own] = [sum(priced.map(amountOf)), priced.some((each) => each.own)];
  if (charge.missing && !account.ledger.prices.has(charge.id)) {
    // No use of it means no charge, whatever the price; but a base that is itself missing is unknown.
    const used = priced.length < terms.length || priced.some((each) => !isZero(each.quantity));
    if (used || account.baseIsPartial(charge.of, span)) {
      account.miss(charge, span, charge.missing, terms.find((term) => term.price === null)?.unit ?? null);
    }
  } else if (!priced.length || (pick === "sum" && priced.length < terms.length)) {
    if (terms.some((term) => term.price !== "0")) account.lacksInput(charge, span, terms);
  } else if (charge.tops_up.length) {
    topUp(account, charge, span, pick === "sum" ? total : amountOf(picked(charge, priced)), own);
  } else if (terms.length === 1) {
    account.bill(charge, span, priced[0], account.weighBase(charge, charge.of, span, priced[0]));
  } else if (pick === "sum") {
    account.bill(charge, span, lump(total, own), `The sum of ${worked(priced)}.`);
  } else if (priced.length > 1) {
    account.bill(charge, span, picked(charge, priced), `The ${pick} of ${worked(priced)}.`);
  } else {
    account.bill(
      charge,
      span,
      priced[0],
      `Only the ${priced[0].printed} price could be used with the figures given.`,
    );
  }
}

/** @param {Account} account @param {Charge} charge @param {Term} term @param {Span} span @returns {Priced | null} */
function priceTerm(account, charge, term, span) {
  const { prices, usage, lumpDays } = account.ledger;
  const own = term.price === null;
  const figure = prices.get(charge.id) ?? ZERO;
  const price = term.price === null ? figure.mul(exact(term.scale)) : exact(term.price);
  const printed = term.printed ?? ownPriceText(figure, term.unit);
  if (charge.of.length)
    return { quantity: account.base(charge.of, span), unit: "$", price, printed, flow: null, own };
  const whole = account.quantities.of(term.times);
  if (!whole) return null;
  const part = term.time
    ? span.count(term.time)
    : own && term.unit === "$"
      ? ratio(span.days, lumpDays.get(charge.id))
      : usage.share(span, usage.period, term.flow);
  const theirs = own || restsOnOwnFactor(account, term);
  return {
    quantity: whole.mul(part),
    unit: quantityUnit(term, whole),
    price,
    printed,
    flow: term.flow,
    own: theirs,
  };
}

/** @param {Account} account @param {Term} term */
function restsOnOwnFactor({ segment: { schedule }, ledger: { prices } }, term) {
  const names = new Set(prices.size ? namesIn(term.times) : []);
  for (const name of names) {
    if (entry(schedule.factors, name) && prices.has(name)) return true;
    for (const [, tree] of entry(schedule.quantities, name)?.candidates ?? []) {
      for (const inner of namesIn(tree)) names.add(inner);
    }
  }
  return false;
}

/** The greater of two credits is the larger credit. @param {Charge} charge @param {Priced[]} priced */
function picked({ pick }, priced) {
  const better = pick === "greater" ? 1 : -1;
  return priced.reduce((best, each) =>
    amountOf(each).abs().compare(amountOf(best).abs()) === better ? each : best,
  );
}

/** @param {Account} account @param {Charge} charge @param {Span} span @param {Fraction} least @param {boolean} own */
function topUp(account, charge, span, least, own) {
  const shortfall = toCents(least).sub(account.base(charge.tops_up, span));
  if (shortfall.lte(ZERO)) return;
  if (account.baseIsPartial(charge.tops_up, span)) {
    const why = "It cannot be compared with charges that are missing.";
    account.miss(charge, span, { reason: "depends-on-missing", why }, null);
  } else {
    account.bill(
      charge,
      span,
      lump(shortfall, own),
      `Brings the charges up to the minimum of $${money(least)}.`,
    );
  }
}

/** @param {Priced[]} priced */
const worked = (priced) =>
  priced.map((each) => `$${money(amountOf(each).abs())} at ${each.printed}`).join(" and ");

/**
 * A daily price charged four times over is for unit-days, not for more days.
 * @param {Term} term @param {Fraction} times
 */
function quantityUnit({ unit, measure, time }, times) {
  const unmeasured = unit[0] === "%" ? "$" : time && !times.equals(1) && "unit";
  return [measure ?? unmeasured, time && `${time}s`].filter(Boolean).join("-");
}
