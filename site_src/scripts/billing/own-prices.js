/** Puts a user's own figures in place of a plan's, whether those are missing or held. */

import { RequestError } from "./errors.js";
import { ZERO, decimalText, parseFigure } from "./exact.js";
import { entry, unique } from "./lookup.js";
import { ownPriceText } from "./priced.js";
import { windows } from "./segments.js";
import { AMOUNT, partsOfUnit, readPrice, valueOf } from "./typed-prices.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Segment } from "./segments.js" */
/** @import { TypedPrice } from "./typed-prices.js" */
/** @import { Charge, Term, Tree } from "./types.js" */

/** @typedef {Pick<Segment, "schedule" | "options">} Part */

export const EXTRAS = ["energy", "retailer-fee", "gst", "export-credit"];
/** The input that the energy price multiplies, and the units of that input and of a bare price. */
export const ENERGY = /** @type {Record<string, {input: string, unit: string, pricedIn: string}>} */ ({
  electricity: { input: "kwh", unit: "kWh", pricedIn: "¢/kWh" },
  gas: { input: "gj", unit: "GJ", pricedIn: "$/GJ" },
});
/** The input that a measure of energy counts, and how many of that input make one. */
const ENERGY_MEASURES = {
  kWh: { input: "kwh", size: 1 },
  MWh: { input: "kwh", size: 1000 },
  GJ: { input: "gj", size: 1 },
};
const EXACT_PLACES = 40;

/** @param {string | null} measure */
const counted = (measure) => entry(ENERGY_MEASURES, measure ?? "") ?? { input: measure, size: 1 };

/** @param {Charge} charge */
const deemedCharges = (charge) =>
  [charge, ...charge.earlier].flatMap(({ methods }) => Object.values(methods).flatMap(({ plus }) => plus));

/** @template {Part} S @param {S[]} segments */
const priceable = (segments) =>
  segments.flatMap((segment) =>
    [segment.schedule, ...segment.options]
      .flatMap(({ charges }) => charges.flatMap((charge) => [charge, ...deemedCharges(charge)]))
      .map((charge) => ({ segment, charge })),
  );

/** What a user may give a figure of their own for. @param {Part[]} segments */
export function ownPriceIds(segments) {
  const factors = segments.flatMap(({ schedule }) => Object.keys(schedule.factors));
  return new Set([...EXTRAS, ...factors, ...priceable(segments).map(({ charge }) => charge.id)]);
}

/** Of the charges that are missing on some of these days. @param {Segment[]} segments */
export function missingIds(segments) {
  const missing = priceable(segments).filter(
    ({ segment, charge }) => charge.missing && windows(segment, charge).length,
  );
  return new Set(missing.map(({ charge }) => charge.id));
}

/** Where a charge is missing on some days of the period, a figure fills only those. Else it replaces. */
export class OwnPrices {
  /** @type {Map<string, TypedPrice>} */
  prices = new Map();
  /** @type {Map<string, Fraction>} */
  factors = new Map();
  /** The days over which each figure is spread, if it is an amount. @type {Map<string, number>} */
  days = new Map();
  #energy;
  #onlyMissing;
  #bare;

  /** @param {Record<string, string>} typed @param {Segment[]} segments */
  constructor(typed, segments) {
    this.#energy = ENERGY[segments[segments.length - 1].plan.commodity];
    this.#onlyMissing = Object.keys(typed).length ? missingIds(segments) : new Set();
    this.#bare = Object.keys(typed).filter((id) => parseFigure(typed[id]));
    for (const [id, text] of Object.entries(typed)) this.#read(id, text, segments);
  }

  /** @param {string} id @param {string} text @param {Segment[]} segments */
  #read(id, text, segments) {
    const field = `price.${id}`;
    const [factor] = segments.flatMap(({ schedule }) => entry(schedule.factors, id) ?? []);
    const named = priceable(segments).filter(({ charge }) => charge.id === id);
    if (factor) {
      const price = readPrice(id, text, factor.unit, true);
      if (
        price.unit.slice(1) !== factor.unit.slice(1) ||
        (price.unit[0] === "%") !== (factor.unit[0] === "%")
      ) {
        throw new RequestError(field, `Give ${factor.name} in ${factor.unit}.`);
      }
      this.factors.set(id, valueOf(price));
    } else if (named.length) {
      this.#readForCharges(id, text, named);
    } else if (EXTRAS.includes(id)) {
      const price = readPrice(
        id,
        text,
        entry({ "retailer-fee": AMOUNT, gst: "%" }, id) ?? this.#energy.pricedIn,
        true,
      );
      if (price.figure.lt(ZERO)) throw new RequestError(field, "This cannot be negative.");
      this.prices.set(id, price);
    } else {
      throw new RequestError(field, `“${id}” is not a charge of this rate.`);
    }
  }

  /** @param {string} id @param {string} text @param {{segment: Segment, charge: Charge}[]} named */
  #readForCharges(id, text, named) {
    const taking = named.filter(
      ({ segment, charge }) => this.#takes(charge) && windows(segment, charge).length,
    );
    const charges = (taking.length ? taking : named).map(({ charge }) => charge);
    const [first] = charges;
    const usual =
      first.missing || unique(charges.map((charge) => charge.bare_unit)).length === 1
        ? first.bare_unit
        : null;
    this.prices.set(id, readPrice(id, text, usual, first.is_energy));
    // A deemed price is listed once for each method that uses it.
    const spans = taking.flatMap(({ segment, charge }) => windows(segment, charge));
    const runs = new Map(spans.map(({ start, until, days }) => [`${start} ${until}`, days]));
    this.days.set(
      id,
      [...runs.values()].reduce((total, days) => total + days, 0),
    );
  }

  /** @param {Charge} charge */
  #takes({ id, missing }) {
    return Boolean(missing) || !this.#onlyMissing.has(id);
  }

  /** @param {Charge} charge */
  priceFor(charge) {
    const price = this.prices.get(charge.id);
    if (!price || charge.group === "extra" || !this.#takes(charge)) return undefined;
    return this.#bare.includes(charge.id) ? { ...price, unit: charge.bare_unit ?? price.unit } : price;
  }

  /**
   * The charge at the user's figure, on its own base or an earlier one where the unit fits that.
   * @param {Charge} charge @param {TypedPrice} price @param {Charge} [earlier] @returns {Charge}
   */
  repriced(charge, price, earlier) {
    const found = fitted(charge, price) ?? (earlier && fitted(earlier, price));
    if (found) return { ...found, name: charge.name, source: charge.source, missing: null, as_of: null };
    const [terms, base] = [[this.plainTerm(charge.id, price)], charge.tops_up.length ? charge.base : []];
    return { ...charge, terms, base, pick: "sum", missing: null, of: [], table: null };
  }

  /** An amount, a price for each day or month, or a price on all the energy. @param {string} id @param {TypedPrice} price */
  plainTerm(id, price) {
    const { currency, measure, time } = partsOfUnit(price.unit);
    if (currency !== "%" && !measure) return ownTerm(price, ["num", "1"], null, []);
    const { input, size } = counted(measure);
    if (currency === "%" || time || input !== this.#energy.input) {
      const message = `The archive cannot tell what ${price.unit} would be charged on. Give an amount, as in $9.50/bill.`;
      throw new RequestError(`price.${id}`, message);
    }
    const name = id === "export-credit" ? "kwh_exported" : input;
    return ownTerm(price, resized(["var", name], 1, size), name, [name]);
  }
}

/** @param {Tree} times @param {number} from @param {number} to @returns {Tree} */
const resized = (times, from, to) =>
  from === to ? times : ["/", ["*", times, ["num", `${from}`]], ["num", `${to}`]];

/** @param {TypedPrice} price @param {Tree} times @param {string | null} flow @param {string[]} inputs @returns {Term} */
function ownTerm(price, times, flow, inputs) {
  const { unit, figure } = price;
  const { currency, measure, time } = partsOfUnit(unit);
  const [digits, scale] = [decimalText(valueOf(price), EXACT_PLACES), currency === "$" ? "1" : "0.01"];
  return {
    price: digits,
    printed: ownPriceText(figure, unit),
    unit,
    scale,
    measure,
    time,
    times,
    flow,
    inputs,
    own: true,
  };
}

/** @param {Term} term @param {string} unit */
function fits(term, unit) {
  const { currency, measure, time } = partsOfUnit(unit);
  const sameKind = (term.unit[0] === "%") === (currency === "%") && Boolean(term.time) === Boolean(time);
  return sameKind && counted(term.measure).input === counted(measure).input;
}

/** @param {Charge} charge @param {TypedPrice} price @returns {Charge | null} */
function fitted(charge, price) {
  if (charge.table)
    return price.unit === "%" ? { ...charge, terms: [ownTerm(price, ["num", "1"], null, [])] } : null;
  const [old, ...others] = charge.terms.filter((term) => fits(term, price.unit));
  if (others.length) {
    const message = `${charge.name} has several prices in ${price.unit}. Give an amount, as in $9.50/bill.`;
    throw new RequestError(`price.${charge.id}`, message);
  }
  if (!old) return null;
  const times = resized(old.times, counted(old.measure).size, counted(partsOfUnit(price.unit).measure).size);
  const own = ownTerm(price, times, old.flow, old.inputs);
  return { ...charge, terms: charge.terms.map((term) => (term === old ? own : term)) };
}
