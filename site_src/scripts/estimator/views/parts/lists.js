/** Plain lists, of sentences or of facts. */

import { element } from "../../../dom.js";

/** @param {string[]} sentences */
export const bullets = (sentences) =>
  sentences.length
    ? element("ul", { class: "remarks" }, ...sentences.map((text) => element("li", {}, text)))
    : null;

/** Labels and their texts. A row with no text is left out. @param {(string | false | null)[][]} rows */
export function factList(rows) {
  const pairs = rows.flatMap(([label, text]) =>
    text ? element("div", {}, element("dt", {}, label), element("dd", {}, text)) : [],
  );
  return element("dl", { class: "facts" }, ...pairs);
}
