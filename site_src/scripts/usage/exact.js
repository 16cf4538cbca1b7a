/**
 * Exact quantities. An amount is a BigInt count of 10^-21, enough for any figure that a
 * spreadsheet writes. Channels split it into two safe integers, so that loops need no BigInt.
 */

/** @typedef {[bigint, bigint]} Ratio Numerator and denominator. */

const PLACES = 21;
const FINE = 1e15;
const BIG_FINE = BigInt(FINE);
/** What a quotient with no last digit, such as a twelfth, is rounded to: nine places. */
const ROUNDING_STEP = 10n ** 12n;
export const ONE = 10n ** BigInt(PLACES);

/**
 * @param {string} text A decimal with a point, no grouping and perhaps an exponent.
 * @param {number} [power] A power of ten to multiply by.
 * @returns {bigint | null}
 */
export function parseAmount(text, power = 0) {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text);
  if (!match) return null;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const shift = PLACES + power + Number(exponent) - fraction.length;
  const digits = whole + fraction;
  const amount = BigInt(shift < 0 ? digits.slice(0, shift) : digits + "0".repeat(shift));
  return sign === "-" ? -amount : amount;
}

/** @param {bigint} amount Not negative. */
export function decimal(amount) {
  const digits = amount.toString().padStart(PLACES + 1, "0");
  let end = digits.length;
  const point = end - PLACES;
  while (end > point && digits[end - 1] === "0") end--;
  return digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : "");
}

/** @param {bigint} amount */
export const signedDecimal = (amount) => (amount < 0n ? `-${decimal(-amount)}` : decimal(amount));

/** @param {bigint} amount @param {Ratio} ratio */
export function scaled(amount, [numerator, denominator]) {
  const product = amount * numerator;
  if (product % denominator === 0n) return product / denominator;
  return ((product / denominator + ROUNDING_STEP / 2n) / ROUNDING_STEP) * ROUNDING_STEP;
}

/** @param {Ratio} a @param {Ratio} b @returns {Ratio} */
export const times = (a, b) => [a[0] * b[0], a[1] * b[1]];

/** @param {bigint} amount */
export const split = (amount) => [Number(amount / BIG_FINE), Number(amount % BIG_FINE)];

/** @param {number} a @param {number} b @returns {number} */
export const commonDivisor = (a, b) => (b ? commonDivisor(b, a % b) : a);

/** A running total of split amounts. */
export class Sum {
  coarse = 0;
  fine = 0;

  /** @param {number} coarse @param {number} fine */
  add(coarse, fine) {
    this.coarse += coarse;
    this.fine += fine;
    if (this.fine >= FINE) {
      this.fine -= FINE;
      this.coarse += 1;
    }
  }

  /** @param {number} coarse @param {number} fine */
  set(coarse, fine) {
    this.coarse = coarse;
    this.fine = fine;
  }

  /** Near enough to compare or draw. */
  get approximate() {
    return (this.coarse + this.fine / FINE) / 1e6;
  }

  get amount() {
    return BigInt(this.coarse) * BIG_FINE + BigInt(this.fine);
  }
}
