/** Keeps the browser's address in step with the form. */

const RETRY_MS = 1000;
let retry = 0;

/** @param {string} query */
export function showAddress(query) {
  clearTimeout(retry);
  try {
    if (query !== location.search) history.replaceState(null, "", location.pathname + query + location.hash);
  } catch {
    // Safari refuses more than 100 changes in a few seconds.
    retry = window.setTimeout(() => showAddress(query), RETRY_MS);
  }
}

/** Leaves the estimate as it stands one step Back. */
export function keepInHistory() {
  history.pushState(null, "", location.href);
}
