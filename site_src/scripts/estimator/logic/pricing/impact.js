/** Turns what the visitor typed into a rate-impact table. */

import { RequestError } from "../../../billing/errors.js";
import { decimalText, parseFigure, ratio } from "../../../billing/exact.js";
import { rateImpact } from "../../../billing/impact.js";
import { unique } from "../../../billing/lookup.js";
import { EXTRAS } from "../../../billing/own-prices.js";
import { readFigure } from "../../../billing/request.js";
import { findVersion } from "../../../billing/segments.js";
import { day, listed, plainWords, span } from "../wording/format.js";

/** @import { Bill, Impact } from "../../../billing/types.js" */
/** @import { Estimate } from "./estimate.js" */

export const [BEFORE, AFTER] = ["impact.before", "impact.after"];
/** In place of a second version: the first, at the visitor's own prices. */
export const OWN_PRICES = "own";
const MOST_LEVELS = 100;
const USUAL_LEVELS = [ratio(1, 2), ratio(1), ratio(2)];
const SCALED_KINDS = ["energy", "demand"];

/** @param {string} name An input. */
export const levelsField = (name) => `impact.${name}`;

/** The inputs that take a list, each with the list that stands until one is typed. @param {Estimate} estimate */
export function levelLists({ asks, periods }) {
  const inputs = periods.at(-1)?.request.inputs ?? {};
  return asks.flatMap(({ name, label, unit, kind, rare }) => {
    const figure = parseFigure(inputs[name] ?? "");
    if (!figure || rare || !SCALED_KINDS.includes(kind)) return [];
    const usual = USUAL_LEVELS.map((times) => decimalText(figure.mul(times), 3)).join("; ");
    return { name, label, unit, usual };
  });
}

/** A comma groups thousands, so a lone "300,600" could be one level or two. @param {string} field @param {string} typed */
export function readLevels(field, typed) {
  const levels = typed
    .split(/\s*;\s*|,?\s+/)
    .filter(Boolean)
    .map((level) => level.replace(/,$/, ""));
  if (levels.length === 1 && levels[0].includes(","))
    throw new RequestError(field, "Put a space or a semicolon between levels, as in 300; 600; 1,200.");
  if (levels.length > MOST_LEVELS) throw new RequestError(field, `Enter ${MOST_LEVELS} levels at most.`);
  return levels.map((level) => decimalText(readFigure(field, level)));
}

/** A list of one holds for every level. @param {[string, string[]][]} lists @returns {Record<string, string>[]} */
export function pairLevels(lists) {
  const count = Math.max(1, ...lists.map(([, levels]) => levels.length));
  const uneven = lists.find(([, levels]) => levels.length !== 1 && levels.length !== count);
  if (uneven)
    throw new RequestError(levelsField(uneven[0]), `Enter ${count} figures, or one for every level.`);
  return Array.from({ length: count }, (_, at) =>
    Object.fromEntries(lists.map(([name, levels]) => [name, levels[at] ?? levels[0]])),
  );
}

/** The visitor's prices that replace delivery prices that are held. @param {Estimate} estimate */
export function proposedPrices({ request, bare }) {
  const isHeld = (/** @type {string} */ id) =>
    !EXTRAS.includes(id) && !bare?.missing.some((charge) => charge.id === id);
  return Object.fromEntries(Object.entries(request.prices ?? {}).filter(([id]) => isHeld(id)));
}

/** The visitor's choice, or else their own prices against the bill's version, or it against the one before.
 * Each is a version's id or a day that it is held for.
 * @param {Estimate} estimate @param {Bill} bill */
export function versionsCompared(estimate, bill) {
  const { draft, plans = [] } = estimate;
  const own = bill.versions[bill.versions.length - 1].id;
  const earlier = plans[plans.findIndex(({ rate }) => rate.id === own) - 1]?.rate.id;
  const [before, after] =
    !earlier || Object.keys(proposedPrices(estimate)).length ? [own, OWN_PRICES] : [earlier, own];
  const chosen = (/** @type {string} */ field) => {
    const typed = draft.tools.get(field) ?? "";
    return findVersion(plans, typed) && typed;
  };
  return {
    before: chosen(BEFORE) ?? before,
    after: draft.tools.get(AFTER) === OWN_PRICES ? OWN_PRICES : (chosen(AFTER) ?? after),
  };
}

/** Throws a RequestError that names the field at fault. @param {Estimate} estimate @param {Bill} bill */
export function impactOf(estimate, bill) {
  const { draft, request, plans = [], periods } = estimate;
  const lists = levelLists(estimate).map(({ name, usual }) => {
    const field = levelsField(name);
    return /** @type {[string, string[]]} */ ([
      name,
      readLevels(field, draft.tools.get(field)?.trim() || usual),
    ]);
  });
  const levels = pairLevels(lists).map((level) => ({ ...periods.at(-1)?.request.inputs, ...level }));
  const { before, after } = versionsCompared(estimate, bill);
  const { place, variant, options } = request;
  // The bill's own version is taken on the bill's own days, so that the table and the bill share their riders.
  const isOwn = (/** @type {string} */ version) =>
    bill.versions.every(({ id, riders_of }) => id === version && !riders_of);
  const onOwnDay = (/** @type {string} */ version) => (isOwn(version) ? bill.from : version);
  const ownDays = periods.length === 1 && isOwn(before) && { before, from: bill.from, to: bill.to };
  const sides =
    after === OWN_PRICES
      ? { before: onOwnDay(before), prices: proposedPrices(estimate), ...ownDays }
      : { before: onOwnDay(before), after: onOwnDay(after) };
  return rateImpact(plans, { levels, place, variant, options, ...sides }, draft.catalogue.index.places);
}

/** The days billed, the riders used, and what is left out. @param {Impact} impact */
export function impactNotes({ rows, left_out: leftOut, ...dates }) {
  const sides = { Before: rows[0].before_bill, After: rows[0].after_bill };
  const riders = Object.entries(sides).flatMap(([side, { versions }]) =>
    versions[0].riders_of ? `“${side}” has the riders of ${day(versions[0].riders_of)}.` : [],
  );
  const remarks = rows.flatMap((row) => [...row.before_bill.remarks, ...row.after_bill.remarks]);
  return [
    [`Delivery for ${span(dates)}.`, ...riders].join(" "),
    ...(leftOut.length ? [`Both sides leave out: ${listed(leftOut)}.`] : []),
    ...unique(
      remarks.flatMap(({ kind, message }) =>
        ["version", "export"].includes(kind) ? [] : plainWords(message),
      ),
    ),
  ];
}
