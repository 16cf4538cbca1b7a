// The search page. Its address always says what is shown.

import { byId, checkForNewBuild } from "../dom.js";
import { search } from "./engine.js";
import { withFullText } from "./full-text.js";
import { openIndex } from "./open-index.js";
import { stemsSought } from "./ranking.js";
import { notice, resultItem } from "./view.js";

const PAGE_SIZE = 15;
const CAUTION = "Answers and summaries are model-written, and are not the legal text.";
const TYPING_PAUSE_MS = 250;

const form = /** @type {HTMLFormElement} */ (byId("search-form"));
const [list, status, notices] = ["search-results", "search-status", "search-notices"].map(byId);
const [help, more, clear] = ["search-help", "search-more", "search-clear"].map(byId);
const fields = /** @type {NodeListOf<HTMLInputElement | HTMLSelectElement>} */ (
  form.querySelectorAll("[name]")
);
const siteTitle = document.title;

let latestRun = 0;
let pagesShown = 1;
let pause = 0;

const given = () =>
  Object.fromEntries([...fields].filter((field) => field.value).map((field) => [field.name, field.value]));

/** Back returns to as many results as were shown, and to the same place among them. */
async function readAddress() {
  const parameters = new URLSearchParams(location.search);
  for (const field of fields) {
    field.value = parameters.get(field.name) ?? "";
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.value = "";
  }
  const { pages = 1, top = 0 } = history.state ?? {};
  if (await run()) {
    for (let page = 1; page < pages; page += 1) if (!(await run(true))) return;
    if (top) scrollTo(0, top);
  }
}

/** @param {"pushState" | "replaceState"} how */
function writeAddress(how) {
  clearTimeout(pause);
  const address = `${location.pathname}?${new URLSearchParams({ q: "", ...given() })}`;
  if (address !== location.pathname + location.search) history[how](null, "", address);
  else history.replaceState(null, "");
  run();
}

/** @returns {Promise<boolean>} Whether its results are the ones shown. */
async function run(extending = false) {
  const thisRun = (latestRun += 1);
  const { q = "", ...filters } = given();
  pagesShown = extending ? pagesShown + 1 : 1;
  const limit = pagesShown * PAGE_SIZE;
  list.setAttribute("aria-busy", "true");
  document.title = q ? `${q} · ${siteTitle}` : siteTitle;
  clear.hidden = !Object.keys(filters).length;
  if (q && !list.children.length) status.textContent = "Searching…";
  const answer = await openIndex()
    .then(async (index) => withFullText(index, await search(index, q, { filters, limit }), limit))
    .catch(() => undefined);
  if (thisRun !== latestRun) return false;
  if (answer) show(answer, extending, Boolean(q.trim()) || !clear.hidden);
  else showFailure();
  list.setAttribute("aria-busy", "false");
  return Boolean(answer);
}

/**
 * @param {import("./engine.js").Answer} answer
 * @param {boolean} extending Results already shown then stay where they are.
 * @param {boolean} wasAsked
 */
function show(answer, extending, wasAsked) {
  if (!extending) list.replaceChildren();
  const shown = new Set([...list.querySelectorAll("a")].map((link) => link.href));
  const sought = stemsSought(answer.question.concepts);
  const items = answer.results
    .map((result, at) => resultItem(result, sought, at === 0))
    .filter((item) => !shown.has(item.querySelector("a")?.href ?? ""));
  list.append(...items);
  const count = list.children.length;
  const tally = answer.more
    ? `The best ${count} results`
    : `${count || "No"} ${count === 1 ? "result" : "results"}`;
  status.textContent = wasAsked ? `${tally}. ${count ? CAUTION : ""}` : "";
  notices.replaceChildren(...answer.notices.map(notice));
  more.hidden = !answer.more;
  help.hidden = count > 0;
}

function showFailure() {
  checkForNewBuild();
  list.replaceChildren();
  status.textContent = "";
  notices.replaceChildren(notice("Search could not load. Check your connection and search again."));
  more.hidden = true;
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  writeAddress("pushState");
});
form.addEventListener("input", ({ target }) => {
  clearTimeout(pause);
  if (target instanceof HTMLSelectElement) writeAddress("pushState");
  else pause = window.setTimeout(() => writeAddress("replaceState"), TYPING_PAUSE_MS);
});
clear.addEventListener("click", () => {
  for (const select of form.querySelectorAll("select")) select.value = "";
  fields[0].focus();
  writeAddress("pushState");
});
const rememberPlace = () => history.replaceState({ pages: pagesShown, top: scrollY }, "");
more.addEventListener("click", async () => {
  const count = list.children.length;
  if (!(await run(true))) return;
  list.children[count]?.querySelector("a")?.focus();
  rememberPlace();
});
list.addEventListener("click", rememberPlace);
addEventListener("popstate", readAddress);
readAddress();
