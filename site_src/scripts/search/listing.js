// Puts what was found in order, and reads only as many entries as will be shown.

import { closeness, fit, nearness, standing } from "./ranking.js";
import { resultOf } from "./results.js";
import { inScope } from "./scope.js";

/**
 * @typedef {import("./exact.js").Hit} Hit
 * @typedef {import("./results.js").Result} Result
 * @typedef {{results: Result[], more: boolean}} Listing
 * @typedef {object} Request
 * @property {import("./index.js").Index} index
 * @property {import("./concepts.js").Concept[]} concepts
 * @property {import("./scope.js").Scope} scope
 * @property {string[]} local The utilities whose own city is named.
 * @property {number} year The year whose version should lead, even if the scope is wider.
 * @property {number} limit
 * @property {typeof import("./full-text.js").searchPages} [searchPages]
 */

// A result that is this much weaker than the best is noise.
const LEAST_SHARE_OF_BEST = 0.2;
const HEADING_ALONE_WEIGHT = 0.6;

/**
 * Exact matches, ordered by the query's other words, then by how exact they are, then latest first.
 * @param {Request} request
 * @param {Hit[]} hits
 * @returns {Promise<Listing>}
 */
export async function listHits({ index, concepts, scope, year, limit }, hits) {
  const ranked = hits
    .filter((hit) => inScope(scope, index.facets[hit.entry]))
    .map((hit) => {
      const facets = index.facets[hit.entry];
      const { score, coverage } = fit(concepts, ({ weights }) => weights.get(hit.entry) ?? 0);
      const merit = (0.01 + score) * standing(facets, concepts);
      return { ...hit, order: [coverage, -hit.rank, merit, facets.years.at(-1) ?? 0, hit.edition ?? 0] };
    })
    .sort((a, b) => b.order.map((value, at) => value - a.order[at]).find(Boolean) ?? 0);
  const read = await Promise.all(ranked.slice(0, limit).map((hit) => resultOf(index, hit, year, concepts)));
  const seen = new Set();
  const results = read.filter((result, at) => {
    const key = `${ranked[at].entry} ${ranked[at].price?.anchor}`;
    return (!scope.year || result.years?.includes(scope.year)) && !seen.has(key) && seen.add(key);
  });
  return { results, more: ranked.length > limit };
}

/**
 * @param {Request} request
 * @param {Hit[]} names What the whole query names, which comes first.
 * @returns {Promise<Listing>}
 */
export async function listByWords({ index, concepts, scope, local, year, limit, searchPages }, names) {
  const named = names.map((hit) => hit.entry);
  const ranked = [...new Set([...named, ...concepts.flatMap(({ weights }) => [...weights.keys()])])]
    .filter((entry) => inScope(scope, index.facets[entry]))
    .map((entry) => {
      const { score, coverage } = fit(concepts, ({ weights }) => weights.get(entry) ?? 0);
      const isNamed = named.includes(entry);
      const facets = index.facets[entry];
      return {
        entry,
        coverage,
        isNamed,
        score: score * standing(facets, concepts) * nearness(facets, local),
      };
    })
    .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.score - a.score);
  const strong = ranked.filter(
    (result) => result.isNamed || result.score >= ranked[0].score * LEAST_SHARE_OF_BEST,
  );
  const reading = strong.slice(0, limit).map(async ({ entry, score, coverage, isNamed }) => {
    const result = await resultOf(index, { entry }, year, concepts);
    const weight = closeness(concepts, result.title, result.text) * (result.text ? 1 : HEADING_ALONE_WEIGHT);
    return { ...result, score: score * weight, coverage: isNamed ? 1 : coverage, isNamed };
  });
  const [entries, pages] = await Promise.all([
    Promise.all(reading),
    concepts.length ? searchPages?.(index, concepts, scope, Math.ceil(limit / 3)) : undefined,
  ]);
  const rest = withPages(
    entries.filter((result) => !result.isNamed),
    pages?.results ?? [],
    entries,
  );
  return {
    results: [...entries.filter((result) => result.isNamed), ...rest],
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
  const place = (/** @type {{address: string}} */ { address }) =>
    address.replace(/#(?!(s|sch|p|fee)-).*/, "");
  let all = results;
  for (const page of pages) {
    const same = listed.find((result) =>
      [result, ...result.others].some((version) => place(version) === place(page)),
    );
    if (!same) all = [...all, page];
    else if (page.coverage > same.coverage) {
      const others = [same, ...same.others].filter((version) => place(version) !== place(page));
      all = [
        ...all.filter((result) => result !== same),
        { ...page, others, score: Math.max(page.score, same.score) },
      ];
    }
  }
  const best = Math.max(0, ...all.map((result) => result.score));
  return all.filter((result) => result.score >= best * LEAST_SHARE_OF_BEST).sort((a, b) => b.score - a.score);
}
