/** How the estimator writes figures, dates and names. Figures never pass through floating point. */

import { ZERO, decimalText, exact, money } from "../../../billing/exact.js";
import { dayOf, longDate } from "../../../dates.js";

/** @import { Line } from "../../../billing/types.js" */

export const GROUP_NAMES = /** @type {Record<string, string>} */ ({
  distribution: "Distribution",
  transmission: "Transmission",
  rider: "Riders",
  municipal: "Municipal charges",
  extra: "Energy, retailer and GST",
});

/** @param {string} digits */
const withCommas = (digits) => digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** @param {string} amount */
export function dollars(amount) {
  const value = exact(amount);
  return `${value.lt(ZERO) ? "−" : ""}$${withCommas(money(value.abs()))}`;
}

/** @param {string} figure */
export const number = (figure, places = 3) => withCommas(decimalText(exact(figure), places));

/** To the watt-hour, as meters give it. @param {{value: string, unit: string}} quantity */
export function metered({ value, unit }) {
  return `${number(value).replace(/\.\d+/, (part) => part.padEnd(4, "0"))} ${unit}`;
}

/** @param {string} iso */
export const day = (iso) => longDate(dayOf(iso));

/** @param {string} iso */
export const shortDay = (iso) => day(iso).replace(/^(\w{3})\w*/, "$1");

/** @param {string} iso */
export const year = (iso) => iso.slice(0, 4);

/** April 1 to December 31, 2013. @param {{from: string, to: string}} dates */
export function span({ from, to }, write = day) {
  if (from === to) return write(from);
  return `${year(from) === year(to) ? write(from).slice(0, -6) : write(from)} to ${write(to)}`;
}

/** A whole calendar month goes by its name. @param {{from: string, to: string}} dates */
export function periodName(dates) {
  const { from, to } = dates;
  const whole =
    from.endsWith("-01") && from.slice(0, 7) === to.slice(0, 7) && / 1,/.test(longDate(dayOf(to) + 1));
  return whole ? day(from).replace(" 1,", "") : span(dates, shortDay);
}

/** @param {string[]} items */
export function listed(items, last = "and") {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${withCommas(String(count))} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} label */
export const inSentence = (label) => label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** A bill's own words, less the input names and ISO dates that serve the command line. @param {string} text */
export const plainWords = (text) =>
  text.replace(/ \((?:[a-z0-9]+_\w+|kwh|kw|kva|gj)\)/g, "").replace(/\b\d{4}-\d\d-\d\d\b(?!-)/g, day);

/** Quantity times price. @param {Line} line */
export function working({ quantity, unit, printed }) {
  if (!unit && !printed.includes("/") && !printed.endsWith("%")) return "";
  const units = quantity === "1" ? unit.replace(/s$/, "") : unit.replace(/(fixture|mantle|unit)$/, "$1s");
  return `${unit === "$" ? dollars(quantity) : `${number(quantity, 4)} ${units}`} × ${printed.replace(/^-/, "−")}`;
}
