// Answers a query: by an exact match if it has one, or else by its words.

import { completeCode, findCode } from "./codes.js";
import { conceptsOf } from "./concepts.js";
import { findName, findPlace, withFigures } from "./exact.js";
import { listByWords, listHits } from "./listing.js";
import { inScope, kindsNamed, localUtilities, scopeOf, takeUtilities, takeYear, tokenize } from "./scope.js";

/**
 * @typedef {import("./exact.js").Found} Found
 * @typedef {import("./listing.js").Request} Request
 * @typedef {import("./listing.js").Listing & Pick<Request, "concepts"> & {notices: string[]}} Answer
 * @typedef {object} Options
 * @property {number} limit How many entries to read.
 * @property {import("./scope.js").Filters} [filters]
 * @property {boolean} [unfinished] Whether the query is still being typed.
 * @property {Request["searchPages"]} [searchPages] Left out where speed matters more.
 */

const OVERVIEW = ["Utility", "Tariff", "Decision", "Rate"];

/**
 * @param {import("./index.js").Index} index
 * @param {string} query
 * @param {Options} options
 * @returns {Promise<Answer>}
 */
export async function search(index, query, { limit, filters = {}, unfinished = false, searchPages }) {
  const tokens = tokenize(query);
  // Where a utility is named for its city, a question about the city is not one about the utility alone.
  const isPlace = (await findPlace(index, takeYear(tokens).rest)).length > 0;
  const named = isPlace ? { utilities: [], rest: tokens } : takeUtilities(tokens, index.catalogue);
  const utilities = filters.utility ? [filters.utility] : named.utilities;
  const hasUtility = utilities.length > 0;
  const code = await findCode(index, named.rest, utilities);
  const { year, rest } = takeYear(code.rest);
  const scope = scopeOf(filters, named.utilities, year);
  const exact = await withFigures(index, { ...code, rest }, hasUtility);
  const completions = unfinished ? await completeCode(index, named.rest) : [];
  const found = { ...exact, hits: [...exact.hits, ...completions] };
  const concepts = await conceptsOf(index, found.rest, unfinished);
  const local = hasUtility ? [] : localUtilities(found.rest, index.catalogue.homes);
  const request = { index, concepts, scope, local, year: scope.year, limit, searchPages };

  const notices = concepts.flatMap(({ typed, corrected }) =>
    corrected ? `“${typed}” was read as “${corrected}”.` : [],
  );
  let listing = await list(request, found);
  if (!listing.results.length && year && !filters.year) {
    listing = await list({ ...request, scope: { ...scope, year: 0 } }, found);
    if (listing.results.length)
      notices.push(`The archive holds no match for ${year}. These are from other years.`);
  }

  const owners = hasUtility ? ` for ${scope.utilities.map((id) => index.nameOf(id)).join(" or ")}` : "";
  const number = [code.code ?? [], rest].flat().join(" ");
  const isHeld = code.hits.some((hit) => inScope({ ...scope, kinds: [], year: 0 }, index.facets[hit.entry]));
  if (hasUtility && /^\d{1,3}$/.test(number) && !isHeld) {
    notices.push(`The archive holds no rate “${number}”${owners}.`);
  } else if (found.code && !listing.results.length) {
    const where = filters.kind || filters.year ? " within these filters" : "";
    notices.push(`The archive holds no “${asTyped(query, found.code)}”${owners}${where}.`);
  } else if (listing.results.length && listing.results.every((result) => result.coverage < 1)) {
    notices.push("No result has all of your words. These have some of them.");
  }
  return { ...listing, notices, concepts };
}

/**
 * @param {Request} request
 * @param {Found} found
 */
async function list(request, { code, hits, rest }) {
  if (code || hits.length) return listHits(request, hits);
  const { index, concepts, scope, year } = request;
  const isNarrowed = scope.utilities.length > 0 || year > 0;
  const kinds = isNarrowed ? kindsNamed(rest) : undefined;
  const names = kinds ? [] : await findName(index, rest, concepts);
  if (!kinds && (concepts.length || names.length)) return listByWords(request, names);
  // With no words to look for, show what the filters keep.
  const shown = kinds ?? (scope.kinds.length || !isNarrowed ? scope.kinds : OVERVIEW);
  const all = index.facets.map(({ kind }, entry) => ({ entry, rank: shown.indexOf(kind) }));
  return listHits(
    { ...request, concepts: [] },
    all.filter((hit) => hit.rank >= 0),
  );
}

/**
 * @param {string} query
 * @param {string} code In lower case.
 */
function asTyped(query, code) {
  const at = query.toLowerCase().indexOf(code);
  return at < 0 ? code : query.slice(at, at + code.length);
}
