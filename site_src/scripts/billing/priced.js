/** A quantity and its price, and the line of a bill that they make. */

import { ONE, ZERO, decimalText, money, toCents } from "./exact.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Line } from "./types.js" */

/**
 * One term worked out for some days, before rounding.
 * @typedef {object} Priced
 * @property {Fraction} quantity
 * @property {string} unit
 * @property {Fraction} price
 * @property {string} printed
 * @property {string | null} flow
 * @property {boolean} own
 */

const PRICE_PLACES = 20;

/** @param {Priced} priced */
export const amountOf = ({ quantity, price }) => quantity.mul(price);

/** @param {Fraction} figure @param {string} unit */
export function ownPriceText(figure, unit) {
  const [sign, digits] = [figure.lt(ZERO) ? "-" : "", decimalText(figure.abs(), PRICE_PLACES)];
  if (unit[0] !== "$") return `${sign}${digits}${unit}`;
  return `${sign}$${digits}${digits.at(-2) === "." ? "0" : ""}${unit.slice(1)}`;
}

/** An amount that is no single quantity times a price. @param {Fraction} amount @param {boolean} own @returns {Priced} */
export function lump(amount, own) {
  const printed = `${toCents(amount).lt(ZERO) ? "-" : ""}$${money(amount.abs())}`;
  return { quantity: ONE, unit: "", price: amount, printed, flow: null, own };
}

/** @typedef {Pick<Line, "id" | "name" | "group"> & Partial<Line>} LineAbout The fields that hold no figure. */

/** @param {LineAbout} about @param {Span} span @param {Priced} priced @param {Fraction} amount @returns {Line} */
export function makeLine(about, span, priced, amount) {
  return {
    source: null,
    why: null,
    assumed: null,
    document: null,
    ...about,
    ...span.dates(),
    quantity: decimalText(priced.quantity),
    unit: priced.unit,
    price: decimalText(priced.price, PRICE_PLACES),
    printed: priced.printed,
    amount: money(amount),
    own: priced.own,
  };
}
