// Which utilities, kinds and year a search is limited to, by its filters or by the words of its query.

import { compact, isStopWord } from "./words.js";

/**
 * @typedef {{utilities: string[], kinds: string[], year: number}} Scope Empty or zero sets no limit.
 * @typedef {{utility?: string, kind?: string, year?: string}} Filters
 */

const GUIDES = ["Answer", "Topic", "Glossary", "Comparison", "Estimator", "Guide"];
/** The kinds of result that each choice of the filter keeps. */
const KINDS = new Map(
  Object.entries({
    rates: ["Rate"],
    riders: ["Rider"],
    options: ["Option"],
    supply: ["Default supply"],
    fees: ["Fee schedule", "Fee"],
    terms: ["Terms", "Clause", "Definition"],
    decisions: ["Decision", "Bylaw", "Paragraph", "Citation"],
    documents: ["Document"],
    places: ["Place"],
    guides: GUIDES,
  }),
);
const YEAR = /^(19|20)\d\d((-\d\d){0,2}|[-/]20\d\d)$/;
const DAY_OR_MONTH =
  /^(\d\d?(st|nd|rd|th)?|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?)$/;

/**
 * Splits at spaces, and keeps the marks that belong to a code, a clause number or a price.
 * @param {string} query
 */
export function tokenize(query) {
  return query
    .slice(0, 200)
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/\bt ?& ?cs?\b/g, "terms and conditions")
    .replace(/\b(\d[\d,.]*) (?:dollars?|bucks)\b/g, "$$$1")
    .replace(/\$\s+/g, "$")
    .replace(/(\d)\s*(?:¢|cents?\b)/g, "$1¢")
    .replace(/(\d)\s*(?:%|per ?cent\b)/g, "$1%")
    .split(/[\s;:?!"“”()§¶#]+|,(?!\d{3})/)
    .map((token) => token.replace(/\.+$/, ""))
    .filter(compact);
}

/**
 * Takes years and dates out of the tokens. The latest is the one asked about, unless it is where a span starts.
 * @param {string[]} tokens
 */
export function takeYears(tokens) {
  const isYear = tokens.map((token, at) => YEAR.test(token) && !isUnit(tokens[at + 1]));
  const all = tokens.flatMap((token, at) => (isYear[at] ? (token.match(/\d{4}/g) ?? []) : [])).map(Number);
  const isStart = all.length === 1 && tokens[isYear.indexOf(true) - 1] === "since";
  const inDate = (/** @type {string} */ token) => all.length > 0 && DAY_OR_MONTH.test(token);
  const rest = tokens.filter(
    (token, at) => !isYear[at] && !(inDate(token) && isYear.slice(at, at + 3).includes(true)),
  );
  return { years: new Set(all).size + Number(isStart), year: isStart ? 0 : Math.max(0, ...all), rest };
}

/**
 * The kinds that a query asks to see, where it is only a word for them, such as "riders".
 * @param {string[]} tokens
 */
export function kindsNamed(tokens) {
  const word = tokens
    .filter((token) => !isStopWord(token) && !/^(conditions|schedules?|list)$/.test(token))
    .join(" ");
  if (/^(rates?|prices|tariffs?|delivery (charges?|rates?))$/.test(word)) return ["Tariff", "Rate"];
  return KINDS.get(word) ?? KINDS.get(`${word}s`);
}

/** @param {string | undefined} token */
export const isUnit = (token) =>
  /^(k[wv]\w*|mw|gj|hp|(hour|day|week|month|year)s?|business|amps?|watts?|volts?|acres?|km|feet|metres?)$/.test(
    token ?? "",
  );

/**
 * @param {Filters} filters
 * @param {string[]} utilities
 * @returns {Scope}
 */
export function scopeOf(filters, utilities) {
  return { utilities, kinds: KINDS.get(filters.kind ?? "") ?? [], year: Number(filters.year) || 0 };
}

/**
 * What concerns no one utility, such as a topic, concerns them all.
 * @param {Scope} scope
 * @param {import("./index.js").Facets} facets
 */
export function inScope({ utilities, kinds, year }, facets) {
  return (
    (!utilities.length ||
      (GUIDES.includes(facets.kind) && !facets.utilities.length) ||
      utilities.some((id) => facets.utilities.includes(id))) &&
    (!kinds.length || kinds.includes(facets.kind)) &&
    (!year || facets.years.includes(year) || facets.kind === "Place")
  );
}
