// The "Rates on a date" form, kept in step with the address.

import { dayOf, longDate } from "./dates.js";
import { byId, element, fetchJson, linkTo } from "./dom.js";
import { heldOn, isDay, priceNote } from "./held-on.js";

/** @import { AbsentSheet, Holdings, Link, Sheet, Tariff } from "./held-on.js" */

const form = byId("on-date");
const utility = /** @type {HTMLSelectElement} */ (byId("utility"));
const date = /** @type {HTMLInputElement} */ (byId("date"));
/** @type {Map<string, Holdings>} */
const loaded = new Map();
let latestRequest = 0;

/** @param {string} day */
const inWords = (day) => longDate(dayOf(day));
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
function sheetEntry(sheet, tariff, day) {
  const note = priceNote(sheet, day) || (sheet.closed && "Closed");
  const tag = note && element("span", { class: note.endsWith("missing") ? "tag tag-missing" : "tag" }, note);
  const hasOwnDays = sheet.from !== tariff?.from || sheet.to !== tariff?.to;
  const amended = sheet.amends && " A later filing changed it for these days.";
  const days = hasOwnDays && element("small", {}, `Held for ${span(sheet)}.`, amended);
  return element("li", {}, link(sheet.address, sheet.title), " ", tag, days);
}

/** @param {AbsentSheet} sheet */
function absentEntry({ address, title, fallback }) {
  const tag = element("span", { class: "tag tag-missing" }, "Not held");
  const see = fallback && element("small", {}, "See ", link(fallback.address, fallback.label), ".");
  return element("li", {}, link(address, title), " ", tag, see);
}

/**
 * @param {Tariff} tariff
 * @param {Sheet[]} sheets
 */
function withinTariff(tariff, sheets) {
  const interim = tariff.status === "interim" && " It is interim, so a later decision may have replaced it.";
  const name = link(tariff.address, `tariff of ${inWords(tariff.from)}`);
  const said = element(
    "p",
    {},
    "This day falls in the ",
    name,
    `, from ${tariff.source}. ${tariff.closeness}`,
    interim,
  );
  if (sheets.some((sheet) => sheet.kind === "rates")) return [said];
  const noRates = "The archive holds no rates for this day, only what is listed below.";
  return [said, element("p", { class: "notice" }, noRates)];
}

/** @param {ReturnType<typeof heldOn>} held */
function outsideTariffs({ before, after, sheets }) {
  let where = "falls in a gap";
  if (!after) where = "is after the last tariff held";
  if (!before) where = "is before the first tariff held";
  const lead = element("strong", {}, `This day ${where}.`);
  const rest = sheets.length > 0 && " It holds only what is listed below.";
  const nearest = element(
    "ul",
    {},
    before && element("li", {}, "Nearest before: ", link(before.address, span(before))),
    after && element("li", {}, "Nearest after: ", link(after.address, span(after))),
  );
  const said = element("p", {}, lead, " The archive cannot say what the prices were.", rest);
  return [element("div", { class: "notice" }, said, nearest)];
}

/**
 * @param {Holdings} holdings
 * @param {Link[]} documents
 */
function publishedElsewhere({ name, ratesPage }, documents) {
  const links = ratesPage
    ? [...documents, { label: `${name}’s list of its documents`, address: ratesPage }]
    : documents;
  if (!links.length) return [];
  return [
    element("h3", {}, "Where the utility publishes what is not held"),
    element("ul", {}, ...links.map(({ address, label }) => element("li", {}, link(address, label)))),
    element("p", { class: "quiet" }, "These addresses are shown as recorded. They have not been checked."),
  ];
}

/**
 * @param {Holdings} holdings
 * @param {string} day
 */
function show(holdings, day) {
  const held = heldOn(holdings, day);
  const { tariff, sheets } = held;
  const elsewhere = publishedElsewhere(holdings, held.documents);
  byId("verdict").replaceChildren(
    element("h2", {}, `${holdings.name} on ${inWords(day)}`),
    ...(tariff ? withinTariff(tariff, sheets) : [...outsideTariffs(held), ...elsewhere]),
  );
  for (const [kind, heading] of Object.entries(holdings.kinds)) {
    const entries = [
      ...sheets.filter((sheet) => sheet.kind === kind).map((sheet) => sheetEntry(sheet, tariff, day)),
      ...(tariff?.absent ?? []).filter((sheet) => sheet.kind === kind).map(absentEntry),
    ];
    if (entries.length) {
      const list = element("ul", { class: "index" }, ...entries);
      byId("holdings").append(element("h3", {}, heading), list);
    }
  }
  if (tariff?.partial) byId("holdings").append(...elsewhere);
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
