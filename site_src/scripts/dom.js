// Building elements without parsing markup, so that text always stays text.

/** The site's root, whatever path it is served under. */
export const ROOT = new URL("../../", import.meta.url);

/** @param {string} address Relative to the site's root. */
export const linkTo = (address) => new URL(address, ROOT).href;

/** @param {string} id Of an element that the page is known to have. */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | boolean | null | undefined>} attributes False and null leave one out.
 * @param {(Node | string | null | undefined | false)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value || value === "") made.setAttribute(name, value === true ? "" : value);
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

/**
 * @param {string} address Relative to the site's root.
 * @returns {Promise<any>}
 */
export async function fetchJson(address) {
  const response = await fetch(linkTo(address));
  if (!response.ok) throw new Error(`${address} could not be loaded (${response.status}).`);
  return response.json();
}
