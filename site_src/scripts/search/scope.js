// Which utilities, kinds and year a search is limited to, by its filters or by the words of its query.

import { compact, isStopWord, words } from "./words.js";

/**
 * @typedef {{utilities: string[], kinds: string[], year: number}} Scope Empty or zero sets no limit.
 * @typedef {{utility?: string, kind?: string, year?: string}} Filters
 */

/** The kinds of result that each choice of the filter keeps. */
const KINDS = new Map(
  Object.entries({
    rates: ["Rate"],
    riders: ["Rider"],
    options: ["Option"],
    supply: ["Default supply"],
    fees: ["Fee schedule", "Fee"],
    terms: ["Terms", "Clause"],
    decisions: ["Decision", "Bylaw", "Paragraph", "Citation"],
    documents: ["Document"],
    places: ["Place"],
    guides: ["Topic", "Glossary", "Guide"],
  }),
);
const LONGEST_NAME = 5;
const YEAR = /^((?:19|20)\d\d)(?:-\d\d){0,2}$/;

/**
 * Splits at spaces, and keeps the marks that belong to a code, a clause number or a price.
 * @param {string} query
 */
export function tokenize(query) {
  return query
    .slice(0, 200)
    .toLowerCase()
    .replace(/[‐-―−]/g, "-")
    .replace(/\$\s+/g, "$")
    .replace(/(\d)\s*(?:¢|cents?\b)/g, "$1¢")
    .replace(/(\d)\s*(?:%|per ?cent\b)/g, "$1%")
    .split(/[\s;:?!"“”()§¶#]+|,(?!\d{3})/)
    .map((token) => token.replace(/\.+$/, ""))
    .filter(compact);
}

/**
 * Takes the utilities' names out of the tokens. A word that starts several names stands for them all.
 * @param {string[]} tokens
 * @param {import("./index.js").Catalogue} catalogue
 */
export function takeUtilities(tokens, { utilities, firstWords, otherPlaces }) {
  /** @type {Map<string, Set<string>>} A county that shares its name with a utility's city names none. */
  const byName = new Map(otherPlaces.map((name) => [compact(name), new Set()]));
  for (const [id, names] of Object.entries(utilities)) {
    for (const name of [id, ...(firstWords[id] ?? []), ...names].map(compact)) {
      byName.set(name, (byName.get(name) ?? new Set()).add(id));
    }
  }
  const [named, rest] = [new Set(), /** @type {string[]} */ ([])];
  for (let at = 0, length; at < tokens.length; at += length || 1) {
    let ids;
    for (length = Math.min(LONGEST_NAME, tokens.length - at); length; length -= 1) {
      const name = tokens.slice(at, at + length).join(" ");
      ids = byName.get(compact(name.replace(/['’]s$/, "")));
      ids?.forEach((id) => named.add(id));
      if (ids) break;
    }
    if (!ids?.size) rest.push(...tokens.slice(at, at + (length || 1)));
  }
  return { utilities: /** @type {string[]} */ ([...named]), rest };
}

/**
 * The utilities whose own city the tokens name.
 * @param {string[]} tokens
 * @param {Record<string, string[]>} homes
 */
export function localUtilities(tokens, homes) {
  const said = ` ${words(tokens.join(" ").replace(/['’]s\b/g, "")).join(" ")} `;
  return Object.keys(homes).filter((id) =>
    homes[id].some((city) => said.includes(` ${words(city).join(" ")} `)),
  );
}

/**
 * Takes a year, or a date, out of the tokens. A number before a unit is a quantity.
 * @param {string[]} tokens
 */
export function takeYear(tokens) {
  const isYear = tokens.map((token, at) => YEAR.test(token) && !isUnit(tokens[at + 1]));
  const year = Number(tokens.findLast((_, at) => isYear[at])?.slice(0, 4) ?? 0);
  return { year, rest: tokens.filter((_, at) => !isYear[at]) };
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
  /^(k[wv]\w*|mw|gj|hp|(hour|day|week|month|year)s?|business)$/.test(token ?? "");

/**
 * A filter outranks the query's own words.
 * @param {Filters} filters
 * @param {string[]} utilities
 * @param {number} year
 * @returns {Scope}
 */
export function scopeOf(filters, utilities, year) {
  return {
    utilities: filters.utility ? [filters.utility] : utilities,
    kinds: KINDS.get(filters.kind ?? "") ?? [],
    year: Number(filters.year) || year,
  };
}

/**
 * @param {Scope} scope
 * @param {import("./index.js").Facets} facets
 */
export function inScope({ utilities, kinds, year }, facets) {
  return (
    (!utilities.length || utilities.some((id) => facets.utilities.includes(id))) &&
    (!kinds.length || kinds.includes(facets.kind)) &&
    (!year || facets.years.includes(year))
  );
}
