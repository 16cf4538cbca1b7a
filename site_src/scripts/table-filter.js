// A box above each long table that hides the rows which do not match.

import { element } from "./dom.js";

/** @param {string} text */
function simplified(text) {
  return text
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .toLowerCase();
}

for (const table of document.querySelectorAll("table[data-filter]")) {
  const rows = [...table.querySelectorAll("tbody tr")].map((row) => ({
    row,
    text: simplified(row.textContent ?? ""),
  }));
  const input = element("input", {
    type: "search",
    "aria-label": table.getAttribute("data-filter"),
    placeholder: "Find a place",
  });
  const count = element("span", { class: "quiet", role: "status" }, `${rows.length} rows`);
  input.addEventListener("input", () => {
    const wanted = simplified(input.value);
    const shown = rows.filter(
      ({ row, text }) => !row.toggleAttribute("hidden", !text.includes(wanted)),
    ).length;
    count.textContent = shown ? `${shown} of ${rows.length} rows` : "No row matches";
  });
  table.before(element("div", { class: "table-filter" }, input, count));
}
