// The full text of pages, through Pagefind, for words that the look-up index lacks.

import { ROOT } from "../dom.js";
import { coverageOf, stemsSought } from "./ranking.js";
import { stems } from "./words.js";

/**
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {import("./results.js").Result} Result
 * @typedef {{id: string, element: string, text: string, location: number}} Anchor
 * @typedef {{raw_url: string, content: string, meta: Record<string, string>, anchors: Anchor[]}} Fragment
 */

// Each word costs a file of about 25 KB, and so may each page.
const WORDS_SENT = 2;
const RESULTS_PER_PAGE_READ = 5;
const EXCERPT_WORDS = 36;
// A passage with every word leads only where the best entry has less of the question than this.
const POOR_COVERAGE = 0.7;

/** @type {Promise<any> | undefined} */
let loading;
let failures = 0;

async function loadPagefind() {
  const bundle = new URL("pagefind/", ROOT);
  // A browser remembers that a module failed, and Pagefind that a file did, so each retry is a new module.
  const pagefind = await import(`${bundle}pagefind.js${failures ? `?retry=${failures}` : ""}`);
  // Its worker would download the same code again.
  await pagefind.options({ basePath: bundle.pathname, noWorker: true });
  return pagefind;
}

/**
 * Adds the pages that have a question's words, where the index has few entries or none with them all.
 * @param {import("./index.js").Index} index
 * @param {import("./engine.js").Answer} answer
 * @param {number} limit
 * @returns {Promise<import("./engine.js").Answer>}
 */
export async function withFullText(index, answer, limit) {
  const { results, question, isExact, more } = answer;
  const best = results[0]?.coverage ?? 0;
  const isSettled = more && best >= POOR_COVERAGE;
  if (isExact || isSettled || !question.concepts.length) return answer;
  try {
    const pages = await searchPages(index, question, Math.ceil(limit / RESULTS_PER_PAGE_READ));
    const listed = results.flatMap((result) => [result, ...result.others]).map(({ address }) => address);
    const added = pages.filter(({ address, coverage }) => coverage >= best && !listed.includes(address));
    const leading = added.filter(
      ({ coverage }) => coverage === 1 && best < POOR_COVERAGE && !results[0]?.rows,
    );
    return {
      ...answer,
      results: [...leading, ...results, ...added.filter((page) => !leading.includes(page))],
    };
  } catch {
    [loading, failures] = [undefined, failures + 1];
    const notice = "The full text of pages could not be searched. Search again to include it.";
    return { ...answer, notices: [...answer.notices, notice] };
  }
}

/**
 * @param {import("./index.js").Index} index
 * @param {import("./question.js").Question} question
 * @param {number} limit
 */
async function searchPages(index, { concepts, scope, year }, limit) {
  const pagefind = await (loading ??= loadPagefind());
  const limits = {
    utility: scope.utilities.map((id) => index.nameOf(id)),
    kind: scope.kinds,
    year: year ? [`${year}`] : [],
  };
  const filters = Object.fromEntries(
    Object.entries(limits).flatMap(([name, any]) => (any.length ? [[name, { any }]] : [])),
  );
  const rarest = [...concepts]
    .sort((a, b) => a.weights.size - b.weights.size)
    .flatMap((concept) => concept.corrected ?? concept.typed)
    .slice(0, WORDS_SENT);
  const { results } = await pagefind.search(rarest.join(" "), { filters });
  /** @type {Fragment[]} */
  const fragments = await Promise.all(results.slice(0, limit).map((/** @type {any} */ hit) => hit.data()));
  return fragments
    .sort((a, b) => (b.meta.day ?? "").localeCompare(a.meta.day ?? ""))
    .filter(
      ({ meta }, at, all) =>
        !meta.series || all.findIndex((other) => other.meta.series === meta.series) === at,
    )
    .map((fragment) => bestPassage(fragment, concepts))
    .filter((result) => result.coverage);
}

/**
 * A page is cut at its anchors, and the result links to the piece that fits best.
 * @param {Fragment} fragment
 * @param {Concept[]} concepts
 * @returns {Result}
 */
function bestPassage({ raw_url: url, content, meta, anchors }, concepts) {
  const all = content.split(/\s+/);
  const title = anchors.find((anchor) => anchor.id === "title")?.text || meta.title;
  const passages = (
    anchors.length ? anchors : [{ id: "title", element: "h1", text: title, location: 0 }]
  ).map(({ id, element, text, location }, at) => {
    const heading = /^h\d$/.test(element) ? text : "";
    const body = all.slice(location + (heading ? heading.split(/\s+/).length : 0), anchors[at + 1]?.location);
    const coverage = coverageOf(concepts, `${meta.title} ${heading} ${body.join(" ")}`);
    return { id: id === "title" ? "" : id, heading, body, coverage };
  });
  const [{ id, heading, body, coverage }] = passages.sort((a, b) => b.coverage - a.coverage);
  const isClause = /^(s|sch|p)-/.test(id);
  return {
    address: url.slice(1) + (id && `#${id}`),
    title: isClause ? heading : title,
    within: isClause ? title : id && heading,
    text: excerpt(body, concepts),
    kind: isClause && meta.kind === "Terms" ? "Clause" : meta.kind,
    utility: meta.utility ?? "",
    day: meta.day,
    others: [],
    coverage,
  };
}

/**
 * @param {string[]} body
 * @param {Concept[]} concepts
 */
function excerpt(body, concepts) {
  const sought = stemsSought(concepts);
  const matches = body.map((word) => stems(word).filter((stemmed) => sought.has(stemmed)));
  const variety = matches.map((own, at) =>
    own.length ? new Set(matches.slice(at, at + 24).flat()).size : 0,
  );
  const first = variety.reduce((best, count, at) => (count > variety[best] ? at : best), 0);
  const start = first < EXCERPT_WORDS / 2 ? 0 : first - 8;
  const end = start + EXCERPT_WORDS;
  return `${start ? "… " : ""}${body.slice(start, end).join(" ")}${end < body.length ? " …" : ""}`;
}
