/** The amounts that a retailer's bill prints, and whether ours agree with them. */

import { RequestError } from "../../../billing/errors.js";
import { sumOf } from "../../../billing/extras.js";
import { parseFigure, ratio, toCents } from "../../../billing/exact.js";

/** @import { Fraction } from "../../../../vendor/fraction.js" */
/** @import { Bill } from "../../../billing/types.js" */

/** @typedef {Map<string, Fraction>} Billed By group, for those that were typed. */

/** As bills print them. */
export const BILLED_NAMES = /** @type {Record<string, string>} */ ({
  distribution: "Distribution",
  transmission: "Transmission",
  rider: "Riders",
  municipal: "Local access fee",
});

/** @param {string} group */
export const billedField = (group) => `billed.${group}`;

/** Takes "$1,204.50", and a credit as "-3.10", "(3.10)" or "3.10 CR". Riders may be added with "+".
 * @param {string} field @param {string} typed */
export function readAmount(field, typed) {
  const amounts = typed.split("+").map((part) => {
    const text = part.replace("$", "").trim();
    const credit = text.match(/^\((.*)\)$/) ?? text.match(/^(.*?)\s*(?:cr|-)$/i);
    const figure = parseFigure((credit?.[1] ?? text).replace(/^([-−])\s+/, "$1"));
    if (!figure || (credit && figure.lt(0))) throw new RequestError(field, "Enter an amount, such as 42.10.");
    if (!toCents(figure).equals(figure))
      throw new RequestError(field, "Enter the amount charged, not its price.");
    return credit ? figure.neg() : figure;
  });
  return amounts.reduce((total, amount) => total.add(amount));
}

/** @param {Bill} bill @param {string} group */
export const linesIn = (bill, group) => bill.lines.filter((line) => line.group === group);

/** @param {Bill} bill @param {string[]} groups */
export const amountIn = (bill, groups) => sumOf(groups.flatMap((group) => linesIn(bill, group)));

/** A retailer may round once where we round each line, so each line is allowed a cent.
 * @param {Bill} bill @param {string[]} groups @param {Fraction} amount */
export function agrees(bill, groups, amount) {
  const cents = groups.flatMap((group) => linesIn(bill, group)).length;
  return amount.sub(amountIn(bill, groups)).abs().lte(ratio(cents, 100));
}

/** Its charges that are missing or not the tariff's own, and those under a percentage that it holds. @param {Bill} bill @param {string} group */
export function unsureIn(bill, group) {
  const order = Object.keys(BILLED_NAMES);
  const isPercentage = linesIn(bill, group).some((line) => line.unit === "$");
  const groups = isPercentage ? [...order.slice(0, order.indexOf(group)), group] : [group];
  return {
    missing: bill.missing.filter((charge) => groups.includes(charge.group)),
    assumed: bill.lines.filter((line) => (line.assumed || line.own) && groups.includes(line.group)),
  };
}
