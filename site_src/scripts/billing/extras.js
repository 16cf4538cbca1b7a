/** What a whole bill adds to delivery: the energy, the retailer's fee, GST, and a credit for exports. */

import { LackingError, RequestError } from "./errors.js";
import { ONE, ZERO, exact, isZero, sum } from "./exact.js";
import { priceCharges } from "./lines.js";
import { amountOf, makeLine, ownPriceText } from "./priced.js";
import { evaluate } from "./quantities.js";
import { AMOUNT, partsOfUnit, valueOf } from "./typed-prices.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Account, Ledger } from "./ledger.js" */
/** @import { TypedPrice } from "./typed-prices.js" */

export const CREDIT = "export-credit";
/** @type {Record<string, string>} */
const NAMES = {
  energy: "Energy",
  "retailer-fee": "Retailer's fee",
  gst: "GST",
  [CREDIT]: "Credit for exports",
};
const AT_ENERGY_PRICE = "At the energy price, as for a small generator.";

/** @param {{amount: string}[]} lines */
export const sumOf = (lines) => sum(lines.map((line) => exact(line.amount)));

/**
 * A figure of the user's own replaces the retailer's.
 * @param {Ledger} ledger @param {Account[]} supplied The accounts on default supply.
 * @param {Map<string, Fraction>} inputs @param {Fraction} delivery
 */
export function priceExtras(ledger, supplied, inputs, delivery) {
  const { lines } = ledger;
  const [own, first] = [ledger.own.prices, lines.length];
  /** The first id is the user's, and stands for them all. @param {string[]} ids */
  function add(...ids) {
    const price = own.get(ids[0]);
    if (price) lines.push(ownLine(ledger, ids[0], price, inputs));
    for (const account of price ? [] : supplied) {
      priceCharges(
        account,
        account.segment.schedule.supply.filter(({ id }) => ids.includes(id)),
      );
    }
  }
  add("energy", "energy-surcharge");
  add("retailer-fee");
  const [gst, energy] = [own.get("gst"), own.get("energy")];
  if (gst) lines.push(gstLine(ledger, gst, delivery.add(sumOf(lines.slice(first)))));
  const exports = !isZero(inputs.get("kwh_exported") ?? ZERO);
  if (own.has(CREDIT) || (exports && !energy)) add(CREDIT);
  else if (exports && energy && partsOfUnit(energy.unit).measure) {
    lines.push(ownLine(ledger, CREDIT, energy, inputs, AT_ENERGY_PRICE));
  }
  return lines.splice(first);
}

/**
 * @param {Ledger} ledger @param {string} id @param {TypedPrice} typed
 * @param {Map<string, Fraction>} inputs @param {string | null} [why]
 */
function ownLine({ own, usage: { period } }, id, typed, inputs, why = null) {
  const price = id === CREDIT ? { ...typed, figure: typed.figure.neg() } : typed;
  const term = own.plainTerm(id, price);
  const quantity = term.time
    ? period.count(term.time)
    : evaluate(term.times, (name) => inputs.get(name) ?? null);
  if (!quantity) {
    const message =
      id === CREDIT ? "A credit needs the energy exported." : "An energy price needs the energy used.";
    throw new LackingError(term.inputs[0], message, [term.inputs]);
  }
  const unit = term.time ? `${term.time}s` : (term.measure ?? "");
  const priced = {
    quantity,
    unit,
    price: valueOf(price),
    printed: term.printed ?? "",
    flow: null,
    own: true,
  };
  return makeLine({ id, name: NAMES[id], group: "extra", why }, period, priced, amountOf(priced));
}

/** @param {Ledger} ledger @param {TypedPrice} price @param {Fraction} taxed */
function gstLine({ usage }, price, taxed) {
  if (!["%", AMOUNT].includes(price.unit))
    throw new RequestError("price.gst", "Give GST as a percentage, such as 5.");
  const [quantity, unit] = price.unit === AMOUNT ? [ONE, ""] : [taxed, "$"];
  const priced = {
    quantity,
    unit,
    price: valueOf(price),
    printed: ownPriceText(price.figure, price.unit),
    flow: null,
    own: true,
  };
  return makeLine({ id: "gst", name: NAMES.gst, group: "extra" }, usage.period, priced, amountOf(priced));
}
