// A place, topic, term or tool that a query names outright, which then comes first.

import { isRouted, isVague, wants } from "./question.js";
import { isAboutPlace } from "./ranking.js";
import { compact, isGeneral, isStopWord } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./question.js").Question} Question
 */

/**
 * @param {Index} index
 * @param {Question} question
 * @returns {Promise<number[]>}
 */
export async function findNamed(index, question) {
  const { tokens, term, names, rest, concepts, isParticular, year } = question;
  const isDefining = wants(question, "definition");
  const kindOf = (/** @type {number} */ entry) => index.facets[entry].kind;
  /** @param {string[]} spellings */
  async function first(spellings) {
    const found = [];
    for (const name of new Set(spellings.map(compact).filter(Boolean))) {
      const entries = (await index.lookUp(`name:${name}`)).map(([entry]) => entry);
      const meant = entries.filter((entry) => !isDefining || /Definition|Glossary/.test(kindOf(entry)));
      found.push(...meant);
      if (meant.some((entry) => isDefining || kindOf(entry) !== "Definition")) break;
    }
    return found;
  }

  const whole = await first([tokens.join(" ")]);
  if (whole.some((entry) => kindOf(entry) !== "Definition")) return whole;
  if (isDefining) return first([term, ...cores(rest)]);
  if (isRouted(question)) return [];
  // A city with a utility of its own has that utility's pages too, so only words about a bill ask for the city's.
  const isOfPlace = names.places.some(({ isHome }) => isHome)
    ? isVague(question) && !rest.some((word) => /^(tariff|price)s?$/.test(word))
    : concepts.every(isAboutPlace);
  if (names.places.length && !names.named.length && isOfPlace) return names.places.map(({ entry }) => entry);
  if (isParticular || year) return [];
  const specific = concepts.filter(({ typed }) => typed.length > 1 || !isGeneral(typed[0]));
  const synonyms = specific.length === 1 ? specific[0].wordings.slice(0, 3) : [];
  const found = await first([...cores(rest), ...synonyms.map(({ phrase = "" }) => phrase)]);
  const isPricing = /\b(how much|price|cost)\b/.test(tokens.join(" "));
  return found.filter((entry) => !(isPricing && kindOf(entry) === "Glossary"));
}

/**
 * The words less any at either end that are no part of a name, longest first, each also in the singular.
 * @param {string[]} tokens
 */
function cores(tokens) {
  const words = tokens.map(compact);
  const counts = (/** @type {string} */ word) => !isStopWord(word) && !isGeneral(word);
  const solid = words.flatMap((word, at) => (isStopWord(word) ? [] : [at]));
  const [first, last] = words.some(counts)
    ? [words.findIndex(counts), words.findLastIndex(counts)]
    : [solid[0], solid.at(-1) ?? 0];
  return solid
    .filter((start) => start <= first)
    .flatMap((start) => solid.filter((end) => end >= last).map((end) => words.slice(start, end + 1).join("")))
    .sort((a, b) => b.length - a.length)
    .flatMap((name) => [name, name.replace(/s$/, ""), `${name}s`]);
}
