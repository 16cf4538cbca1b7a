// Answers a query: by an exact match if it has one, or else by its words.

import { completeCode } from "./codes.js";
import { listByWords, listHits } from "./listing.js";
import { readQuestion } from "./question.js";
import { kindsNamed } from "./scope.js";
import { findNamed } from "./titles.js";
import { isGeneral } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./question.js").Question} Question
 * @typedef {import("./listing.js").Listing} Listing
 * @typedef {Listing & {notices: string[], question: Question, isExact: boolean}} Answer
 *   `isExact` if a code or a figure found them.
 * @typedef {object} Options
 * @property {number} limit How many entries to read.
 * @property {import("./scope.js").Filters} [filters]
 * @property {boolean} [unfinished] Whether the query is still being typed.
 */

const OVERVIEW = ["Utility", "Tariff", "Decision", "Rate"];

/**
 * @param {Index} index
 * @param {string} query
 * @param {Options} options
 * @returns {Promise<Answer>}
 */
export async function search(index, query, { limit, filters = {}, unfinished = false }) {
  const question = await readQuestion(index, query, filters, unfinished);
  const { found, year } = question;
  const completions = unfinished ? await completeCode(index, question.names.rest) : [];
  const same = await listHits(index, question, [...found.hits, ...completions], limit);
  const isNear = !same.results.length;
  const exact = isNear ? await listHits(index, question, found.near ?? [], limit) : same;
  const isExact = exact.results.length > 0 && isConvincing(question, exact.results[0], isNear);
  const listing = isExact ? exact : await listOtherwise(index, question, limit);
  const [first] = listing.results;

  const notices = [...question.corrections];
  if (question.scopeNotice && first?.kind !== "Place") notices.push(question.scopeNotice);
  if (found.code && isNear && !isPassing(question)) {
    notices.push(notHeld(index, question, query) + (isExact ? " These are the nearest prices." : ""));
  } else if (!isExact && first && listing.results.every((result) => result.coverage < 0.6)) {
    notices.push("No result has all of your words. These have some of them.");
  }
  if (year && first?.years && !first.years.includes(year)) {
    notices.push(
      `The archive holds no ${isExact ? "" : "close "}match for ${year}. The first result is from another year.`,
    );
  }
  return { ...listing, notices, question, isExact };
}

/**
 * A round sum among other words is more often what someone paid than a price that they want to find.
 * @param {Question} question
 */
function isPassing({ found, isCode, concepts, intents }) {
  return (
    !isCode && /^\$[\d,]+(\.00)?$|^[\d,]+[$%]$/.test(found.code ?? "") && concepts.length + intents.length > 0
  );
}

/**
 * A figure that merely occurs somewhere must not outweigh the rest of a question.
 * @param {Question} question
 * @param {import("./results.js").Result} best
 * @param {boolean} isNear
 */
function isConvincing(question, best, isNear) {
  const { isCode, found, concepts, intents, isParticular } = question;
  if (isCode || !(isNear || found.hits.some(({ price }) => price))) return true;
  if (!isPassing(question))
    return !isNear || concepts.every(({ typed }) => typed.every(isGeneral)) || best.coverage >= 0.5;
  return isParticular && !isNear && best.coverage === 1 && intents.every(({ isWeak }) => isWeak);
}

/**
 * @param {Index} index
 * @param {Question} question
 * @param {number} limit
 * @returns {Promise<Listing>}
 */
async function listOtherwise(index, question, limit) {
  const { scope, year, concepts, intents, rest, found, isParticular } = question;
  const named = await findNamed(index, question);
  const isNarrowed = isParticular || year > 0;
  const isRouted = intents.some(({ isWeak }) => !isWeak);
  const isNamed = named.some((entry) => index.facets[entry].kind !== "Definition");
  const kinds = isNarrowed && !isNamed && !isRouted ? kindsNamed(rest) : undefined;
  const hasWords = concepts.some(({ typed }) => !isNarrowed || !typed.every(isGeneral) || !found.code);
  if (!kinds && (hasWords || isNamed || isRouted)) return listByWords(index, question, named, limit);
  // With no words to look for, show what the filters keep. No other rate stands in for a missing code.
  const overview = found.code ? OVERVIEW.slice(0, isParticular ? 2 : 0) : OVERVIEW;
  const shown = kinds ?? (scope.kinds.length || !isNarrowed ? (found.code ? [] : scope.kinds) : overview);
  const all = index.facets.map(({ kind }, entry) => ({ entry, rank: shown.indexOf(kind) }));
  const hits = all.filter((hit) => hit.rank >= 0);
  return listHits(index, { ...question, concepts: [], intents: [] }, hits, limit);
}

/**
 * @param {Index} index
 * @param {Question} question
 * @param {string} query
 */
function notHeld(index, { found: { code = "" }, scope, isParticular }, query) {
  const at = query.toLowerCase().indexOf(code);
  const typed = at < 0 ? code : query.slice(at, at + code.length);
  const owners = isParticular ? scope.utilities.map((id) => index.nameOf(id)).join(" or ") : "";
  const where = scope.kinds.length || scope.year ? " within these filters" : "";
  return `The archive holds no “${typed}”${owners && ` for ${owners}`}${where}.`;
}
