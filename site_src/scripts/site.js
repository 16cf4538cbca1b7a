// What every page gains from a script. Reading needs none of it.

import { addCitationTools } from "./cite.js";
import { addPrintHeading } from "./print.js";
import { addThemeSwitch } from "./theme.js";

addThemeSwitch();
addCitationTools();
addPrintHeading();

// Search loads on first use. The search page shows its results in place of suggestions.
for (const input of document.querySelectorAll("form[role=search]:not(#search-form) input[name=q]")) {
  const load = async () => {
    const { addSuggestions } = await import("./search/suggest.js");
    addSuggestions(/** @type {HTMLInputElement} */ (input));
  };
  if (input === document.activeElement) load();
  else input.addEventListener("focus", load, { once: true });
}
