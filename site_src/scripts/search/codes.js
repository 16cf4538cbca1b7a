// Rate, rider and option codes, and decision and proceeding numbers, in any spelling.

import { CLAUSE_WORD } from "./figures.js";
import { isUnit } from "./scope.js";
import { compactCode, isStopWord, without } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./question.js").Hit} Hit
 * @typedef {import("./question.js").Found} Found
 */

const LONGEST_CODE = 4;
const CODE_SHAPES = [
  /\b(?:rate|rider|option)[ -]?(?!(?:19|20)\d\d)(?:[a-z]{1,2}-?)?\d{1,4}(?:\.\d)?[a-z]?(?= |$)(?! (?:k[wv]|gj|mw))/,
  /\b(?:rider|option)[ -](?:[b-hj-z](?= |$)|[a-z]$|[a-z]{1,2}-\w+)/,
  /\b(?:decision|proceeding|bylaw) (?!(?:19|20)\d\d(?: |$))\d[\w-]*/,
  /(?:^| )(?:[a-z]-?\d{2,4}|(?:19|20)\d\d-\d{3}|\d+-d\d+-\d{4})(?= |$)/,
];

/** @type {(rows: [number, number][], rank?: number) => Hit[]} */
const anyEdition = (rows, rank = 0) => [...new Map(rows).keys()].map((entry) => ({ entry, rank }));

/**
 * The longest run of tokens that spells a code, or else something that has the shape of one.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {string[]} utilities Those that the search is limited to.
 * @returns {Promise<Found>}
 */
export async function findCode(index, tokens, utilities) {
  const hasUtility = utilities.length > 0;
  const shape = CODE_SHAPES.map((pattern) => tokens.join(" ").match(pattern)?.[0].trim()).find(Boolean);
  const content = tokens.filter((token) => !isStopWord(token) && !/^(19|20)\d\d$/.test(token));
  for (let length = Math.min(LONGEST_CODE, tokens.length); length; length -= 1) {
    for (let at = 0; at + length <= tokens.length; at += 1) {
      const code = tokens.slice(at, at + length).join(" ");
      const isSmallNumber = /^\d{1,3}$/.test(code);
      const standsOut = content.length === 1 || (hasUtility && at === 0);
      const isBareDecimal = /^-?\d+\.\d/.test(code);
      if (/^-|[$¢%]|\b\d{1,3} \d{1,3}\b/.test(code) || isUnit(tokens[at + length])) continue;
      // The K of "K factor" is not Rider K.
      if (/^[a-z]$/.test(code) && content.length > 1) continue;
      if ((isSmallNumber && !standsOut) || CLAUSE_WORD.test(tokens[at - 1] ?? "")) continue;
      if (isStopWord(tokens[at]) || /^(rider|option)s$/.test(code)) continue;
      // "Rider A-9" is not Rider A, and "Rider 11" is not Rate 11.
      if (shape && !compactCode(code).includes(compactCode(shape))) continue;
      const hits = anyEdition(await index.lookUp(`code:${compactCode(code)}`));
      // Alone, 3.1 is more likely a clause or a price, unless the utility that is named has such a rate.
      const isMeant =
        !isBareDecimal ||
        hits.some(({ entry }) => index.facets[entry].utilities.some((id) => utilities.includes(id)));
      if (hits.length && isMeant) return { hits, rest: without(tokens, at, length), code };
    }
  }
  const code = shape ?? (await unheldInFamily(index, tokens));
  const rest = code ? tokens.join(" ").replace(code, "").split(" ").filter(Boolean) : tokens;
  return { hits: [], rest, code };
}

/**
 * A hyphenated code whose first part is a code's first part, such as the tariff's prefix for its rates.
 * @param {Index} index
 * @param {string[]} tokens
 */
async function unheldInFamily(index, tokens) {
  const token = tokens.find((typed) => /^[a-z]{3}-[a-z]{1,4}$/.test(typed));
  return token && (await index.lookUp(`family:${token.slice(0, 3)}`)).length ? token : undefined;
}

/**
 * Codes that start with what has been typed so far.
 * @param {Index} index
 * @param {string[]} tokens
 */
export async function completeCode(index, tokens) {
  const typed = compactCode(tokens.join(""));
  if (typed.length < 2 || !/^[a-z][^.$]*[\d-]/.test(tokens.join(" "))) return [];
  return (await index.startingWith(`code:${typed}`)).flatMap(([, rows], order) =>
    anyEdition(rows, 10 + order),
  );
}
