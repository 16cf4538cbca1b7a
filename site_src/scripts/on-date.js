// The "Rates on a date" form, kept in step with the address.

import { byId, element, fetchJson, linkTo } from "./dom.js";
import { heldOn, isDay, priceNote } from "./held-on.js";

/** @import { Holdings, Sheet, Tariff } from "./held-on.js" */

const KINDS = {
  rates: "Rates",
  options: "Options",
  riders: "Riders",
  fees: "Fees and investment",
  terms: "Terms and conditions",
};
const LONG_DAY = new Intl.DateTimeFormat("en-CA", { dateStyle: "long", timeZone: "UTC" });

const form = byId("on-date");
const utility = /** @type {HTMLSelectElement} */ (byId("utility"));
const date = /** @type {HTMLInputElement} */ (byId("date"));
/** @type {Map<string, Holdings>} */
const loaded = new Map();
let latestRequest = 0;

/** @param {string} day */
const inWords = (day) => LONG_DAY.format(new Date(`${day}T00:00Z`));
/** @param {{from: string, to: string}} held */
const span = ({ from, to }) => `${inWords(from)} to ${inWords(to)}`;
/**
 * @param {string} address
 * @param {string} text
 */
const link = (address, text) => element("a", { href: linkTo(address) }, text);

/**
 * @param {HTMLElement} field
 * @param {string} message Empty to clear it.
 */
function setError(field, message) {
  byId(`${field.id}-error`).textContent = message;
  field.setAttribute("aria-invalid", String(Boolean(message)));
}

/**
 * @param {Sheet} sheet
 * @param {Tariff | undefined} tariff
 * @param {string} day
 */
function sheetItem(sheet, tariff, day) {
  const note = priceNote(sheet, day) || (sheet.closed && "Closed");
  const ownDays = sheet.from !== tariff?.from || sheet.to !== tariff?.to;
  return element(
    "li",
    {},
    link(sheet.address, sheet.title),
    " ",
    note && element("span", { class: note.endsWith("missing") ? "tag tag-missing" : "tag" }, note),
    ownDays &&
      element(
        "small",
        {},
        `Held for ${span(sheet)}.`,
        sheet.amends && " A later filing changed it for these days.",
      ),
  );
}

/**
 * @param {Holdings} holdings
 * @param {string} day
 */
function show(holdings, day) {
  const { tariff, before, after, sheets } = heldOn(holdings, day);
  const verdict = byId("verdict");
  verdict.replaceChildren(element("h2", {}, `${holdings.name} on ${inWords(day)}`));
  if (tariff) {
    const interim =
      tariff.status === "interim" && " It is interim, so a later decision may have replaced it.";
    const name = link(tariff.address, `tariff of ${inWords(tariff.from)}`);
    verdict.append(element("p", {}, "This day falls in the ", name, `, from ${tariff.decision}.`, interim));
    if (!sheets.some((sheet) => sheet.kind === "rates")) {
      verdict.append(
        element(
          "p",
          { class: "notice" },
          "The archive holds no rates for this day, only what is listed below.",
        ),
      );
    }
  } else {
    const where =
      before && after
        ? "falls in a gap"
        : before
          ? "is after the last tariff held"
          : "is before the first tariff held";
    const nearest = [before, after].flatMap((each) =>
      each
        ? element(
            "li",
            {},
            each === before ? "Nearest before: " : "Nearest after: ",
            link(each.address, span(each)),
          )
        : [],
    );
    const lead = element("strong", {}, `This day ${where}.`);
    const rest = ` The archive cannot say what the prices were.${sheets.length ? " It holds only what is listed below." : ""}`;
    verdict.append(
      element("div", { class: "notice" }, element("p", {}, lead, rest), element("ul", {}, ...nearest)),
    );
  }
  for (const [kind, heading] of Object.entries(KINDS)) {
    const items = sheets.filter((sheet) => sheet.kind === kind).map((sheet) => sheetItem(sheet, tariff, day));
    if (items.length)
      byId("holdings").append(element("h3", {}, heading), element("ul", { class: "index" }, ...items));
  }
}

async function update() {
  const request = ++latestRequest;
  const [key, day] = [utility.value, date.value];
  byId("verdict").replaceChildren();
  byId("holdings").replaceChildren();
  if (!key || !isDay(day)) return;
  try {
    const holdings = loaded.get(key) ?? (await fetchJson(`assets/on-date/${key}.json`));
    loaded.set(key, holdings);
    if (request === latestRequest) show(holdings, day);
  } catch {
    if (request === latestRequest)
      setError(utility, "Its tariffs could not be loaded. Check your connection and try again.");
  }
}

/** @param {Event} event */
function onEdit(event) {
  event.preventDefault();
  // A year passes through 0002, 0020 and 0201 as it is typed, so only a submitted form is scolded.
  const submitted = event.type === "submit";
  setError(utility, submitted && !utility.value ? "Choose a utility." : "");
  setError(
    date,
    submitted && !isDay(date.value) ? "Enter a whole date between the years 1900 and 2199." : "",
  );
  const given = [
    ["utility", utility.value],
    ["date", isDay(date.value) ? date.value : ""],
  ];
  const query = String(new URLSearchParams(given.filter(([, value]) => value)));
  history.replaceState(null, "", query ? `?${query}` : location.pathname);
  update();
}

function readAddress() {
  const query = new URLSearchParams(location.search);
  const [key = "", day = ""] = ["utility", "date"].map((name) => query.get(name)?.trim().slice(0, 80));
  const known = [...utility.options].some((option) => option.value === key.toLowerCase());
  utility.value = known ? key.toLowerCase() : "";
  date.value = isDay(day) ? day : "";
  setError(utility, known ? "" : `The archive has no utility “${key}”. Choose one from the list.`);
  setError(
    date,
    !day || isDay(day) ? "" : `“${day}” is not a date from 1900 to 2199 in the form YYYY-MM-DD. Pick a day.`,
  );
  update();
}

form.addEventListener("submit", onEdit);
form.addEventListener("change", onEdit);
form.hidden = false;
readAddress();
