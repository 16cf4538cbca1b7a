// How well an entry, or a passage of text, answers a question.

import { isGeneral, isStopWord, stem, stems, words } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {import("./question.js").Question} Question
 */

/**
 * How likely each kind is to be wanted: by a general question, and by one that names a utility or a place.
 * @type {Record<string, [number, number]>}
 */
const KIND_WEIGHTS = {
  Answer: [1.3, 1],
  Topic: [1.3, 0.7],
  Glossary: [1.25, 0.5],
  Comparison: [1.2, 0.6],
  Estimator: [1.2, 1],
  Guide: [1.2, 0.7],
  Rate: [0.95, 1.2],
  Rider: [1, 1.2],
  Option: [1, 1.15],
  "Default supply": [1, 1.15],
  "Fee schedule": [1, 1.15],
  Fee: [0.85, 1],
  Terms: [1, 1.35],
  Clause: [0.8, 0.95],
  Paragraph: [0.65, 0.65],
  Definition: [0.6, 0.55],
  Place: [0.5, 0.5],
  Document: [0.5, 0.5],
  Citation: [0.4, 0.4],
};
/** @type {Record<string, number>} */
const AUDIENCE_WEIGHTS = { everyone: 1.3, households: 1.15, companion: 0.8, retailers: 0.7, producers: 0.6 };
const NAMED_PLACE_WEIGHT = 1.8;
const OTHER_TIME_WEIGHT = 0.5;
const GAS_UNASKED_WEIGHT = 0.8;
const YEARLY_DECAY = 0.99;
// An intent counts like a rare word in a title, and a weak one like a common word.
const INTENT = { weight: 0.5, importance: 4, weakImportance: 1 };
// What a place's page tells of, though its own text is only its name.
const PLACE_STEMS = stems(
  `franchise fee local access municipal tax distribution distributor provider serves delivers supplies
  residential home percent move live`,
);

/**
 * `coverage` is the share of the question that is met. Meeting one more part counts for more than meeting
 * one part better.
 * @param {Index} index
 * @param {Question} question
 * @param {number} entry
 */
export function fitOfEntry(index, { concepts, intents, names }, entry) {
  const isNamedPlace = names.places.some((place) => place.entry === entry);
  let [total, met, strength] = [0, 0, 0];
  /** @type {(weight: number, importance: number) => void} */
  const count = (weight, importance) => {
    total += importance;
    met += weight && importance;
    strength += weight ** 0.7 * importance;
  };
  for (const concept of concepts) {
    const ofPlace = isNamedPlace && isAboutPlace(concept) ? INTENT.weight : 0;
    count(ofPlace || (concept.weights.get(entry) ?? 0), concept.importance);
  }
  for (const { kinds, isWeak } of intents) {
    const weight = kinds.includes(index.facets[entry].kind) ? INTENT.weight : 0;
    count(weight, isWeak ? INTENT.weakImportance : INTENT.importance);
  }
  return total ? { score: (strength * met) / total ** 2, coverage: met / total } : { score: 0, coverage: 1 };
}

/**
 * What an entry is worth apart from its words: by its kind, whom it is for, and its years.
 * @param {Index} index
 * @param {Question} question
 * @param {number} entry
 */
export function standing(index, { concepts, isParticular, names, scope, year }, entry) {
  const { kind, audience, utilities } = index.facets[entry];
  const place = names.places.find((named) => named.entry === entry);
  if (place) return place.isHome ? 1 : NAMED_PLACE_WEIGHT;
  const isAskedFor = concepts.some(({ typed }) => typed.map(stem).includes(stem(audience)));
  const forWhom = Math.max(Number(isAskedFor), AUDIENCE_WEIGHTS[audience] ?? 1);
  // Where no commodity is named, most people mean electricity.
  const isGas = (/** @type {string[]} */ ids) =>
    ids.length > 0 && ids.every((id) => index.catalogue.utilities[id].commodity === "gas");
  const forWhat = isGas(utilities) && !isGas(scope.utilities) ? GAS_UNASKED_WEIGHT : 1;
  return (
    (KIND_WEIGHTS[kind]?.[Number(isParticular)] ?? 1) * forWhom * timeliness(index, entry, year) * forWhat
  );
}

/**
 * The year asked for counts most, then the years nearest to it. With no year, the present does.
 * @param {Index} index
 * @param {number} entry
 * @param {number} year
 */
function timeliness({ facets, latestYear }, entry, year) {
  const { kind, lapsed, years } = facets[entry];
  // A topic gives each utility's latest terms, so it is not for a question about the past.
  if (!years.length) return /Answer|Topic/.test(kind) && year && year < latestYear ? OTHER_TIME_WEIGHT : 1;
  const distance = Math.min(...years.map((held) => Math.abs(held - (year || latestYear))));
  const isOfOtherTime = year ? distance > 0 : lapsed;
  return (isOfOtherTime ? OTHER_TIME_WEIGHT : 1) * YEARLY_DECAY ** distance;
}

/** @type {(concept: Concept, held: string[]) => boolean} */
const isMetBy = ({ wordings }, held) =>
  wordings.some((wording) => wording.stems.every((one) => held.includes(one)));

/** @param {Concept} concept */
export const isAboutPlace = (concept) => concept.typed.every(isGeneral) || isMetBy(concept, PLACE_STEMS);

/**
 * The share of the concepts that a text meets.
 * @param {Concept[]} concepts
 * @param {string} text
 */
export function coverageOf(concepts, text) {
  const held = stems(text);
  const sum = (/** @type {Concept[]} */ some) => some.reduce((total, one) => total + one.importance, 0);
  return sum(concepts.filter((concept) => isMetBy(concept, held))) / (sum(concepts) || 1);
}

/**
 * How nearly the question is one of an entry's own wordings, from 0 to 1. The index cannot tell, since it
 * keeps an entry's words in no order.
 * @param {Concept[]} concepts
 * @param {import("./index.js").Edition} edition
 */
export function likeness(concepts, { title, phrasings = [] }) {
  const sought = stemsSought(concepts);
  const alike = (/** @type {string} */ wording) => {
    const own = words(wording).filter((word) => !isStopWord(word));
    const met = own.filter((word) => sought.has(stem(word))).length;
    const spare = own.filter(
      (word) => !sought.has(stem(word)) && !isGeneral(word) && !/\d/.test(word),
    ).length;
    return met && (met / (met + spare)) * coverageOf(concepts, wording);
  };
  return Math.max(...[title, ...phrasings].map(alike));
}

/** @param {Concept[]} concepts */
export function stemsSought(concepts) {
  return new Set(concepts.flatMap(({ wordings }) => wordings.flatMap((wording) => wording.stems)));
}
