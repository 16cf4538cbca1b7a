// The utilities, place and commodity that a query names, and so the utilities that it is about.

import { compact, isStopWord, oneTypoApart, words } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {object} Place
 * @property {string} slug
 * @property {number} entry
 * @property {number[]} elsewhere The entries of its utilities' sheets for other areas.
 * @property {boolean} isHome Whether a utility is its own.
 * @property {boolean} isWord Whether its name is also a plain word.
 * @typedef {{utilities: string[], place?: Place}} Meaning
 * @typedef {object} Names
 * @property {string[]} named The utilities that it names.
 * @property {Place[]} places
 * @property {number} count How many different names it has.
 * @property {[string, string][]} corrected Each typo, and the name that it was read as.
 * @property {string[]} rest
 */

const LONGEST_NAME = 6;
const SHORTEST_CORRECTED = 5;
const SHORTENED = new Map(Object.entries({ ft: "fort", saint: "st" }));

/** @type {WeakMap<Index, Map<string, Meaning>>} */
const dictionaries = new WeakMap();

/**
 * A name that several utilities share stands for them all. A utility's city is the city.
 * @param {Index} index
 */
function dictionaryOf(index) {
  const names = dictionaries.get(index) ?? new Map();
  if (names.size) return names;
  for (const [id, { spellings }] of Object.entries(index.catalogue.utilities)) {
    for (const name of spellings) names.set(name, { utilities: [...(names.get(name)?.utilities ?? []), id] });
  }
  const places = index.catalogue.places.map(([slug, entry, area, isWord, ...spellings]) => {
    const isHome = Object.values(index.catalogue.utilities).some(({ home }) => home.includes(slug));
    const place = { slug, entry, elsewhere: index.catalogue.areas[area], isHome, isWord: Boolean(isWord) };
    const meaning = { utilities: [], place };
    for (const name of spellings) if (!names.has(name)) names.set(name, meaning);
    return meaning;
  });
  for (const meaning of places) names.set(compact(meaning.place.slug), meaning);
  dictionaries.set(index, names);
  return names;
}

/** @param {string[]} tokens */
const spelled = (tokens) =>
  words(tokens.join(" ").replace(/['’]s$/, ""))
    .map((word) => SHORTENED.get(word) ?? word)
    .join("");

/**
 * The name that a word is one typo from, unless it is a word that the archive uses.
 * @param {Index} index
 * @param {string} word
 */
async function nearName(index, word) {
  if (word.length < SHORTEST_CORRECTED - 1 || isStopWord(word)) return undefined;
  const [name] =
    [...dictionaryOf(index)].find(
      ([other, { place }]) =>
        other.length >= SHORTEST_CORRECTED + (place ? 2 : 0) &&
        !place?.isWord &&
        other[0] === word[0] &&
        oneTypoApart(word, other),
    ) ?? [];
  return name && !(await index.startingWith(`word:${word}`)).length ? name : undefined;
}

/**
 * Takes the names out of the tokens, the longest first.
 * @param {Index} index
 * @param {string[]} tokens
 * @returns {Promise<Names>}
 */
export async function takeNames(index, tokens) {
  const dictionary = dictionaryOf(index);
  /** @type {Set<Meaning>} */
  const found = new Set();
  /** @type {Names["corrected"]} */
  const corrected = [];
  const rest = [];
  for (let at = 0, length; at < tokens.length; at += length) {
    let meaning;
    for (length = Math.min(LONGEST_NAME, tokens.length - at); length > 1; length -= 1) {
      if ((meaning = dictionary.get(spelled(tokens.slice(at, at + length))))) break;
    }
    const word = spelled([tokens[at]]);
    meaning ??= dictionary.get(word);
    const near = meaning ? undefined : await nearName(index, word);
    if (near && (meaning = dictionary.get(near))) corrected.push([tokens[at], near]);
    const isPlainWord =
      length === 1 && meaning?.place?.isWord && !/^(in|near|of)$/.test(tokens[at - 1]) && tokens.length > 1;
    if (meaning && !isPlainWord) found.add(meaning);
    else rest.push(tokens[at]);
  }
  const named = [...new Set([...found].flatMap(({ utilities }) => utilities))];
  const places = [...found].flatMap(({ place }) => place ?? []);
  const groups = new Set([...found].map(({ utilities }) => utilities.join()).filter(Boolean));
  return { named, places, count: Math.max(groups.size, places.length), corrected, rest };
}

/**
 * Gas or electricity, where the words ask for only one.
 * @param {string[]} tokens
 */
export function commodityOf(tokens) {
  const text = tokens
    .join(" ")
    .replace(
      /\boil (and )?gas\b|\bgas (well|field|station|plant|bar)s?\b|\bpowers? (to|of)\b(?! my| an?| our)/g,
      "",
    );
  const isGas = /\b(gas|gj|gigajoules?)\b/.test(text);
  const isElectric = /\b(electric\w*|power|hydro|kwh?|kva|solar)\b/.test(text);
  return isGas === isElectric ? "" : isGas ? "gas" : "electricity";
}

/**
 * The utilities that a query is about, or none for them all, and a notice where that may surprise.
 * @param {Index} index
 * @param {Names} names
 * @param {string} commodity
 */
export function utilitiesMeant(index, { named, places }, commodity) {
  const { utilities, places: allPlaces } = index.catalogue;
  const suits = (/** @type {string} */ id) => !commodity || utilities[id].commodity === commodity;
  if (named.some(suits)) return { utilities: named.filter(suits) };
  // A wires company may also sell gas, but another delivers it, on other terms.
  const homes = allPlaces.filter(([slug]) => named.some((id) => utilities[id].home.includes(slug)));
  const entries = places.length ? places.map(({ entry }) => entry) : homes.map(([, entry]) => entry);
  const serving = [...new Set(entries.flatMap((entry) => index.facets[entry].utilities))].filter(suits);
  const meant = serving.length || !commodity ? serving : Object.keys(utilities).filter(suits);
  if (named.length) {
    const notice = `${index.nameOf(named[0])} does not deliver ${commodity}. These results are for ${commodity}.`;
    return { utilities: meant, notice };
  }
  const isUnknown = places.length > 0 && !serving.length;
  const notice = `The archive holds no ${commodity && `${commodity} `}tariff that is known to apply there.`;
  return { utilities: meant, notice: isUnknown ? notice : undefined };
}
