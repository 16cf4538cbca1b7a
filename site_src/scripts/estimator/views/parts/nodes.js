/** Small pieces that several views build with. */

import { byId, element, linkTo } from "../../../dom.js";

/** @typedef {Node | string | null | undefined | false} Child */

/** @param {string} id @param {Child[]} children */
export function fill(id, ...children) {
  byId(id).replaceChildren(...children.flatMap((child) => child || []));
}

/** @param {(Node | string)[]} items @param {string} between */
export const joined = (items, between) => items.flatMap((item, at) => (at ? [between, item] : [item]));

/** @param {{name: string, source: string | null}} item */
export const sourceLink = ({ name, source }) =>
  source ? element("a", { href: linkTo(source) }, name) : name;

/** @param {string[]} headings @param {number} firstNumber The first column of figures. */
export function tableHead(headings, firstNumber) {
  const cells = headings.map((text, at) =>
    element("th", { scope: "col", class: at >= firstNumber && "num" }, text),
  );
  return element("thead", {}, element("tr", {}, ...cells));
}

/** @param {string} name @param {Blob} content */
export function saveFile(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @param {string} name @param {string} text */
export const saveCsv = (name, text) => saveFile(name, new Blob([text], { type: "text/csv" }));
