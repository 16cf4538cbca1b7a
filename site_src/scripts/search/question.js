// Reads a query: whom and when it is about, any code or figure, what it wants, and its other words.

import { findCode } from "./codes.js";
import { conceptsOf } from "./concepts.js";
import { findFigure, withinSheets } from "./figures.js";
import { takeIntents } from "./intents.js";
import { commodityOf, takeNames, utilitiesMeant } from "./names.js";
import { scopeOf, takeYears, tokenize } from "./scope.js";
import { compact, isGeneral } from "./words.js";

/**
 * @typedef {object} Hit
 * @property {number} entry
 * @property {number} [edition] Set where only this version matches.
 * @property {{printed: string, anchor: string, name: string}} [price]
 * @property {number} rank Lower is better.
 * @typedef {object} Found
 * @property {Hit[]} hits
 * @property {string[]} rest
 * @property {string} [code] A code or a figure as it was typed, whether or not it is held.
 * @property {Hit[]} [near] The prices that are close to its figure.
 * @typedef {Awaited<ReturnType<typeof readQuestion>>} Question
 */

/**
 * @param {import("./index.js").Index} index
 * @param {string} query
 * @param {import("./scope.js").Filters} filters
 * @param {boolean} unfinished Whether the last word may still be being typed.
 */
export async function readQuestion(index, query, filters, unfinished) {
  const tokens = tokenize(query);
  // A defined term may be any words at all, such as "you" or a utility's name, so it is not read for more.
  const [, before, term] = tokens.join(" ").match(/^(.*(?:definition of|meaning of|define)) (.*)/) ?? [];
  const isTerm = term && (await index.lookUp(`name:${compact(term)}`)).length > 0;
  const names = await takeNames(index, isTerm ? before.split(" ") : tokens);
  const meant = utilitiesMeant(index, names, commodityOf(names.rest));
  const isParticular = Boolean(filters.utility || names.named.length || names.places.length);
  const utilities = filters.utility ? [filters.utility] : meant.utilities;
  const code = await findCode(index, names.rest, isParticular ? utilities : []);
  const { years, year, rest: undated } = takeYears(code.rest);
  const found = code.code
    ? await withinSheets(index, { ...code, rest: undated }, isParticular)
    : await findFigure(index, undated, isParticular);
  const { intents, rest } = takeIntents(isTerm ? before : tokens.join(" "), found.rest, {
    names: names.count,
    years,
  });
  const concepts = await conceptsOf(index, rest, unfinished);
  const corrected = [
    ...names.corrected,
    ...concepts.flatMap(({ typed, corrected }) => (corrected ? [[typed[0], corrected]] : [])),
  ];
  return {
    tokens,
    term: isTerm ? term : "",
    names,
    /** Whether a utility or a place is named. */
    isParticular,
    scope: scopeOf(filters, utilities),
    year: Number(filters.year) || year,
    isCode: Boolean(code.code),
    found,
    intents,
    rest,
    concepts,
    corrections: corrected.map(([typed, read]) => `“${typed}” was read as “${read}”.`),
    scopeNotice: filters.utility ? undefined : meant.notice,
  };
}

/** @type {(question: Question, name: string) => boolean} */
export const wants = ({ intents }, name) => intents.some((intent) => intent.name === name);

/** Whether it plainly wants one kind of page. @param {Question} question */
export const isRouted = ({ intents }) => intents.some(({ isWeak }) => !isWeak);

/** Whether its words, if it has any, are all general ones. @param {Question} question */
export const isVague = ({ concepts }) => concepts.every(({ typed }) => typed.every(isGeneral));
