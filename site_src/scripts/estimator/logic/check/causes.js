/** Likely causes of a difference. One is offered only if pricing the bill that way gives the amounts typed. */

import { Span } from "../../../billing/days.js";
import { ZERO, decimalText, exact, isZero, money, sum } from "../../../billing/exact.js";
import { sumOf } from "../../../billing/extras.js";
import { unique } from "../../../billing/lookup.js";
import { ENERGY } from "../../../billing/own-prices.js";
import { counted, dollars, inSentence, listed, number, priceText, span } from "../wording/format.js";
import { BILLED_NAMES, agrees, amountIn, unsureIn } from "./amounts.js";

/** @import { Fraction } from "../../../../vendor/fraction.js" */
/** @import { Bill, Input, Missing, Request } from "../../../billing/types.js" */
/** @import { Billed } from "./amounts.js" */

/**
 * @typedef {object} Case
 * @property {Bill} bill
 * @property {Billed} billed
 * @property {Request} request
 * @property {(change: Partial<Request>) => Bill | null} reprice Null if the request would be refused.
 * @property {(Input & {name: string})[]} lookBacks The earlier peaks that the rate reads.
 * @property {{name: string, bill: Bill}[]} otherRates The same use on them.
 * @property {string} commodity
 */

/** @typedef {{kind: "days" | "rate" | "ratchet" | "grouping" | "missing", words: string}} Cause */

const HIGHEST_PEAK = 2 ** 24;
const HALVINGS = 40;
const MOST_PEAK_PLACES = 3;
/** A large trial price keeps the rounding of its line from showing in the price implied. */
const TRIAL_PRICE = "1000";

/** The groups typed that our bill prices in full. @param {Bill} bill @param {Billed} billed */
const pricedGroups = (bill, billed) =>
  [...billed.keys()].filter((group) => !unsureIn(bill, group).missing.length);

/** @param {Bill} bill @param {Billed} billed @param {string[]} groups */
const allAgree = (bill, billed, groups) =>
  groups.every((group) => agrees(bill, [group], billed.get(group) ?? ZERO));

/** @param {Billed} billed @param {string[]} groups */
const typedIn = (billed, groups) => sum(groups.map((group) => billed.get(group) ?? ZERO));

/** @param {Case} known @returns {Cause[]} */
export function likelyCauses(known) {
  const { bill, billed } = known;
  const groups = pricedGroups(bill, billed);
  /** @param {Bill | null} other */
  const explains = (other) => Boolean(other && allAgree(other, billed, groups));
  // What is left over in a group says nothing of a missing price while the rest of the bill is off.
  if (allAgree(bill, billed, groups)) return missingPrices(known);
  return [
    ...grouping(known, groups),
    ...otherDays(known, explains),
    ...otherRate(known, explains),
    ...earlierPeak(known, groups, explains),
  ];
}

/** @param {Case} known @param {string[]} groups @returns {Cause[]} */
function grouping({ bill, billed }, groups) {
  const total = typedIn(billed, groups);
  const differing = groups.filter((group) => !allAgree(bill, billed, [group]));
  if (differing.length > 1 && agrees(bill, groups, total))
    return [{ kind: "grouping", words: "Your retailer may group the same charges differently." }];
  const folded = Object.keys(BILLED_NAMES).find(
    (group) => !billed.has(group) && agrees(bill, [...groups, group], total),
  );
  if (!folded) return [];
  const words = `Your retailer may count the ${inSentence(BILLED_NAMES[folded])} in these amounts. Then they match.`;
  return [{ kind: "grouping", words }];
}

/** @param {Case} known @param {(other: Bill | null) => boolean} explains @returns {Cause[]} */
function otherDays({ bill, reprice }, explains) {
  const { start, until, days } = Span.of(bill.from, bill.to);
  const tried = [
    new Span(start + 1, until),
    new Span(start, until - 1),
    new Span(start - 1, until),
    new Span(start, until + 1),
  ];
  const found = tried.find((period) => period.days && explains(reprice(period.dates())));
  if (!found) return [];
  const words =
    `A day ${found.days > days ? "more" : "less"}. ${counted(found.days, "day")}, such as ${span(found.dates())}, ` +
    "would give your amounts. We count both the first day and the last, and some bills do not.";
  return [{ kind: "days", words }];
}

/** @param {Case} known @param {(other: Bill | null) => boolean} explains @returns {Cause[]} */
function otherRate({ otherRates }, explains) {
  const names = otherRates.filter(({ bill }) => explains(bill)).map(({ name }) => name);
  if (!names.length) return [];
  return [
    { kind: "rate", words: `Another rate. The same use on ${listed(names, "or")} would give your amounts.` },
  ];
}

/** A bill never falls as an earlier peak rises, so the peak is found by halving.
 * @param {Case} known @param {string[]} groups @param {(other: Bill | null) => boolean} explains @returns {Cause[]} */
function earlierPeak({ billed, request, reprice, lookBacks }, groups, explains) {
  const total = typedIn(billed, groups);
  for (const { name, label, unit } of lookBacks) {
    const at = (/** @type {string} */ peak) => reprice({ inputs: { ...request.inputs, [name]: peak } });
    let [low, high] = [0, HIGHEST_PEAK];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      const other = at(middle.toFixed(6));
      if (other && amountIn(other, groups).lt(total)) low = middle;
      else high = middle;
    }
    for (let places = 0; places <= MOST_PEAK_PLACES; places++) {
      const peak = high.toFixed(places);
      if (!explains(at(peak))) continue;
      const given = Number(peak)
        ? `a ${inSentence(label)} of about ${number(peak)} ${unit}`
        : `no ${inSentence(label)}`;
      const words = `A ratchet. With ${given}, ours would give your amounts. Look for that peak on your earlier bills.`;
      return [{ kind: "ratchet", words }];
    }
  }
  return [];
}

/** @param {Case} known @returns {Cause[]} */
function missingPrices(known) {
  const { bill, billed } = known;
  return [...billed].flatMap(([group, amount]) => {
    const { missing } = unsureIn(bill, group);
    const rest = amount.sub(amountIn(bill, [group]));
    if (!missing.length || isZero(rest) || missing.some((charge) => charge.group !== group)) return [];
    const names = unique(missing.map(({ name }) => name));
    const price = impliedPrice(known, missing[0], rest);
    const earlier = names.length === 1 && missing[0].earlier;
    const words = [
      `A missing charge. Your bill leaves ${dollars(money(rest))} for ${listed(names)}`,
      price ? `, which ${names.length > 1 ? "together imply" : "implies"} ${price}.` : ".",
      price && earlier ? ` In ${earlier.as_of.slice(0, 4)} it was ${earlier.printed}.` : "",
    ];
    return [/** @type {const} */ ({ kind: "missing", words: words.join("") })];
  });
}

/** In the charge's own kind of unit if that is known, or else for each unit of energy.
 * @param {Case} known @param {Missing} charge @param {Fraction} amount */
function impliedPrice({ request, reprice, commodity }, { id, unit, earlier }, amount) {
  const { pricedIn } = ENERGY[commodity];
  const own = earlier?.printed.includes("%") ? "%" : unit;
  for (const tried of unique([
    ...(own && own !== "$" && !earlier?.printed.includes("/") ? [own] : []),
    pricedIn,
  ])) {
    const trial = reprice({ prices: { ...request.prices, [id]: priceText(TRIAL_PRICE, tried) } });
    const given = sumOf(trial?.lines.filter((line) => line.id === id && line.own) ?? []);
    if (isZero(given)) continue;
    const price = amount.mul(exact(TRIAL_PRICE)).div(given);
    return `about ${priceText(decimalText(price, tried[0] === "$" ? 5 : 3), tried).replace(/^-/, "−")}`;
  }
  return null;
}
