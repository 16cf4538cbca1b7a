// How a result is shown.

import { element, linkTo } from "../dom.js";
import { stem, words } from "./words.js";

/** @typedef {import("./results.js").Result} Result */

const MOST_OTHER_VERSIONS = 6;
const MOST_ROWS_BELOW = 2;
const DAY = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeZone: "UTC" });

/** @param {string} day */
export const shortDay = (day) => DAY.format(new Date(day));

/** @param {string} text */
export const notice = (text) => element("p", { class: "notice" }, text);

/** @param {Result} result */
export function facts({ kind, utility, day }) {
  return [kind !== "Utility" && utility, kind, day && shortDay(day)].filter(Boolean).join(" · ");
}

/**
 * @param {string} text
 * @param {Set<string>} sought
 */
function marked(text, sought) {
  return text
    .split(/([\p{L}\d]+)/u)
    .map((piece, at) =>
      at % 2 && sought.has(stem(words(piece)[0] ?? "")) ? element("mark", {}, piece) : piece,
    );
}

/** @param {Result} result */
function otherVersions({ others, changes, day: own = "" }) {
  const links = others
    .slice(0, MOST_OTHER_VERSIONS)
    .flatMap(({ address, day }) => [" ", element("a", { href: linkTo(address) }, day && shortDay(day))]);
  const hidden = others.length - MOST_OTHER_VERSIONS;
  const isSuperseded = (others[0].day ?? "") > own;
  const kind = others.length > 1 ? "Other versions:" : isSuperseded ? "Later version:" : "Earlier version:";
  const label = isSuperseded ? element("strong", {}, kind) : kind;
  const comparison = changes ? [" · ", element("a", { href: linkTo(changes) }, "What changed")] : [];
  return element(
    "p",
    { class: "versions" },
    label,
    ...links,
    hidden > 0 && ` and ${hidden} more`,
    ...comparison,
  );
}

/** @param {import("./results.js").AnswerRow[]} rows */
function answers(rows) {
  const item = (/** @type {import("./results.js").AnswerRow} */ { utility, about, text, grounds }) => {
    const links = grounds.flatMap(([label, address]) => [
      " ",
      element("a", { href: linkTo(address) }, label),
    ]);
    return element(
      "div",
      {},
      element("dt", {}, `${utility} `, element("small", {}, about)),
      element("dd", {}, text, element("small", {}, ...links)),
    );
  };
  return element("dl", { class: "answer" }, ...rows.map(item));
}

/**
 * @param {Result} result
 * @param {Set<string>} sought The stems to highlight.
 * @param {boolean} isFirst Only the first has room for every utility's answer.
 */
export function resultItem(result, sought = new Set(), isFirst = false) {
  const { rows = [] } = result;
  const hasRoom = isFirst || rows.length <= MOST_ROWS_BELOW;
  return element(
    "li",
    {},
    element("p", { class: "about" }, facts(result)),
    element("a", { class: "result", href: linkTo(result.address) }, result.title),
    result.within && element("p", { class: "within" }, result.within),
    result.notHeld && element("p", { class: "not-held" }, result.notHeld),
    result.text && element("p", {}, ...marked(result.text, sought)),
    rows.length > 0 && (hasRoom ? answers(rows) : element("p", {}, `Answered for ${rows.length} utilities.`)),
    result.others.length > 0 && otherVersions(result),
  );
}
