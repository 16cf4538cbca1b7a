// Puts what was found in order, and reads only as many entries as will be shown.

import { wants } from "./question.js";
import { fitOfEntry, likeness, standing } from "./ranking.js";
import { resultOf } from "./results.js";
import { inScope } from "./scope.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./question.js").Question} Question
 * @typedef {{results: import("./results.js").Result[], more: boolean}} Listing
 */

// A result that is this much weaker than the best is noise.
const LEAST_SHARE_OF_BEST = 0.15;
// Most documents define the same few terms.
const DEFINITIONS_UNASKED = 2;
const DEFINED_WEIGHT = 1.3;
const LIKENESS_WEIGHT = 0.8;

/** @type {(index: Index, question: Question, entry: number) => boolean} */
function isEligible(index, question, entry) {
  const facets = index.facets[entry];
  if (facets.kind === "Changes" && !wants(question, "changes")) return false;
  const { places } = question.names;
  if (places.length && places.every(({ elsewhere }) => elsewhere.includes(entry))) return false;
  const isNamedPlace = places.some((place) => place.entry === entry);
  return inScope(isNamedPlace ? { ...question.scope, utilities: [] } : question.scope, facets);
}

/** @type {(a: {order: number[]}, b: {order: number[]}) => number} */
const bestFirst = (a, b) => b.order.map((value, at) => value - a.order[at]).find(Boolean) ?? 0;

/**
 * Exact matches, ordered by the query's other words, then by how exact they are, then latest first.
 * @param {Index} index
 * @param {Question} question
 * @param {import("./question.js").Hit[]} hits
 * @param {number} limit
 * @returns {Promise<Listing>}
 */
export async function listHits(index, question, hits, limit) {
  const { year } = question;
  const ranked = hits
    .filter(({ entry }) => isEligible(index, question, entry))
    .map((hit) => {
      const { score, coverage } = fitOfEntry(index, question, hit.entry);
      const merit = (0.01 + score) * standing(index, question, hit.entry);
      return { ...hit, coverage, order: [coverage, -hit.rank, merit, hit.edition ?? 0] };
    })
    .sort(bestFirst);
  const ofYear = ranked.filter(({ entry }) => index.facets[entry].years.includes(year));
  const kept = ofYear.length ? ofYear : ranked;
  const read = await Promise.all(
    kept.slice(0, limit).map(async (hit) => ({
      ...(await resultOf(index, hit, question)),
      coverage: hit.coverage,
      key: `${hit.entry} ${hit.price?.anchor}`,
    })),
  );
  const fromYear = read.filter((result) => result.years?.includes(year));
  const results = (fromYear.length ? fromYear : read).filter(
    ({ key }, at, all) => all.findIndex((other) => other.key === key) === at,
  );
  return { results, more: kept.length > limit };
}

/**
 * @param {Index} index
 * @param {Question} question
 * @param {number[]} named What the query names outright, which comes first.
 * @param {number} limit
 * @returns {Promise<Listing>}
 */
export async function listByWords(index, question, named, limit) {
  const isDefining = wants(question, "definition");
  const ranked = index.facets
    .flatMap((_, entry) => {
      const { score, coverage } = fitOfEntry(index, question, entry);
      // A defined term may be any everyday phrase, so it leads for certain only when a definition is wanted.
      const isDefined = named.includes(entry) && index.facets[entry].kind === "Definition" && !isDefining;
      const isNamed = named.includes(entry) && !isDefined;
      if (!(score || isNamed) || !isEligible(index, question, entry)) return [];
      // A stray word, such as "lake", does not ask for a place.
      if (index.facets[entry].kind === "Place" && !isNamed && coverage < 0.6 && !question.isParticular)
        return [];
      const weight = standing(index, question, entry) * (isDefined ? DEFINED_WEIGHT : 1);
      const order = isNamed ? [weight, score] : [0, score * weight];
      return [{ entry, isNamed, coverage: isNamed ? 1 : coverage, order }];
    })
    .sort(bestFirst);
  const least = (ranked.find(({ isNamed }) => !isNamed)?.order[1] ?? 0) * LEAST_SHARE_OF_BEST;
  let definitionsLeft = isDefining ? Infinity : DEFINITIONS_UNASKED;
  const strong = ranked
    .filter(({ isNamed, order }) => isNamed || order[1] >= least)
    .filter(({ entry }) => index.facets[entry].kind !== "Definition" || (definitionsLeft -= 1) >= 0);
  const reading = strong.slice(0, limit).map(async ({ entry, coverage, order }) => {
    const result = await resultOf(index, { entry }, question);
    const score = order[1] * (1 + LIKENESS_WEIGHT * likeness(question.concepts, result));
    return { ...result, coverage, order: [order[0], score] };
  });
  return { results: (await Promise.all(reading)).sort(bestFirst), more: strong.length > limit };
}
