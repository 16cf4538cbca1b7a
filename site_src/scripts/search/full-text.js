// The full text of pages, through Pagefind.

import { ROOT } from "../dom.js";
import { closeness, fitOfText, stemsSought } from "./ranking.js";
import { stems } from "./words.js";

/**
 * @typedef {import("./concepts.js").Concept} Concept
 * @typedef {import("./results.js").Result} Result
 * @typedef {{id: string, element: string, text: string, location: number}} Anchor
 * @typedef {{raw_url: string, content: string, meta: Record<string, string>, anchors: Anchor[]}} Fragment
 */

// Each word costs a file of about 25 KB, so Pagefind gets the rarest and the ranking weighs them all.
const WORDS_SENT = 2;
const EXCERPT_WORDS = 36;
const SIDE_TEXT_WEIGHT = 0.8;

/** @type {Promise<any> | undefined} */
let loading;

async function loadPagefind() {
  const bundle = new URL("pagefind/", ROOT);
  const pagefind = await import(`${bundle}pagefind.js`);
  // Its worker would download the same code again.
  await pagefind.options({ basePath: bundle.pathname, noWorker: true });
  return pagefind;
}

/**
 * @param {import("./index.js").Index} index
 * @param {Concept[]} concepts
 * @param {import("./scope.js").Scope} scope
 * @param {number} limit
 * @returns {Promise<{results: Result[], more: boolean}>}
 */
export async function searchPages(index, concepts, { utilities, kinds, year }, limit) {
  const pagefind = await (loading ??= loadPagefind());
  const limits = {
    utility: utilities.map((id) => index.nameOf(id)),
    kind: kinds,
    year: year ? [`${year}`] : [],
  };
  const filters = Object.fromEntries(
    Object.entries(limits).flatMap(([name, any]) => (any.length ? [[name, { any }]] : [])),
  );
  const rarest = [...concepts]
    .sort((a, b) => a.weights.size - b.weights.size)
    .flatMap((concept) => concept.corrected ?? concept.typed)
    .slice(0, WORDS_SENT);
  let { results } = await pagefind.search(rarest.join(" "), { filters });
  if (!results.length && rarest.length > 1) ({ results } = await pagefind.search(rarest[0], { filters }));
  /** @type {Fragment[]} */
  const fragments = await Promise.all(results.slice(0, limit).map((/** @type {any} */ hit) => hit.data()));
  const found = fragments.map((fragment) => ({
    series: fragment.meta.series,
    ...bestPassage(fragment, concepts),
  }));
  const matching = found.filter((result) => result.coverage);
  return {
    results: mergeVersions(matching),
    more: results.length > limit && matching.length === found.length,
  };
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
    const isTop = id === "title";
    const { score, coverage } = fitOfText(concepts, meta.title, `${heading} ${body.join(" ")}`);
    const weight = closeness(concepts, heading, body.join(" ")) * (isTop ? 1 : SIDE_TEXT_WEIGHT);
    return { id: isTop ? "" : id, heading, body, coverage, score: score * weight };
  });
  const [{ id, heading, body, score, coverage }] = passages.sort(
    (a, b) => b.coverage - a.coverage || b.score - a.score,
  );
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
    score,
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

/**
 * Of the versions of one schedule, the latest that fits about as well as any leads.
 * @param {(Result & {series?: string})[]} results
 */
function mergeVersions(results) {
  return [...new Set(results.map((result) => result.series || result.address))].map((key) => {
    const versions = results
      .filter((result) => (result.series || result.address) === key)
      .sort((a, b) => (b.day ?? "").localeCompare(a.day ?? ""));
    const best = Math.max(...versions.map((result) => result.coverage));
    const [lead, ...others] = versions.filter((result) => result.coverage === best);
    return { ...lead, others };
  });
}
