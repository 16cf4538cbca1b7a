// What matches exactly or not at all: codes, figures and names.

import { anyEdition } from "./codes.js";
import { findFigure } from "./figures.js";
import { compact, isStopWord } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {object} Hit
 * @property {number} entry
 * @property {number} [edition] Set where only this version matches.
 * @property {{printed: string, anchor: string, name: string}} [price]
 * @property {number} rank Lower is better.
 * @typedef {{hits: Hit[], rest: string[], code?: string}} Found `code` is as typed, whether or not it is held.
 */

const ABOUT_A_BILL =
  /^(delivery|distribution|(charge|fee|rate|price|cost|bill|tariff)s?|utility|utilities|electric(ity)?|power|hydro|energy|natural|gas|average|typical|monthly|alberta|ab)$/;

/**
 * Adds what the query's figures find to what its code found.
 * @param {Index} index
 * @param {Found} code
 * @param {boolean} hasUtility
 * @returns {Promise<Found>}
 */
export async function withFigures(index, code, hasUtility) {
  if (!code.code) return findFigure(index, code.rest, hasUtility);
  if (!code.hits.length) return code;
  if (/^(\d{1,3}|schedule \w)$/.test(code.code)) {
    const { hits } = await findFigure(index, [...code.code.split(" "), ...code.rest], hasUtility);
    const clauses = hits.filter((hit) => !hit.price).map((hit) => ({ ...hit, rank: 1 }));
    return { ...code, hits: [...code.hits, ...clauses] };
  }
  const figure = await findFigure(index, code.rest, true);
  const hits = await within(index, code.hits, figure.hits);
  return hits.length ? { ...code, hits, rest: figure.rest } : code;
}

/**
 * A code with a figure asks for that price on that sheet, or for that paragraph of that decision.
 * @param {Index} index
 * @param {Hit[]} documents
 * @param {Hit[]} figures
 */
async function within(index, documents, figures) {
  const found = figures.filter(({ entry }) => documents.some((sheet) => sheet.entry === entry));
  for (const decision of documents.filter(({ entry }) => index.facets[entry].kind === "Decision")) {
    const [{ address }] = await index.editions(decision.entry);
    for (const hit of figures.filter(({ entry }) => index.facets[entry].kind === "Paragraph")) {
      if ((await index.editions(hit.entry))[0].address.startsWith(address)) found.push(hit);
    }
  }
  return found;
}

/**
 * A place, a topic or a glossary term that the whole query names, in its own words or in the tariffs'.
 * Failing that, a tool that one of its words calls for, or a place whose bills it asks about.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {import("./concepts.js").Concept[]} concepts
 * @returns {Promise<Hit[]>}
 */
export async function findName(index, tokens, concepts) {
  const core = between(tokens, isStopWord);
  const synonyms =
    concepts.length === 1 ? concepts[0].wordings.slice(0, 3).map(({ phrase = "" }) => phrase) : [];
  for (const name of [tokens.join(""), core, core.replace(/s$/, ""), ...synonyms]
    .map(compact)
    .filter(Boolean)) {
    const rows = await index.lookUp(`name:${name}`);
    if (rows.length) return anyEdition(rows);
  }
  const tools = await index.startingWith("tool:");
  const called = tools.flatMap(([key, rows]) => (tokens.includes(key.slice("tool:".length)) ? rows : []));
  if (called.length) return anyEdition(called);
  return findPlace(index, tokens);
}

/**
 * A place that the query names, with no other words but general ones about a bill.
 * @param {Index} index
 * @param {string[]} tokens
 */
export async function findPlace(index, tokens) {
  const place = between(tokens, (word) => isStopWord(word) || ABOUT_A_BILL.test(word));
  const rows = place ? await index.lookUp(`name:${place}`) : [];
  return anyEdition(rows).filter(({ entry }) => index.facets[entry].kind === "Place");
}

/**
 * The tokens as one name, less those at either end that are no part of it.
 * @param {string[]} tokens
 * @param {(word: string) => boolean} isSpare
 */
function between(tokens, isSpare) {
  const words = tokens.map(compact);
  const counts = (/** @type {string} */ word) => !isSpare(word);
  return words.slice(words.findIndex(counts), words.findLastIndex(counts) + 1).join("");
}
