// Prices, and the numbers of clauses and paragraphs.

import { isUnit } from "./scope.js";
import { isStopWord, without } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./exact.js").Hit} Hit
 * @typedef {import("./exact.js").Found} Found
 */

const PRICE = /^-?(\$?)-?(\d[\d,]*(?:\.\d+)?|\.\d+)([$¢c%]?)(?:\/\S+)?$/;
export const CLAUSE_WORD = /^(clause|section|article|rule|part|para|paragraph|s|ss|p|no)$/;

/**
 * A figure may be a price or a clause's number, so both are tried, the likelier first.
 * @param {Index} index
 * @param {string[]} tokens
 * @param {boolean} hasDocument Whether a utility or a decision is named.
 * @returns {Promise<Found>}
 */
export async function findFigure(index, tokens, hasDocument) {
  const schedule = tokens.findIndex((token, at) =>
    /^(schedule|appendix) \w$/.test(`${token} ${tokens[at + 1]}`),
  );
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
      if (isCited)
        hits.push(...(await clauses(index, `p-${number}`, /^p/.test(tokens[at - 1] ?? token) ? -2 : 6)));
    }
    if (hits.length) return { hits, rest: without(tokens, at, 1).filter((word) => !CLAUSE_WORD.test(word)) };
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
      const isAside = anchor.startsWith("table-") || /Clause|Paragraph/.test(index.facets[entry].kind);
      const rank = order * 2 + (sameDigits ? 0 : 0.5) + (sameSide ? 0 : 0.25) + (isAside ? 1 : 0);
      hits.push({ entry, edition, price: { printed, anchor, name }, rank });
    }
  }
  return hits;
}
