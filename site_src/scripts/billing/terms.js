/** Prices one term of a charge over some days. */

import { ZERO, exact, ratio } from "./exact.js";
import { entry } from "./lookup.js";
import { ownPriceText } from "./priced.js";
import { namesIn } from "./quantities.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Account } from "./ledger.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Charge, Schedule, Term } from "./types.js" */

/**
 * Null if an input is lacking. A missing price counts as zero, which still gives its quantity.
 * @param {Account} account @param {Charge} charge @param {Term} term @param {Span} span @returns {Priced | null}
 */
export function priceTerm(account, charge, term, span) {
  const { quantities, segment } = account;
  const [price, own] = [exact(term.price ?? "0"), Boolean(term.own)];
  const printed = term.printed ?? ownPriceText(ZERO, term.unit);
  if (charge.of.length)
    return { quantity: account.base(charge.base, span), unit: "$", price, printed, flow: null, own };
  const whole = quantities.of(term.times);
  if (!whole) return null;
  const { ownFactors } = quantities;
  const onOwnFactor =
    ownFactors.size > 0 && [...namesBehind(segment.schedule, term)].some((name) => ownFactors.has(name));
  const quantity = whole.mul(partFor(account, charge, term, span));
  return {
    quantity,
    unit: quantityUnit(term, whole),
    price,
    printed,
    flow: term.flow,
    own: own || onOwnFactor,
  };
}

/** @param {Account} account @param {Charge} charge @param {Term} term @param {Span} span */
function partFor({ ledger: { usage, own }, period }, charge, term, span) {
  if (term.time) return span.count(term.time);
  if (term.own && term.unit === "$") return ratio(span.days, own.days.get(charge.id));
  return usage.share(span, term.flow ? period : usage.period, term.flow);
}

/** The names in its formula, then all that their quantities are worked out from. @param {Schedule} schedule @param {Term} term */
function namesBehind(schedule, term) {
  const names = new Set(namesIn(term.times));
  for (const name of names) {
    for (const [, tree] of entry(schedule.quantities, name)?.candidates ?? []) {
      for (const inner of namesIn(tree)) names.add(inner);
    }
  }
  return names;
}

/**
 * A daily price charged four times over is for unit-days, not for more days.
 * @param {Term} term @param {Fraction} times
 */
function quantityUnit({ unit, measure, time }, times) {
  const unmeasured = unit[0] === "%" ? "$" : time && !times.equals(1) && "unit";
  return [measure ?? unmeasured, time && `${time}s`].filter(Boolean).join("-");
}
