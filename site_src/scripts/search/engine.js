// Answers a query: by an exact match if it has one, or else by its words.

import { completeCode } from "./codes.js";
import { listByWords, listHits } from "./listing.js";
import { isRouted, isVague, readQuestion } from "./question.js";
import { kindsNamed } from "./scope.js";
import { findNamed } from "./titles.js";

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

const UTILITY_PAGES = ["Utility", "Tariff"];
const ROUND_SUM = /^\$[\d,]+(\.00)?$|^[\d,]+[$%]$/;
// A result with less of the question than this has only a part of it.
const PART_COVERAGE = 0.6;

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
  } else if (!isExact && first && listing.results.every((result) => result.coverage < PART_COVERAGE)) {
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
 * A round sum in a sentence is more often what someone paid than a price that they want to find.
 * @param {Question} question
 */
function isPassing(question) {
  const isRoundSum = !question.isCode && ROUND_SUM.test(question.found.code ?? "");
  return isRoundSum && (isRouted(question) || !isVague(question));
}

/**
 * A figure that merely occurs somewhere must not outweigh the rest of a question.
 * @param {Question} question
 * @param {import("./results.js").Result} best
 * @param {boolean} isNear
 */
function isConvincing(question, best, isNear) {
  if (isPassing(question))
    return question.isParticular && !isNear && !isRouted(question) && best.coverage === 1;
  return !isNear || isVague(question) || best.coverage >= PART_COVERAGE;
}

/**
 * @param {Index} index
 * @param {Question} question
 * @param {number} limit
 * @returns {Promise<Listing>}
 */
async function listOtherwise(index, question, limit) {
  const named = await findNamed(index, question);
  const kinds = named.length || isRouted(question) ? undefined : kindsToList(question);
  if (!kinds) return listByWords(index, question, named, limit);
  const all = index.facets.map(({ kind }, entry) => ({ entry, rank: kinds.indexOf(kind) }));
  const hits = all.filter((hit) => hit.rank >= 0);
  return listHits(index, { ...question, concepts: [], intents: [] }, hits, limit);
}

/**
 * The kinds of entry to list in full, where a query has no words to look for or only names a kind.
 * @param {Question} question
 */
function kindsToList(question) {
  const { scope, year, concepts, rest, found, isParticular } = question;
  // No other rate stands in for one that is not held.
  if (found.code && isVague(question)) return isParticular ? UTILITY_PAGES : [];
  const isNarrowed = isParticular || year > 0;
  if (concepts.length) return isNarrowed ? kindsNamed(rest) : undefined;
  return scope.kinds.length || !isNarrowed ? scope.kinds : [...UTILITY_PAGES, "Decision", "Rate"];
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
