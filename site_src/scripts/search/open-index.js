// The site's own look-up index, shared by everything on a page that searches.

import { fetchJson } from "../dom.js";
import { Index } from "./index.js";

/** @type {Promise<Index> | undefined} */
let opening;

/** After a failure, the next call tries again. */
export function openIndex() {
  opening ??= Index.open((name) => fetchJson(`assets/search/${name}.json`)).catch((error) => {
    opening = undefined;
    throw error;
  });
  return opening;
}
