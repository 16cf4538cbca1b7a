// Codes, decision numbers, prices, clause numbers and names, which match exactly or not at all.

import { isUnit } from "./scope.js";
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

const LONGEST_CODE = 4;
const CODE_SHAPES = [
  /\b(?:rate|rider|option)[ -]?(?:[a-z]{1,2}-?)?\d{1,3}[a-z]?(?= |$)(?! (?:k[wv]|gj|mw))/,
  /\b(?:rider|option)[ -](?:[b-hj-z](?= |$)|[a-z]$|[a-z]{1,2}-\w+)/,
  /\b(?:decision|proceeding|bylaw) (?!(?:19|20)\d\d(?: |$))\d[\w-]*/,
  /(?<=^| )(?:[a-z]-?\d{2,4}|(?:19|20)\d\d-\d{3}|\d+-d\d+-\d{4})(?= |$)/,
];
const PRICE = /^-?(\$?)-?(\d[\d,]*(?:\.\d+)?|\.\d+)([$¢c%]?)(?:\/\S+)?$/;
const CLAUSE_WORD = /^(clause|section|article|rule|part|para|paragraph|s|ss|p|no)$/;

/** @type {(tokens: string[], at: number, length?: number) => string[]} */
const without = (tokens, at, length = 1) => [...tokens.slice(0, at), ...tokens.slice(at + length)];

/** @type {(rows: [number, number][], rank?: number) => Hit[]} */
const anyEdition = (rows, rank = 0) => [...new Set(rows.map(([entry]) => entry))].map((entry) => ({ entry, rank }));

/**
 * The longest run of tokens that spells a code, or else something that has the shape of one.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {boolean} hasUtility
 * @returns {Promise<Found>}
 */
export async function findCode(index, tokens, hasUtility) {
  const shape = CODE_SHAPES.map((each) => tokens.join(" ").match(each)?.[0]).find(Boolean);
  const content = tokens.filter((token) => !isStopWord(token) && !/^(19|20)\d\d$/.test(token));
  for (let length = Math.min(LONGEST_CODE, tokens.length); length; length -= 1) {
    for (let at = 0; at + length <= tokens.length; at += 1) {
      const code = tokens.slice(at, at + length).join(" ");
      const isSmallNumber = /^\d{1,3}$/.test(code);
      const standsOut = content.length === 1 || (hasUtility && at === 0);
      if (/\d\.\d|[$¢%]|\b\d{1,3} \d{1,3}\b/.test(code) || isUnit(tokens[at + length])) continue;
      if ((isSmallNumber && !standsOut) || CLAUSE_WORD.test(tokens[at - 1] ?? "")) continue;
      // "Rider A-9" is not Rider A, and "Rider 11" is not Rate 11.
      if (shape && !compact(code).includes(compact(shape))) continue;
      const hits = anyEdition(await index.lookUp(`code:${compact(code)}`));
      if (hits.length) return { hits, rest: without(tokens, at, length), code };
    }
  }
  const code = shape ?? (await unheldInFamily(index, tokens));
  return { hits: [], rest: tokens, code };
}

/**
 * A hyphenated code whose first part is a code's first part, such as the tariff's prefix for its rates.
 * @param {Index} index
 * @param {string[]} tokens
 */
async function unheldInFamily(index, tokens) {
  const token = tokens.find((each) => /^[a-z]{3}-[a-z]{1,4}$/.test(each));
  return token && (await index.lookUp(`family:${token.slice(0, 3)}`)).length ? token : undefined;
}

/**
 * Codes that start with what has been typed so far.
 * @param {Index} index
 * @param {string[]} tokens
 */
export async function completeCode(index, tokens) {
  const typed = compact(tokens.join(""));
  if (typed.length < 2 || !/^[a-z][^.$]*[\d-]/.test(tokens.join(" "))) return [];
  return (await index.startingWith(`code:${typed}`)).flatMap(([, rows], order) => anyEdition(rows, 10 + order));
}

/**
 * A figure may be a price or a clause's number, so both are tried, the likelier first.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {boolean} hasDocument Whether a utility or a decision is named.
 * @returns {Promise<Found>}
 */
export async function findFigure(index, tokens, hasDocument) {
  const schedule = tokens.findIndex((token, at) => /^(schedule|appendix)$/.test(token) && /^\w$/.test(tokens[at + 1] ?? ""));
  if (schedule >= 0) {
    const item = /^\d[\d.]*$/.test(tokens[schedule + 2] ?? "") ? 3 : 2;
    const hits = await clauses(index, ["sch", ...tokens.slice(schedule + 1, schedule + item)].join("-"), 0);
    return { hits, rest: hits.length ? without(tokens, schedule, item) : tokens };
  }
  for (const [at, token] of tokens.entries()) {
    const isCited = CLAUSE_WORD.test(tokens[at - 1] ?? "") || /^[sp][.-]?\d/.test(token);
    const number = token.match(/^(?:[sp][.-]?)?(\d+(?:\.\w+)*)$/)?.[1];
    const isAlone = tokens.every((other) => other === token || isStopWord(other));
    if (!isCited && !isAlone && (/^[\d,]+$/.test(token) || isUnit(tokens[at + 1]))) continue;
    const hits = isCited ? [] : await prices(index, token);
    if (number && (isCited || hasDocument || number.includes("."))) {
      const rank = hasDocument && number.includes(".") ? -1 : 5;
      hits.push(...(await clauses(index, `s-${number}`, rank)));
      if (isCited) hits.push(...(await clauses(index, `p-${number}`, /^p/.test(tokens[at - 1] ?? token) ? -2 : 6)));
    }
    if (hits.length) return { hits, rest: without(tokens, at).filter((each) => !CLAUSE_WORD.test(each)) };
    if (/[$¢%]|\d\.\d/.test(token) || isCited) return { hits, rest: tokens, code: token };
  }
  return { hits: [], rest: tokens };
}

/**
 * @param {Index} index
 * @param {string} anchor
 * @param {number} rank
 * @returns {Promise<Hit[]>}
 */
async function clauses(index, anchor, rank) {
  return (await index.lookUp(`clause:${anchor}`)).map(([entry, edition]) => ({ entry, edition, rank }));
}

/**
 * The same digits come first, then the same figure, then the same amount in the other of cents and dollars.
 * @param {Index} index
 * @param {string} token
 * @returns {Promise<Hit[]>}
 */
async function prices(index, token) {
  const [, before, digits, after] = token.match(PRICE) ?? [];
  if (!digits) return [];
  const [sign, figure] = [(before || after).replace("c", "¢"), Number(digits.replaceAll(",", ""))];
  /** @type {[number, string][]} */
  const readings = [[figure, sign]];
  if (sign === "¢") readings.push([figure / 100, "$"]);
  if (sign === "$" || (!sign && figure < 1)) readings.push([figure * 100, "¢"]);
  const hits = [];
  for (const [order, [value, currency]] of readings.entries()) {
    const rows = await index.lookUp(`price:${value.toFixed(10).replace(/\.?0*$/, "")}`);
    for (const [entry, edition, printed, anchor, name] of rows.filter((row) => row[2].includes(currency))) {
      const sameDigits = printed.match(/[\d,.]+/)[0] === digits;
      const sameSide = printed.startsWith("-") === token.includes("-");
      const inTable = anchor.startsWith("table-");
      const rank = order * 2 + (sameDigits ? 0 : 0.5) + (sameSide ? 0 : 0.25) + (inTable ? 1 : 0);
      hits.push({ entry, edition, price: { printed, anchor, name }, rank });
    }
  }
  return hits;
}

/**
 * A place, a topic or a glossary term that the whole query names, in its own words or in the tariffs'.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {import("./concepts.js").Concept[]} concepts
 * @returns {Promise<Hit[]>}
 */
export async function findName(index, tokens, concepts) {
  const opening = tokens.findIndex((token) => !isStopWord(compact(token)));
  const closing = tokens.findLastIndex((token) => !isStopWord(compact(token)));
  const core = compact(tokens.slice(opening, closing + 1).join(""));
  const synonyms = concepts.length === 1 ? concepts[0].wordings.slice(0, 3).map(({ phrase = "" }) => phrase) : [];
  for (const name of [tokens.join(""), core, core.replace(/s$/, ""), ...synonyms].map(compact).filter(Boolean)) {
    const rows = await index.lookUp(`name:${name}`);
    if (rows.length) return anyEdition(rows);
  }
  return [];
}
