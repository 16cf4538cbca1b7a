// Prices, and the numbers of clauses and paragraphs.

import { isUnit } from "./scope.js";
import { isStopWord, without } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./question.js").Hit} Hit
 * @typedef {import("./question.js").Found} Found
 */

const PRICE = /^-?(\$?)-?(\d[\d,]*(?:\.\d+)?|\.\d+)([$¢c%]?)(?:\/\S+)?$/;
export const CLAUSE_WORD = /^(clause|section|article|rule|part|para|paragraph|s|ss|p|no)$/;
const PRICED_PER = /^((a|per|each) )?(day|month|year|kwh?|kva|gj)\b/;
// A price that is within this share of the one typed is offered, if none is the same.
const NEAR = 0.05;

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
  if (schedule >= 0 && (tokens[schedule + 1] !== "a" || !/^[a-z]/.test(tokens[schedule + 2] ?? ""))) {
    const item = /^\d[\d.]*$/.test(tokens[schedule + 2] ?? "") ? 3 : 2;
    const hits = await clauses(index, ["sch", ...tokens.slice(schedule + 1, schedule + item)].join("-"), 0);
    return { hits, rest: hits.length ? without(tokens, schedule, item) : tokens };
  }
  for (const [at, token] of tokens.entries()) {
    // A number that starts with 0, as in Rule 021, is a name.
    const number = token.match(/^(?:[sp][.-]?)?([1-9]\d*(?:\.\w+)*)$/)?.[1];
    const follows =
      CLAUSE_WORD.test(tokens[at - 1] ?? "") && (hasDocument || at === 1 || token.includes("."));
    const isCited = Boolean(number) && (follows || /^[sp]/.test(token));
    const isAlone = tokens.every((other) => other === token || isStopWord(other));
    if (!isCited && !isAlone && (/^-?[\d,]+$/.test(token) || isUnit(tokens[at + 1]))) continue;
    const hits = isCited ? [] : await prices(index, token, 0);
    if (number && (isCited || hasDocument || number.includes("."))) {
      const rank = hasDocument && number.includes(".") ? -1 : 5;
      hits.push(...(await clauses(index, `s-${number}`, rank)));
      if (isCited)
        hits.push(...(await clauses(index, `p-${number}`, /^p/.test(tokens[at - 1] ?? token) ? -2 : 6)));
    }
    const isFigure = /[$¢%]\.?\d|\d[$¢%]|\d\.\d/.test(token);
    if (!hits.length && !isFigure && !isCited && !(number && hasDocument)) continue;
    const unit =
      isFigure &&
      tokens
        .slice(at + 1)
        .join(" ")
        .match(PRICED_PER)?.[0]
        .split(" ").length;
    const rest = follows ? without(tokens, at - 1, 2) : without(tokens, at, 1 + (unit || 0));
    const near = isFigure && !isCited ? await prices(index, token, NEAR) : [];
    return { hits, near, rest, code: token };
  }
  return { hits: [], rest: tokens };
}

/**
 * A code with a figure asks for that price on that sheet, or for that paragraph of that decision.
 * @param {Index} index
 * @param {Found} code
 * @param {boolean} hasUtility
 * @returns {Promise<Found>}
 */
export async function withinSheets(index, code, hasUtility) {
  if (!code.code || !code.hits.length) return code;
  if (/^(\d{1,3}|schedule \w)$/.test(code.code)) {
    const { hits } = await findFigure(index, [...code.code.split(" "), ...code.rest], hasUtility);
    const numbered = hits.filter((hit) => !hit.price).map((hit) => ({ ...hit, rank: 1 }));
    return { ...code, hits: [...code.hits, ...numbered] };
  }
  const figure = await findFigure(index, code.rest, true);
  const isOnSheet = (/** @type {Hit} */ { entry }) => code.hits.some((sheet) => sheet.entry === entry);
  const hits = figure.hits.filter(isOnSheet);
  for (const decision of code.hits.filter(({ entry }) => index.facets[entry].kind === "Decision")) {
    const [{ address }] = await index.editions(decision.entry);
    for (const hit of figure.hits.filter(({ entry }) => index.facets[entry].kind === "Paragraph")) {
      if ((await index.editions(hit.entry))[0].address.startsWith(address)) hits.push(hit);
    }
  }
  const near = figure.near?.filter(isOnSheet) ?? [];
  return hits.length || near.length ? { ...figure, hits, near } : code;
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

/** Of one width, as in exports/search/keys.py. @param {number} value */
const priceKey = (value) => `price:${value.toFixed(8).padStart(19, "0")}`;

/**
 * The same digits come first, then the same figure, then the same amount in the other of cents and dollars.
 * Of near prices, those that round to the one typed come first, then the nearest.
 * @param {Index} index
 * @param {string} token
 * @param {number} tolerance
 * @returns {Promise<Hit[]>}
 */
async function prices(index, token, tolerance) {
  const [, before, digits, after] = token.match(PRICE) ?? [];
  if (!digits) return [];
  const [sign, figure] = [(before || after).replace("c", "¢"), Number(digits.replaceAll(",", ""))];
  const rounding = 0.5 / 10 ** (digits.split(".")[1]?.length ?? 0) / figure;
  /** @type {[number, string][]} */
  const readings = [[figure, sign]];
  if (sign === "¢") readings.push([figure / 100, "$"]);
  if (sign === "$" || (!sign && figure < 1)) readings.push([figure * 100, "¢"]);
  const hits = [];
  for (const [order, [value, currency]] of readings.entries()) {
    for (const [key, rows] of await index.between(
      priceKey(value * (1 - tolerance)),
      priceKey(value * (1 + tolerance)),
    )) {
      const distance = Math.abs(Number(key.slice("price:".length)) / value - 1);
      for (const [entry, edition, printed, anchor, name] of rows.filter((row) => row[2].includes(currency))) {
        const sameDigits = printed.match(/[\d,.]+/)[0] === digits;
        const sameSide = printed.startsWith("-") === token.includes("-");
        const isAside = anchor.startsWith("table-") || /Clause|Paragraph/.test(index.facets[entry].kind);
        const unlike = tolerance
          ? distance <= rounding
            ? 0
            : 2 + distance
          : order * 2 + (sameDigits ? 0 : 0.5);
        const rank = unlike + (sameSide ? 0 : 0.25) + (isAside ? 1 : 0);
        hits.push({ entry, edition, price: { printed, anchor, name }, rank });
      }
    }
  }
  return hits;
}
