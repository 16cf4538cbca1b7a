/** How the estimator writes figures, dates and names. Figures never pass through floating point. */

import { Span } from "../../../billing/days.js";
import { ZERO, decimalText, exact, money } from "../../../billing/exact.js";
import { calendarOf, dayOf, firstOfMonth, longDate } from "../../../dates.js";

/** @import { Line } from "../../../billing/types.js" */

export const GROUP_NAMES = /** @type {Record<string, string>} */ ({
  distribution: "Distribution",
  transmission: "Transmission",
  rider: "Riders",
  municipal: "Municipal charges",
  extra: "Energy, retailer and GST",
});

const [USUAL_PLACES, MOST_PLACES] = [4, 10];

/** @param {string} digits */
const withCommas = (digits) => digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));

/** @param {string} amount */
export function dollars(amount) {
  const value = exact(amount);
  return `${value.lt(ZERO) ? "−" : ""}$${withCommas(money(value.abs()))}`;
}

/** @param {string} figure */
export const number = (figure, places = 3) => withCommas(decimalText(exact(figure), places));

/** A change, with its sign. @param {string} figure @param {(size: string) => string} [write] */
export function signed(figure, write = withCommas) {
  const sign = exact(figure).gt(ZERO) ? "+" : exact(figure).lt(ZERO) ? "−" : "";
  return sign + write(figure.replace("-", ""));
}

/** A figure in a unit such as $/day or ¢/kWh. @param {string} figure @param {string} unit */
export function priceText(figure, unit) {
  return unit[0] === "$" ? figure.replace(/^[-−]?/, (sign) => `${sign}$`) + unit.slice(1) : figure + unit;
}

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

/** The year of an earlier figure, or its month if that is the year being billed. @param {string} iso @param {string} billed */
export const whenHeld = (iso, billed) =>
  year(iso) === year(billed) ? day(iso).replace(/ \d+,/, "") : year(iso);

/** April 1 to December 31, 2013. @param {{from: string, to: string}} dates */
export function span({ from, to }, write = day) {
  if (from === to) return write(from);
  return `${year(from) === year(to) ? write(from).slice(0, -6) : write(from)} to ${write(to)}`;
}

/** @param {{start: string, until: string, replaced?: boolean}} version */
export const versionName = ({ start, until, replaced }) =>
  span({ from: start, to: until }, shortDay) + (replaced ? ", since replaced" : "");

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
  text.replace(/ \((?:[a-z0-9]+_[\w ]+|kwh|kw|kva|gj)\)/g, "").replace(/\b\d{4}-\d\d-\d\d\b(?!-)/g, day);

/** "30/366 of a year", where that is all of the quantity. @param {Line} line */
function partOfCalendar({ from, to, quantity, unit }) {
  const months = { months: 1, years: 12 }[unit];
  if (!months) return null;
  const { year: billed, month } = calendarOf(dayOf(from));
  const first = month - (month % months);
  const whole = firstOfMonth(billed, first + months) - firstOfMonth(billed, first);
  const { days } = Span.of(from, to);
  const isPart = days < whole && decimalText(exact(String(days)).div(whole)) === quantity;
  return isPart ? `${days}/${whole} of a ${unit.slice(0, -1)}` : null;
}

/** With enough decimals for the product to come out at the amount. @param {Line} line */
function quantityText({ quantity, price, amount }) {
  for (let places = USUAL_PLACES; places <= MOST_PLACES; places++) {
    const shown = exact(decimalText(exact(quantity), places));
    if (money(shown.mul(exact(price))) === amount) return number(quantity, places);
  }
  return number(quantity, USUAL_PLACES);
}

/** Quantity times price. @param {Line} line */
export function working(line) {
  const { quantity, unit, printed } = line;
  if (!unit && !printed.includes("/") && !printed.endsWith("%")) return "";
  const units = quantity === "1" ? unit.replace(/s$/, "") : unit.replace(/(fixture|mantle|unit)$/, "$1s");
  const count = unit === "$" ? dollars(quantity) : (partOfCalendar(line) ?? `${quantityText(line)} ${units}`);
  return `${count} × ${printed.replace(/^-/, "−")}`;
}
