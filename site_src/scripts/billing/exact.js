/** Exact numbers: reading them, rounding them once, and writing them. */

import { Fraction } from "../../vendor/fraction.js";

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);
const QUANTITY_PLACES = 10;
const ROOT_SCALE = 10n ** 12n;
const TYPED = /^[-+]?(?:(?:[1-9][0-9]{0,2}(?:[, ][0-9]{3})+|[0-9]+)(?:\.[0-9]*)?|\.[0-9]+)$/;
const MAX_TYPED_LENGTH = 30;

/** @param {string} text A plain decimal, such as a plan holds. */
export function exact(text) {
  const [whole, part = ""] = text.split(".");
  return new Fraction(BigInt(whole + part), 10n ** BigInt(part.length));
}

/** @param {number} top @param {number} [bottom] Both whole. */
export const ratio = (top, bottom = 1) => new Fraction(BigInt(top), BigInt(bottom));

/** @param {Fraction} value */
export const isZero = (value) => value.n === 0n;

/** @param {Fraction[]} values */
export const sum = (values) => values.reduce((total, value) => total.add(value), ZERO);

/** @param {Fraction[]} values */
export const greatest = (...values) => values.reduce((best, value) => (value.gt(best) ? value : best));

/** @param {Fraction[]} values */
export const least = (...values) => values.reduce((best, value) => (value.lt(best) ? value : best));

/**
 * A number as people type it ("1,200", " 7.5 "), or null. A decimal comma is refused, not guessed.
 * @param {string} typed
 */
export function parseFigure(typed) {
  const text = typed.replaceAll("\u2212", "-").trim().replace(/\s+/g, " ");
  return text.length <= MAX_TYPED_LENGTH && TYPED.test(text) ? exact(text.replace(/[, ]/g, "")) : null;
}

/** The value in units of its last place, halves away from zero. @param {Fraction} value @param {number} places */
const scaled = ({ s, n, d }, places) => s * ((2n * n * 10n ** BigInt(places) + d) / (2n * d));

/** @param {Fraction} value */
export const toCents = (value) => new Fraction(scaled(value, 2), 100n);

/** @param {Fraction} value @param {number} places One or more. */
export function fixed(value, places) {
  const units = scaled(value, places);
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** @param {Fraction} value */
export const money = (value) => fixed(value, 2);

/** @param {Fraction} value */
export const decimalText = (value, places = QUANTITY_PLACES) => fixed(value, places).replace(/\.?0*$/, "");

/** For a sentence: 1,234.5. @param {Fraction} value @param {number} places */
export function grouped(value, places) {
  const [whole, ...part] = decimalText(value, places).split(".");
  return [whole.replace(/\B(?=(\d{3})+$)/g, ","), ...part].join(".");
}

/**
 * Cut off at twelve places, so that every evaluator gets the same rational. Below zero it is zero.
 * @param {Fraction} value
 */
export function squareRoot(value) {
  if (value.lte(ZERO)) return ZERO;
  const square = (value.n * ROOT_SCALE ** 2n) / value.d;
  let root = square;
  for (let next = (root + 1n) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return new Fraction(root, ROOT_SCALE);
}
