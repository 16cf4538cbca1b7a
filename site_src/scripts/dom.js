// Building elements without parsing markup, so that text always stays text.

/** The site's root, whatever path it is served under. */
export const ROOT = new URL("../../../", import.meta.url);
// The build moves all of `assets/` into a folder that is named by its content.
const ASSETS = new URL("../", import.meta.url);

/** @param {string} address Relative to the site's root. */
export const linkTo = (address) =>
  new URL(
    address.replace(/^assets\//, () => ASSETS.href),
    ROOT,
  ).href;

/** Call this when an asset fails to load. If a newer build has replaced it, guard.js reloads the page. */
export const checkForNewBuild = () => globalThis.dispatchEvent?.(new Event("asset-failed"));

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
  if (response.status === 404) checkForNewBuild();
  if (!response.ok) throw new Error(`${address} could not be loaded (${response.status}).`);
  return response.json();
}
