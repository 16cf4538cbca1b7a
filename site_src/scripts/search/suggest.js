// Suggestions under a search box, as a combobox. Enter with none chosen submits the form.

import { element, linkTo } from "../dom.js";
import { search } from "./engine.js";
import { openIndex } from "./open-index.js";
import { facts } from "./view.js";

const ENTRIES_READ = 10;
const MOST_SUGGESTIONS = 6;
const TYPING_PAUSE_MS = 120;

let boxes = 0;
const styles = element("link", { rel: "stylesheet", href: linkTo("assets/styles/suggestions.css") });
const styled = new Promise((resolve) => {
  for (const outcome of ["load", "error"]) styles.addEventListener(outcome, resolve);
  document.head.append(styles);
});

/** @param {import("./results.js").AnswerRow} row */
const answerLine = ({ utility, about, text }) => `${utility} (${about}): ${text}`;

/** @param {HTMLInputElement} input */
export function addSuggestions(input) {
  const id = `suggestions-${(boxes += 1)}`;
  const list = element("ul", {
    id,
    class: "suggestions",
    role: "listbox",
    "aria-label": "Suggestions",
    hidden: true,
  });
  const status = element("span", { class: "visually-hidden", role: "status" });
  input.parentElement?.append(list, status);
  input.role = "combobox";
  input.ariaAutoComplete = "list";
  input.ariaExpanded = "false";
  input.setAttribute("aria-controls", id);
  let [active, pause] = [-1, 0];

  /** @param {number} position Negative for none. */
  function choose(position) {
    active = position;
    [...list.children].forEach((option, at) => (option.ariaSelected = String(at === active)));
    if (active < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", list.children[active].id);
  }

  /** @param {boolean} wanted */
  function setOpen(wanted) {
    list.hidden = !wanted || !list.children.length;
    input.ariaExpanded = String(!list.hidden);
    choose(-1);
  }

  async function refresh() {
    const query = input.value;
    const options = { limit: ENTRIES_READ, unfinished: !query.endsWith(" ") };
    // If the index cannot be loaded, the form still leads to the search page, which says so.
    const ask = async () => search(await openIndex(), query, options);
    const answer = query.trim().length > 1 ? await ask().catch(() => undefined) : undefined;
    await styled;
    if (query !== input.value) return;
    const results = answer?.results.slice(0, MOST_SUGGESTIONS) ?? [];
    const rows = results.map((result) => [
      linkTo(result.address),
      result.title,
      [result.rows?.length === 1 ? answerLine(result.rows[0]) : facts(result), result.notHeld]
        .filter(Boolean)
        .join(" · "),
    ]);
    const everything = linkTo(`search/?${new URLSearchParams({ q: query })}`);
    if (answer) rows.push([everything, "Search everything", results.length ? "" : answer.notices.join(" ")]);
    list.replaceChildren(
      ...rows.map(([href, title, about], at) =>
        element(
          "li",
          { id: `${id}-${at}`, role: "option", "data-href": href },
          title,
          element("small", {}, about),
        ),
      ),
    );
    status.textContent = answer
      ? `${results.length} ${results.length === 1 ? "suggestion" : "suggestions"}`
      : "";
    setOpen(document.activeElement === input);
  }

  /** @param {Element | null | undefined} option */
  function follow(option) {
    if (option instanceof HTMLElement && option.dataset.href) location.assign(option.dataset.href);
    setOpen(false);
  }

  input.addEventListener("input", () => {
    choose(-1);
    clearTimeout(pause);
    pause = window.setTimeout(refresh, TYPING_PAUSE_MS);
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = list.children.length + 1;
    if (step) {
      if (list.hidden) setOpen(true);
      choose(((active + 1 + step + stops) % stops) - 1);
    } else if (event.key === "Enter" && active >= 0) follow(list.children[active]);
    else if (event.key === "Escape" && !list.hidden) setOpen(false);
    else return;
    event.preventDefault();
  });
  input.addEventListener("blur", () => setOpen(false));
  // The box keeps the focus, or the list would close before the click lands.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => follow(/** @type {Element} */ (target).closest("li")));
  if (input.value) refresh();
}
