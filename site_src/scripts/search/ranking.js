// How well an entry, or a passage of text, answers a query's concepts.

import { contentStems, stem, stems } from "./words.js";

/**
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {{score: number, coverage: number}} Fit Coverage is the share of the query that is met.
 */

/** @type {Record<string, number>} */
const KIND_WEIGHTS = {
  Rate: 1.2,
  Guide: 1.2,
  Rider: 1.15,
  Option: 1.15,
  "Default supply": 1.15,
  Topic: 1.15,
  Fee: 1.1,
  Document: 0.75,
  Paragraph: 0.75,
  Citation: 0.4,
};
/** @type {Record<string, number>} */
const AUDIENCE_WEIGHTS = { households: 1.15, retailers: 0.7, producers: 0.6 };
const LAPSED_WEIGHT = 0.85;
const KIND_NAMED_WEIGHT = 1.25;
const LOCAL_WEIGHT = 1.5;
// What the index gives a word in a short title, and a word used once in a summary.
const TITLE_WEIGHT = 0.45;
export const TEXT_WEIGHT = 0.18;

/**
 * @param {Concept[]} concepts
 * @param {(concept: Concept) => number} weightOf
 * @returns {Fit}
 */
export function fit(concepts, weightOf) {
  let [total, met, strength] = [0, 0, 0];
  for (const concept of concepts) {
    const weight = weightOf(concept);
    total += concept.importance;
    met += weight && concept.importance;
    // Meeting one more concept counts for more than meeting one again.
    strength += weight ** 0.7 * concept.importance;
  }
  return total
    ? { score: (strength / total) * (met / total), coverage: met / total }
    : { score: 0, coverage: 0 };
}

/**
 * Customers' terms come before retailers' and producers', unless the query names those.
 * @param {import("./index.js").Facets} facets
 * @param {Concept[]} concepts
 */
export function standing({ kind, audience, lapsed }, concepts) {
  const isAskedFor = concepts.some(({ typed }) => typed.map(stem).includes(stem(audience)));
  const preference = Math.max(Number(isAskedFor), AUDIENCE_WEIGHTS[audience] ?? 1);
  const isKindNamed = kind === "Rate" && concepts.some(({ typed }) => /^rates?$/.test(typed.join(" ")));
  return (
    (KIND_WEIGHTS[kind] ?? 1) *
    (isKindNamed ? KIND_NAMED_WEIGHT : 1) *
    preference *
    (lapsed ? LAPSED_WEIGHT : 1)
  );
}

/**
 * A query that names a city is most likely about that city's own utility.
 * @param {import("./index.js").Facets} facets
 * @param {string[]} local
 */
export function nearness({ kind, utilities }, local) {
  return kind !== "Place" && utilities.some((id) => local.includes(id)) ? LOCAL_WEIGHT : 1;
}

/**
 * The trust of the best wording of a concept that the stems hold.
 * @param {Concept} concept
 * @param {string[]} held
 */
function trustIn({ wordings }, held) {
  const met = wordings.filter((wording) => wording.stems.every((one) => held.includes(one)));
  return Math.max(0, ...met.map((wording) => wording.trust));
}

/**
 * @param {Concept[]} concepts
 * @param {string} title
 * @param {string} text
 */
export function fitOfText(concepts, title, text = "") {
  const [inTitle, inText] = [stems(title), stems(text)];
  return fit(
    concepts,
    (concept) => trustIn(concept, inTitle) * TITLE_WEIGHT + trustIn(concept, inText) * TEXT_WEIGHT,
  );
}

/** @param {Concept[]} concepts */
export function stemsSought(concepts) {
  return new Set(concepts.flatMap(({ wordings }) => wordings.flatMap((wording) => wording.stems)));
}

/**
 * A multiplier for what the index cannot tell: words side by side, and a title that says little else.
 * @param {Concept[]} concepts
 * @param {string} title
 * @param {string} text
 */
export function closeness(concepts, title, text = "") {
  const [inTitle, sought] = [contentStems(title), stemsSought(concepts)];
  const titleShare = inTitle.filter((word) => sought.has(word)).length / (inTitle.length || 1);
  const typed = concepts.flatMap((concept) => concept.typed.map(stem));
  const running = ` ${inTitle.join(" ")} | ${contentStems(text).join(" ")} `;
  const pairs = typed.slice(1).filter((word, at) => running.includes(` ${typed[at]} ${word} `)).length;
  return 1 + 0.2 * titleShare + (0.3 * pairs) / Math.max(1, typed.length - 1);
}
