/** The part of the form that leads to a rate: place, service, utility, rate, variant, version and options. */

import { entry, unique } from "../../../billing/lookup.js";
import { findVersion } from "../../../billing/segments.js";
import { byId, element } from "../../../dom.js";
import { listed, versionName, year } from "../../logic/wording/format.js";
import { control, setText, setValue, syncChildren, syncSelect } from "../parts/fields.js";

/** @import { Catalogue } from "../../logic/draft/catalogue.js" */
/** @import { Draft } from "../../logic/draft/draft.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */

/** @param {Catalogue} catalogue */
export function listPlaces({ index }) {
  const names = Object.values(index.places).sort((a, b) => a.localeCompare(b, "en"));
  byId("places").replaceChildren(...names.map((value) => element("option", { value })));
}

/** @param {Estimate} estimate */
export function showRateForm(estimate) {
  const { draft } = estimate;
  setValue(control("place"), entry(draft.catalogue.index.places, draft.place) ?? draft.place);
  control(draft.service).checked = true;
  showLocalChoices(draft);
  showRates(draft);
  const summary = estimate.inUse.at(-1)?.about.summary ?? "";
  const isGuess = summary && draft.place && !draft.own.rate;
  setText(byId("help-rate"), isGuess ? `${summary} For a farm or a business, choose another rate.` : summary);
  showVariants(estimate);
  showVersions(estimate);
  showOptions(estimate);
}

/** @param {string} name @param {string} type @param {string} value @param {string} label @param {string} detail */
function tick(name, type, value, label, detail) {
  const words = element("span", {}, label, element("small", {}, detail));
  return element("label", { class: "tick" }, element("input", { type, name, value }), words);
}

/** @param {HTMLElement} label @param {boolean} checked */
function setTicked(label, checked) {
  /** @type {HTMLInputElement} */ (label.firstChild).checked = checked;
}

/** @param {Draft} draft */
function showLocalChoices(draft) {
  const { catalogue, place, service } = draft;
  const { places, utilities } = catalogue.index;
  const name = catalogue.places.name(place);
  const choices = draft.choices();

  const offered = choices.length > 1 || !choices.some((choice) => draft.isOn(choice)) ? choices : [];
  byId("local").hidden = !offered.length;
  syncChildren(
    byId("local-choices"),
    offered,
    ({ utility, rate }) => `${utility}/${rate.code}`,
    ({ utility, rate }) =>
      tick(
        "local",
        "radio",
        `${utility}/${rate.code}`,
        utilities[utility].name,
        `${rate.title}, ${year(rate.start)} prices`,
      ),
    (label, choice) => setTicked(label, draft.isOn(choice)),
  );
  const names = listed(unique(choices.map(({ utility }) => utilities[utility].name)));
  let help =
    "Your town decides the utility and the local fees. If you know your rate, you can go straight to it.";
  const became = catalogue.places.facts(place).became;
  if (draft.hasOwnSystem) {
    help = `${name} delivers its own ${service}.`;
  } else if (name && !choices.length) {
    help = `No ${service} tariff in the archive names ${name}. If it is part of a county, enter that. Or choose the utility on your bill below.`;
  } else if (choices.length === 1 && choices[0].evidence === "home") {
    help = names.startsWith(name)
      ? `${name} delivers its own ${service}.`
      : `${names} delivers ${service} in ${name}.`;
  } else if (choices.length === 1 && choices[0].evidence === "franchise") {
    help = `${names}’s tariff names ${name}. On a co-op’s lines, your bill will differ.`;
  } else if (name) {
    help = `${name} is named in the tariff${choices.length > 1 ? "s" : ""} of ${names}. Check the name on your bill: some towns and co-ops run their own systems, which the archive does not hold.`;
  }
  const [former, later] = became ? [name, places[became]] : [catalogue.places.name(draft.formerPlace), name];
  setText(byId("help-place"), former ? `${former} is now part of ${later}. ${help}` : help);
}

/** @param {Draft} draft */
function showRates({ catalogue, utility, rate }) {
  const { utilities, classes } = catalogue.index;
  const named = Object.entries(utilities).map(([value, { name, commodity }]) => ({
    value,
    label: name,
    group: commodity === "gas" ? "Natural gas" : "Electricity",
  }));
  syncSelect(
    "utility",
    named.sort((a, b) => a.group.localeCompare(b.group)),
    utility,
  );
  const order = Object.keys(classes);
  const newest = catalogue.newestRates(utility);
  const rates = catalogue
    .rates(utility)
    .filter((listing) => !listing.companion || listing.code === rate)
    .sort((a, b) => order.indexOf(a.class) - order.indexOf(b.class))
    .map((listing) => ({
      value: listing.code,
      label: listing.title + (newest.includes(listing) ? "" : ` (${year(listing.start)} prices)`),
      group: classes[listing.class].name,
    }));
  const neverHeld = Object.entries(catalogue.utility(utility)?.not_held ?? {})
    .filter(([code]) => !catalogue.versions(utility, code).length)
    .map(([value, label]) => ({ value, label, group: "Not held" }));
  syncSelect("rate", [...rates, ...neverHeld], rate);
  control("rate").disabled = !rates.length;
}

/** @param {Estimate} estimate */
function showVariants({ draft, inUse }) {
  const plan = inUse.at(-1);
  const variants = Object.entries(plan?.rate.variants ?? {});
  const variant = draft.variant || plan?.rate.default_variant || "";
  byId("variant").hidden = !plan || (!variant && variants[0][0] === "");
  const choices = variants.map(([value, { name, closed }]) => ({
    value,
    label: name + (closed ? " (closed)" : ""),
  }));
  syncSelect("variant", choices, variant);
  setText(
    byId("help-variant"),
    choices.some(({ value }) => value === variant) ? (plan?.about.variants[variant] ?? "") : "",
  );
}

/** @param {Estimate} estimate */
function showVersions({ draft, plans = [] }) {
  const versions = plans.map(({ rate }) => ({
    value: rate.id,
    label: versionName(rate),
  }));
  const chosen = findVersion(plans, draft.version)?.rate.id ?? draft.version;
  syncSelect("version", [{ value: "", label: "Those of my dates" }, ...versions], chosen);
}

/** @param {Estimate} estimate */
function showOptions({ draft, parts, plans }) {
  const offered = new Map(parts.flatMap(({ schedule }) => Object.entries(schedule.options)));
  const keys = unique([...offered.keys(), ...draft.options]);
  byId("rate-extras").hidden = !plans || (plans.length === 1 && !keys.length && !draft.version);
  byId("options").hidden = !keys.length;
  setText(
    byId("rate-extras-title"),
    !keys.length
      ? "Prices from another year"
      : plans?.length === 1
        ? "Options"
        : "Options, and prices from another year",
  );
  syncChildren(
    byId("option-choices"),
    keys,
    (key) => `${key} ${offered.get(key)?.name}`,
    (key) =>
      tick(
        "option",
        "checkbox",
        key,
        offered.get(key)?.name ?? `“${key}”`,
        offered.get(key)?.summary ?? "Not offered.",
      ),
    (label, key) => setTicked(label, draft.options.includes(key)),
  );
}
