// What a query's words ask for. Each concept can be met by the typed words or by the tariffs' own.

import { compact, contentStems, isGeneral, isStopWord, oneTypoApart, stem, stems, words } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {{stems: string[], trust: number, phrase?: string}} Wording
 * @typedef {object} Concept
 * @property {string[]} typed
 * @property {Wording[]} wordings
 * @property {Map<number, number>} weights By entry.
 * @property {number} importance
 * @property {string} [corrected] The word that a typo was read as.
 */

const SYNONYM_TRUST = 0.85;
const GLOSSARY_TRUST = 0.6;
const MOST_CONCEPTS = 10;
// What the index gives a word that a summary uses once.
const TEXT_WEIGHT = 0.18;
const GENERAL_IMPORTANCE = 1;
// One rare word should not outweigh the rest of a question.
const MOST_IMPORTANCE = 4;

/** @param {import("./index.js").Catalogue} catalogue */
function thesaurus({ synonyms, glossary }) {
  /** @type {Map<string, Wording[]>} */
  const found = new Map();
  /** @type {(phrase: string, others: string[], trust: number) => void} */
  const add = (phrase, others, trust) => {
    const key = contentStems(phrase).join(" ");
    const wordings = others.map((other) => ({ stems: contentStems(other), trust, phrase: other }));
    found.set(key, [...(found.get(key) ?? []), ...wordings]);
  };
  for (const [phrases, others] of Object.entries(synonyms)) {
    for (const phrase of phrases.split(",")) add(phrase, others, SYNONYM_TRUST);
  }
  for (const [term, ...others] of glossary) {
    add(term, others.slice(0, 1), GLOSSARY_TRUST);
    for (const other of others) add(other, [term], GLOSSARY_TRUST);
    for (const name of [term, ...others].filter((name) => /[ -]/.test(name))) add(compact(name), [name], 1);
  }
  return found;
}

/**
 * @param {Index} index
 * @param {string[]} tokens
 * @param {boolean} unfinished Whether the last word may still be being typed.
 * @returns {Promise<Concept[]>}
 */
export function conceptsOf(index, tokens, unfinished) {
  const left = words(tokens.join(" ").replace(/['’]s\b/g, "")).filter(
    (word) => !isStopWord(word) && !/^\d$/.test(word),
  );
  const known = thesaurus(index.catalogue);
  const concepts = [];
  while (left.length && concepts.length < MOST_CONCEPTS) {
    const key = (/** @type {number} */ length) => left.slice(0, length).map(stem).join(" ");
    const typed = left.splice(
      0,
      [3, 2].find((length) => length <= left.length && known.has(key(length))) ?? 1,
    );
    const own = typed.map(stem);
    const wordings = [{ stems: own, trust: 1 }, ...(known.get(own.join(" ")) ?? [])];
    if (typed.length > 1) wordings.push({ stems: [stem(typed.join(""))], trust: 1 });
    concepts.push(weigh(index, typed, wordings, unfinished && !left.length));
  }
  return Promise.all(concepts);
}

/**
 * @param {Index} index
 * @param {string[]} typed
 * @param {Wording[]} wordings
 * @param {boolean} unfinished
 * @returns {Promise<Concept>}
 */
async function weigh(index, typed, wordings, unfinished) {
  /** @type {Map<number, number>} */
  const weights = new Map();
  /** @type {(found: Map<number, number>, trust: number) => void} */
  const merge = (found, trust) =>
    found.forEach((weight, entry) => weights.set(entry, Math.max(weights.get(entry) ?? 0, weight * trust)));
  await Promise.all(
    wordings.map(async (wording) => merge(await usingAll(index, wording.stems), wording.trust)),
  );

  const [word] = typed;
  let corrected;
  if (typed.length === 1 && /^[a-z]{2,}$/.test(word)) {
    if (unfinished || (!weights.size && word.length > 3)) merge(await index.weights(word, () => true), 0.8);
    corrected = weights.size || word.length < 5 ? undefined : await nearestWord(index, word);
    if (corrected) {
      wordings = [{ stems: stems(corrected), trust: 0.8 }, ...wordings];
      merge(await usingAll(index, stems(corrected)), 0.8);
    }
  }
  // An entry that only hints at a word hardly makes it commoner.
  const uses = [...weights.values()].reduce((sum, weight) => sum + Math.min(1, weight / TEXT_WEIGHT) ** 4, 1);
  const most = typed.length === 1 && isGeneral(word) ? GENERAL_IMPORTANCE : MOST_IMPORTANCE;
  const importance = Math.min(most, Math.log(1 + index.facets.length / uses));
  return { typed, wordings, weights, importance, corrected };
}

/**
 * The entries that use every one of the stems.
 * @param {Index} index
 * @param {string[]} wanted
 */
async function usingAll(index, wanted) {
  const lists = await Promise.all(
    wanted.map((sought) => index.weights(sought, (word) => stem(word) === sought)),
  );
  /** @type {Map<number, number>} */
  const found = new Map();
  for (const entry of lists[0]?.keys() ?? []) {
    const perWord = lists.map((list) => list.get(entry) ?? 0);
    if (perWord.every(Boolean)) found.set(entry, (Math.min(...perWord) * 2 + Math.max(...perWord)) / 3);
  }
  return found;
}

/**
 * The commonest word that is one typo away and starts with the same two letters.
 * @param {Index} index
 * @param {string} word
 */
async function nearestWord(index, word) {
  return (await index.startingWith(`word:${word.slice(0, 2)}`))
    .sort((a, b) => b[1].length - a[1].length)
    .map(([key]) => key.slice("word:".length))
    .find((other) => oneTypoApart(word, other));
}
