// Answers a query: exact matches first, then what its words find.

import { conceptsOf } from "./concepts.js";
import { completeCode, findCode, findFigure, findName } from "./exact.js";
import { Index } from "./index.js";
import { closeness, fit, standing } from "./ranking.js";
import { resultOf } from "./results.js";
import { inScope, kindsNamed, scopeOf, takeUtilities, takeYear, tokenize } from "./scope.js";

/**
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {import("./exact.js").Hit} Hit
 * @typedef {import("./results.js").Result} Result
 * @typedef {import("./scope.js").Scope} Scope
 * @typedef {{results: Result[], more: boolean}} Listing
 * @typedef {Listing & {notices: string[], concepts: Concept[]}} Answer
 * @typedef {object} Options
 * @property {number} limit How many entries to read.
 * @property {import("./scope.js").Filters} [filters]
 * @property {boolean} [unfinished] Whether the query is still being typed.
 * @property {typeof import("./full-text.js").searchPages} [searchPages] Left out where speed matters more.
 */

// A result that is this much weaker than the best is noise.
const LEAST_SHARE_OF_BEST = 0.2;
const HEADING_ALONE_WEIGHT = 0.6;

/**
 * @param {string} query
 * @param {Options} options
 * @returns {Promise<Answer>}
 */
export async function search(query, options) {
  const { filters = {}, unfinished = false } = options;
  const index = await Index.open();
  const named = takeUtilities(tokenize(query), index.catalogue.utilities);
  const code = await findCode(index, named.rest, Boolean(named.utilities.length || filters.utility));
  const dated = takeYear(code.rest);
  const scope = scopeOf(filters, named.utilities, dated.year);
  const exact = await exactMatches(index, { ...code, rest: dated.rest }, scope);
  if (unfinished) exact.hits.push(...(await completeCode(index, named.rest)));

  const concepts = await conceptsOf(index, exact.rest, unfinished);
  const notices = concepts.flatMap(({ typed, corrected }) => (corrected ? `“${typed}” was read as “${corrected}”.` : []));
  const find = async (/** @type {Scope} */ within) => {
    if (exact.code || exact.hits.length) return listHits(index, exact.hits, concepts, within, scope.year, options);
    const kinds = (scope.utilities.length || scope.year) && kindsNamed(exact.rest);
    if (kinds) return listHits(index, overview(index, { ...scope, kinds }), [], within, scope.year, options);
    const names = await findName(index, exact.rest, concepts);
    if (concepts.length || names.length) return listByWords(index, names, concepts, within, scope.year, options);
    const isBrowsing = named.utilities.length || dated.year || !query.trim();
    return listHits(index, isBrowsing ? overview(index, scope) : [], [], within, scope.year, options);
  };

  let listing = await find(scope);
  if (!listing.results.length && dated.year && !filters.year) {
    listing = await find({ ...scope, year: 0 });
    if (listing.results.length) notices.push(`The archive holds no match for ${dated.year}. These are from other years.`);
  }
  const owners = scope.utilities.map((id) => index.nameOf(id)).join(" or ");
  const number = [code.code ?? "", ...dated.rest].join(" ").match(/^ ?(\d{1,3})$/)?.[1];
  if (number && owners && !code.hits.some((hit) => inScope({ ...scope, kinds: [], year: 0 }, index.facets[hit.entry]))) {
    notices.push(`The archive holds no rate “${number}” for ${owners}.`);
  } else if (!listing.results.length && exact.code) {
    const where = filters.kind || filters.year ? " within these filters" : "";
    notices.push(`The archive holds no “${asTyped(query, exact.code)}”${owners && ` for ${owners}`}${where}.`);
  } else if (listing.results.length && listing.results.every((each) => each.coverage < 1)) {
    notices.push("No result has all of your words. These have some of them.");
  }
  return { ...listing, notices, concepts };
}

/** @type {(query: string, code: string) => string} */
function asTyped(query, code) {
  const at = query.toLowerCase().indexOf(code);
  return at < 0 ? code : query.slice(at, at + code.length);
}

/**
 * @param {Index} index
 * @param {import("./exact.js").Found} code
 * @param {Scope} scope
 * @returns {Promise<import("./exact.js").Found>}
 */
async function exactMatches(index, code, scope) {
  const isNumber = /^\d{1,3}$/.test(code.code ?? "");
  if (code.code && !code.hits.length) return code;
  const tokens = code.code && (isNumber || /^schedule/.test(code.code)) ? [...code.code.split(" "), ...code.rest] : code.rest;
  const figure = await findFigure(index, tokens, Boolean(scope.utilities.length || code.code));
  if (!code.code) return figure;
  if (tokens !== code.rest) {
    const clauses = figure.hits.filter((hit) => !hit.price).map((hit) => ({ ...hit, rank: 1 }));
    return { ...code, hits: [...code.hits, ...clauses] };
  }
  // A code with a figure asks for that price on that sheet, or that paragraph of that decision.
  const pages = (await Promise.all(code.hits.map((hit) => index.editions(hit.entry)))).flat().map((each) => each.address);
  const inside = [];
  for (const hit of figure.hits) {
    const isCandidate = code.hits.some((each) => each.entry === hit.entry) || index.facets[hit.entry].kind === "Paragraph";
    const address = isCandidate ? (await index.editions(hit.entry))[hit.edition ?? 0].address : "";
    if (pages.includes(address.split("#")[0])) inside.push({ ...hit, rank: -1 });
  }
  return inside.length ? { ...code, hits: inside, rest: figure.rest } : code;
}

/**
 * With no words to look for: what the filters keep, or else the utilities and their tariffs.
 * @param {Index} index
 * @param {Scope} scope
 * @returns {Hit[]}
 */
function overview(index, { utilities, kinds, year }) {
  const shown = kinds.length ? kinds : utilities.length || year ? ["Utility", "Tariff", "Decision", "Rate"] : [];
  return index.facets.flatMap(({ kind }, entry) => (shown.includes(kind) ? { entry, rank: shown.indexOf(kind) } : []));
}

/**
 * Equal matches are ordered by the query's other words, then latest first.
 * @param {Index} index
 * @param {Hit[]} hits
 * @param {Concept[]} concepts
 * @param {Scope} scope
 * @param {number} year
 * @param {Options} options
 * @returns {Promise<Listing>}
 */
async function listHits(index, hits, concepts, scope, year, { limit }) {
  const ranked = hits
    .filter((hit) => inScope(scope, index.facets[hit.entry]))
    .map((hit) => {
      const facets = index.facets[hit.entry];
      const { score } = fit(concepts, ({ weights }) => weights.get(hit.entry) ?? 0);
      return { ...hit, score: (0.01 + score) * standing(facets, concepts), latest: facets.years.at(-1) ?? 0 };
    })
    .sort((a, b) => a.rank - b.rank || b.score - a.score || b.latest - a.latest || (b.edition ?? 0) - (a.edition ?? 0));
  const read = await Promise.all(ranked.slice(0, limit).map((hit) => resultOf(index, hit, year, concepts)));
  const seen = new Set();
  const results = read.filter((result, at) => {
    const key = `${ranked[at].entry} ${ranked[at].price?.anchor}`;
    return (!scope.year || result.years?.includes(scope.year)) && !seen.has(key) && seen.add(key);
  });
  return { results, more: ranked.length > limit };
}

/**
 * @param {Index} index
 * @param {Hit[]} names What the whole query names, which comes first.
 * @param {Concept[]} concepts
 * @param {Scope} scope
 * @param {number} year
 * @param {Options} options
 * @returns {Promise<Listing>}
 */
async function listByWords(index, names, concepts, scope, year, { limit, searchPages }) {
  const named = names.map((hit) => hit.entry);
  const ranked = [...new Set([...named, ...concepts.flatMap(({ weights }) => [...weights.keys()])])]
    .filter((entry) => inScope(scope, index.facets[entry]))
    .map((entry) => {
      const { score, coverage } = fit(concepts, ({ weights }) => weights.get(entry) ?? 0);
      return { entry, coverage, score: score * standing(index.facets[entry], concepts), isNamed: named.includes(entry) };
    })
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.score - a.score);
  const strong = ranked.filter((each) => each.isNamed || each.score >= ranked[0].score * LEAST_SHARE_OF_BEST);
  const reading = strong.slice(0, limit).map(async ({ entry, score, coverage, isNamed }) => {
    const result = await resultOf(index, { entry }, year, concepts);
    const weight = closeness(concepts, result.title, result.text) * (result.text ? 1 : HEADING_ALONE_WEIGHT);
    return { ...result, score: score * weight, coverage: isNamed ? 1 : coverage, isNamed };
  });
  const [entries, pages] = await Promise.all([
    Promise.all(reading),
    concepts.length ? searchPages?.(index, concepts, scope, Math.ceil(limit / 3)) : undefined,
  ]);
  const rest = withPages(entries.filter((each) => !each.isNamed), pages?.results ?? [], entries);
  return {
    results: [...entries.filter((each) => each.isNamed), ...rest],
    more: strong.length > limit || Boolean(pages?.more && rest.length > strong.length),
  };
}

/**
 * Adds the pages that Pagefind found, apart from those that are listed already with as much of the query.
 * @param {Result[]} results
 * @param {Result[]} pages
 * @param {Result[]} listed
 */
function withPages(results, pages, listed) {
  const place = (/** @type {{address: string}} */ { address }) => address.replace(/#(?!(s|sch|p|fee)-).*/, "");
  let all = results;
  for (const page of pages) {
    const same = listed.find((each) => [each, ...each.others].some((version) => place(version) === place(page)));
    if (!same) all = [...all, page];
    else if (page.coverage > same.coverage) {
      const others = [same, ...same.others].filter((version) => place(version) !== place(page));
      all = [...all.filter((each) => each !== same), { ...page, others, score: Math.max(page.score, same.score) }];
    }
  }
  const best = Math.max(0, ...all.map((each) => each.score));
  return all.filter((each) => each.score >= best * LEAST_SHARE_OF_BEST).sort((a, b) => b.score - a.score);
}
