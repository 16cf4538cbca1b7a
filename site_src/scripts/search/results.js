// Turns an entry into a result: one version leads, and the others follow it as small links.

import { commodityOf } from "./names.js";
import { coverageOf } from "./ranking.js";
import { isGeneral } from "./words.js";

/**
 * @typedef {import("./index.js").Index} Index
 * @typedef {import("./index.js").Edition} Edition
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {import("./question.js").Question} Question
 * @typedef {{utility: string, about: string, text: string, grounds: [string, string][]}} AnswerRow
 * @typedef {object} Details
 * @property {string} kind
 * @property {string} utility
 * @property {Edition[]} others Its other versions, latest first.
 * @property {number} coverage
 * @property {AnswerRow[]} [rows] A topic's answers, for the utilities asked about.
 * @typedef {Edition & Details} Result
 */

/**
 * The version held for a day or else nearest to it. Of two that are as near, the later.
 * @param {Edition[]} editions Oldest first.
 * @param {string} day
 */
export function nearest(editions, day) {
  const time = Date.parse(day);
  const distance = (/** @type {Edition} */ { held }) =>
    held ? Math.max(0, Date.parse(held[0]) - time, time - Date.parse(held[1])) : Infinity;
  return editions.reduce((best, other) => (distance(other) <= distance(best) ? other : best));
}

/**
 * The asked-for year's version, or else the latest.
 * @param {Edition[]} editions
 * @param {number} year
 */
function leading(editions, year) {
  if (!year) return editions[editions.length - 1];
  return editions.findLast((other) => other.years?.includes(year)) ?? nearest(editions, `${year}-07-01`);
}

/**
 * The charge that the words name, where they do not name the sheet itself.
 * @param {Edition} edition
 * @param {Concept[]} concepts
 */
function namedPart({ title, parts = [] }, concepts) {
  const wanted = concepts.filter(
    (concept) => !concept.typed.every(isGeneral) && !coverageOf([concept], title),
  );
  const fitting = parts.filter(([, name]) => coverageOf(wanted, name) === 1);
  return fitting.length < parts.length ? fitting[0] : undefined;
}

/**
 * @param {Index} index
 * @param {NonNullable<Edition["answers"]>} answers
 * @param {Question} question
 * @returns {AnswerRow[]}
 */
function rowsOf(index, answers, { scope, isParticular }) {
  const rows = answers
    .filter(([id]) => !scope.utilities.length || scope.utilities.includes(id))
    .map(([id, year, text, grounds]) => {
      const { name, commodity } = index.catalogue.utilities[id];
      return { utility: name, about: `${commodity}, ${year}`, text, grounds };
    });
  const lacking = isParticular ? scope.utilities.filter((id) => !answers.some(([held]) => held === id)) : [];
  return [
    ...rows,
    ...lacking.map((id) => {
      const { name, commodity } = index.catalogue.utilities[id];
      return { utility: name, about: commodity, text: "The archive holds no answer.", grounds: [] };
    }),
  ];
}

/**
 * The estimator opens with what the question has already said.
 * @param {Question} question
 */
function estimateQuery({ names, scope, tokens }) {
  const uses = [...tokens.join(" ").matchAll(/(?:^| )(\d+(?:,\d{3})*(?:\.\d+)?) ?(kwh|gj)\b/g)];
  const query = new URLSearchParams();
  if (names.named.length && scope.utilities.length === 1) query.set("utility", scope.utilities[0]);
  if (names.places.length === 1) query.set("place", names.places[0].slug);
  // The form asks for a month's use.
  if (uses.length === 1 && !tokens.some((token) => /^(year|annual|da(y|ily)|week)/.test(token))) {
    query.set(uses[0][2], uses[0][1].replaceAll(",", ""));
  }
  if (commodityOf(tokens) === "gas" && !query.has("utility")) query.set("service", "gas");
  return `${query}` && `?${query}`;
}

/**
 * @param {Index} index
 * @param {Omit<import("./question.js").Hit, "rank">} hit
 * @param {Question} [question]
 * @returns {Promise<Result>}
 */
export async function resultOf(index, { entry, edition, price }, question) {
  const { kind, utilities } = index.facets[entry];
  const editions = await index.editions(entry);
  const lead = edition === undefined ? leading(editions, question?.year ?? 0) : editions[edition];
  const isShared = /Place|Comparison/.test(kind) || utilities.length > 2;
  const result = {
    ...lead,
    kind,
    utility: isShared ? "" : utilities.map((id) => index.nameOf(id)).join(", "),
    others: editions.filter((other) => other !== lead).reverse(),
    coverage: 1,
    rows: question && lead.answers && rowsOf(index, lead.answers, question),
  };
  if (question && kind === "Estimator") result.address += estimateQuery(question);
  const [anchor, name] = price
    ? [price.anchor, price.name]
    : (namedPart(lead, question?.concepts ?? []) ?? []);
  if (anchor) result.address += `#${anchor}`;
  if (name) Object.assign(result, { title: price ? `${name}: ${price.printed}` : name, within: lead.title });
  return result;
}
