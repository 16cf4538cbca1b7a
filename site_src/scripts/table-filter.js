// A box above each long table of places that hides the rows which do not match.

import { element } from "./dom.js";
import { isNamed } from "./place-match.js";

/** The names in a row's heading, without its remarks, and their other spellings. @param {Element} row */
function namesOf(row) {
  const heading = row.querySelector("th");
  const links = [...(heading?.querySelectorAll(":scope > a") ?? [])].map((link) => link.textContent ?? "");
  const aliases = row.getAttribute("data-aliases")?.split("|") ?? [];
  return [...(links.length ? links : [heading?.textContent ?? ""]), ...aliases];
}

for (const table of document.querySelectorAll("table[data-filter]")) {
  const rows = [...table.querySelectorAll("tbody tr")].map((row) => ({ row, names: namesOf(row) }));
  const input = element("input", {
    type: "search",
    "aria-label": table.getAttribute("data-filter"),
    placeholder: "Find a place",
  });
  const count = element("span", { class: "quiet", role: "status" }, `${rows.length} rows`);
  const caption = element("caption", { class: "print-only" });
  input.addEventListener("input", () => {
    const shown = rows.filter(
      ({ row, names }) => !row.toggleAttribute("hidden", !names.some((name) => isNamed(name, input.value))),
    ).length;
    count.textContent = shown ? `${shown} of ${rows.length} rows` : "No row matches";
    caption.textContent = `Filtered by “${input.value.trim()}”: ${shown} of ${rows.length} rows`;
    if (shown < rows.length) table.prepend(caption);
    else caption.remove();
  });
  table.before(element("div", { class: "table-filter" }, input, count));
}
