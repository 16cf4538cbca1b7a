// The 404 page: offers the nearest real address or version held, or else a search for the words of the address.

import { ROOT, byId, element, fetchJson } from "../dom.js";
import { nearestAddresses } from "./addresses.js";
import { search } from "./engine.js";
import { openIndex } from "./open-index.js";
import { nearest, resultOf } from "./results.js";
import { notice, resultItem, shortDay } from "./view.js";

const MOST_GUESSES = 5;
const DATE = /^(\d{4})(-\d\d)?(-\d\d)?/;
const FOLDERS =
  /^(rates|riders|options|supply|fees|terms|places|decisions|documents|topics|changes|index\.html)$/;

const offers = byId("nearest");
const input = /** @type {HTMLInputElement} */ (byId("lost-q"));

/** @param {string} path */
function decoded(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** @param {string | undefined} part A date, or the start of one. */
function dayOf(part = "") {
  const [, year, month = "-07", day = "-01"] = part.match(DATE) ?? [];
  return year && Date.parse(year + month + day) ? year + month + day : "";
}

/**
 * @param {string} heading
 * @param {string} note
 * @param {import("./results.js").Result[]} results
 */
function offer(heading, note, results) {
  const list = element("ol", { class: "results" }, ...results.map((result) => resultItem(result)));
  if (results.length) offers.append(element("h2", {}, heading), note && element("p", {}, note), list);
}

/**
 * @param {import("./index.js").Index} index
 * @param {string[]} parts
 * @returns {Promise<boolean>} Whether the address is that of a schedule or a tariff that is held.
 */
async function offerVersion(index, parts) {
  const undated = parts.slice(0, dayOf(parts[1]) || parts.length === 1 ? 1 : 3);
  const [[entry] = []] = await index.lookUp(`address:${undated.join("/")}/`);
  if (entry === undefined) return false;
  const day = parts.slice(undated.length).map(dayOf).find(Boolean);
  const editions = await index.editions(entry);
  const lead = day ? nearest(editions, day) : editions[editions.length - 1];
  const result = await resultOf(index, { entry, edition: editions.indexOf(lead) });
  // A charge keeps its anchor from version to version, but a clause may be renumbered.
  if (parts[1] !== "terms") result.address += location.hash;
  if (!lead.held) {
    offer("No version is held", "", [{ ...result, address: lead.address }]);
    return true;
  }
  const [start, until] = lead.held;
  const gap = day && (day < start || day > until) ? `No version is held for ${shortDay(day)}. ` : "";
  const note = `${gap}This one is held for ${shortDay(start)} to ${shortDay(until)}.`;
  offer(day ? "The nearest version held" : "The latest version held", note, [
    gap ? { ...result, notHeld: "" } : result,
  ]);
  return true;
}

/**
 * @param {string[]} addresses
 * @param {string[]} parts
 */
function offerAddresses(addresses, parts) {
  const near = nearestAddresses(addresses, `${parts.join("/").replace(/(\/index)?\.html?$/, "")}/`);
  const results = near.slice(0, MOST_GUESSES).map((address) => ({
    address: address + location.hash,
    title: `/${address}`,
    kind: "",
    utility: "",
    others: [],
    coverage: 1,
  }));
  offer("Did you mean", "", results);
  return near.length > 0;
}

/**
 * A real date that is not held is a question about that date, and no typo.
 * @param {import("./index.js").Index} index
 * @param {string[]} parts
 */
async function offerNearest(index, parts) {
  const dated = parts.findIndex((part) => /^\d{4}(-\d\d){0,2}$/.test(part) && dayOf(part));
  const isVersion = dated === parts.length - 1 && (dated === 1 || dated === 3);
  if (isVersion && (await offerVersion(index, parts))) {
    return true;
  }
  const addresses = await fetchJson("assets/addresses.json").catch(() => []);
  if (offerAddresses(addresses, parts) || (await offerVersion(index, parts))) return true;
  const [series] = dated > 0 ? nearestAddresses(addresses, `${parts.slice(0, dated).join("/")}/`) : [];
  return Boolean(series) && offerVersion(index, [...series.split("/").slice(0, -1), ...parts.slice(dated)]);
}

const parts = decoded(location.pathname.slice(ROOT.pathname.length)).toLowerCase().split("/").filter(Boolean);
input.value = parts
  .filter((part) => !FOLDERS.test(part))
  .map((part, at, all) => {
    const kind = parts[parts.indexOf(part) - 1]?.match(/^(rate|rider|option)s$/)?.[1];
    if (kind && /^[a-z]?-?\d*$/.test(part)) return `${kind} ${part}`;
    return all.length > 1 && at && dayOf(part) ? part.slice(0, 4) : part.replace(/\.html?$/, "");
  })
  .join(" ");
const index = await openIndex();
if (!(await offerNearest(index, parts))) {
  const { results, notices } = await search(index, input.value, { limit: MOST_GUESSES });
  offers.append(...notices.map(notice));
  offer("Pages that may help", "", results);
}
offers.setAttribute("aria-busy", "false");
