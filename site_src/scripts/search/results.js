// Turns an entry into a result: one version leads, and the others follow it as small links.

import { fitOfText } from "./ranking.js";

/**
 * @typedef {import("./index.js").Edition} Edition
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {object} Details
 * @property {string} kind
 * @property {string} utility
 * @property {Edition[]} others Its other versions, latest first.
 * @property {number} score
 * @property {number} coverage
 * @typedef {Edition & Details} Result
 */

const ASKS_FOR_CHANGES = /^(changed|changes)$/;

/**
 * The version held for a day or else nearest to it. Of two that are as near, the later.
 * @param {Edition[]} editions Oldest first.
 * @param {string} day
 */
export function nearest(editions, day) {
  const time = Date.parse(day);
  const distance = (/** @type {Edition} */ { held }) =>
    held ? Math.max(0, Date.parse(held[0]) - time, time - Date.parse(held[1])) : Infinity;
  return editions.reduce((best, other) => (distance(other) <= distance(best) ? other : best));
}

/**
 * The asked-for year's version, or else the latest of those that have the most of the words.
 * @param {Edition[]} editions
 * @param {number} year
 * @param {Concept[]} concepts
 */
function leading(editions, year, concepts) {
  if (year)
    return editions.findLast((other) => other.years?.includes(year)) ?? nearest(editions, `${year}-07-01`);
  const coverage = (/** @type {Edition} */ other) => fitOfText(concepts, other.title, other.text).coverage;
  return editions.reduce((best, other) => (coverage(other) > coverage(best) - 0.4 ? other : best));
}

/**
 * The charge that the words name, where they do not name the sheet itself.
 * @param {Edition} edition
 * @param {Concept[]} concepts
 */
function namedPart({ title, parts = [] }, concepts) {
  const wanted = concepts.filter((concept) => !fitOfText([concept], title).coverage);
  const scored = parts
    .map((part) => ({ part, ...fitOfText(wanted, part[1]) }))
    .filter((scored) => scored.coverage === 1);
  const namesOne = wanted.some((concept) => parts.some(([, name]) => !fitOfText([concept], name).coverage));
  return namesOne ? scored.sort((a, b) => b.score - a.score)[0]?.part : undefined;
}

/**
 * @param {import("./index.js").Index} index
 * @param {Omit<import("./exact.js").Hit, "rank">} hit
 * @param {number} year
 * @param {Concept[]} concepts
 * @returns {Promise<Result>}
 */
export async function resultOf(index, { entry, edition, price }, year = 0, concepts = []) {
  const { kind, utilities } = index.facets[entry];
  const editions = await index.editions(entry);
  const lead = edition === undefined ? leading(editions, year, concepts) : editions[edition];
  const result = {
    ...lead,
    kind,
    utility:
      kind === "Place" || utilities.length > 2 ? "" : utilities.map((id) => index.nameOf(id)).join(", "),
    others: editions.filter((other) => other !== lead).reverse(),
    score: 0,
    coverage: 1,
  };
  if (lead.changes && !price && concepts.some(({ typed }) => ASKS_FOR_CHANGES.test(typed.join(" ")))) {
    return {
      ...result,
      address: lead.changes,
      changes: "",
      title: `What changed in ${lead.title}`,
      kind: "Changes",
    };
  }
  const [anchor, name] = price ? [price.anchor, price.name] : (namedPart(lead, concepts) ?? []);
  if (anchor) result.address += `#${anchor}`;
  if (name) Object.assign(result, { title: price ? `${name}: ${price.printed}` : name, within: lead.title });
  return result;
}
