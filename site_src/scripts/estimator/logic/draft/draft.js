/** What the visitor has entered so far, and the defaults that fill the rest. */

import { EXTRAS } from "../../../billing/own-prices.js";
import { exampleUse, hasSupply, inputsUsed, isMeasured, partsOf } from "./asks.js";
import { monthFrom, monthTo, plansInUse, startingDates } from "./periods.js";

/** @import { Catalogue, Choice, FullPlan } from "./catalogue.js" */

export const DEFAULT_SUPPLY = "default";
export const LAST_KNOWN = "last-known";
const SERVICES = ["electricity", "gas"];

export class Draft {
  service = "";
  /** A slug, or what was typed if it names no place. */
  place = "";
  utility = "";
  rate = "";
  variant = "";
  version = "";
  from = "";
  to = "";
  supply = "";
  assume = "";
  powerFactor = "";
  /** The place that was typed, if it has since merged into `place`. */
  formerPlace = "";
  /** What the tools beside the bill were given, by field. @type {Map<string, string>} */
  tools = new Map();
  /** @type {string[]} */
  options = [];
  /** @type {Map<string, string>} */
  inputs = new Map();
  /** @type {Map<string, string>} */
  prices = new Map();
  /** The units picked for prices. @type {Map<string, string>} */
  priceUnits = new Map();
  /** The inputs that still hold our example figures. @type {Set<string>} */
  examples = new Set();
  /** The address was made with a usage file, and neither a file nor a figure has been given since. */
  awaitsFile = false;
  /** Inputs that only a comparison needs. @type {string[]} */
  alsoAsked = [];
  /** Why the address that opened the page cannot be trusted. @type {string[]} */
  addressFaults = [];
  /** Whether the visitor gave these, in which case no default replaces them. */
  own = { rate: false, from: false, to: false };
  #pending = { dates: true, examples: true };
  #awaitsGst = false;

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
  }

  /** @param {boolean} hasFrom @param {boolean} hasTo */
  beginFromAddress(hasFrom, hasTo) {
    const { catalogue } = this;
    if (this.service && !SERVICES.includes(this.service)) {
      this.addressFaults.push(
        `It asks for the service “${this.service}”, which is neither electricity nor gas.`,
      );
    }
    if (this.supply && this.supply !== DEFAULT_SUPPLY) this.#refuse("supply", DEFAULT_SUPPLY);
    if (this.assume && this.assume !== LAST_KNOWN) this.#refuse("assume", LAST_KNOWN);
    const utility = catalogue.utility(this.utility);
    this.service =
      utility?.commodity ??
      SERVICES.find((service) => service === this.service) ??
      (this.inputs.has("gj") ? "gas" : "electricity");
    this.own = { rate: Boolean(this.utility || this.rate), from: hasFrom, to: hasTo };
    this.#readPlace(this.place);
    // An address that holds a bill means what the same flags mean to `bill`. Any other is a fresh start.
    const holdsBill = hasFrom || hasTo || this.version || this.awaitsFile || this.prices.size;
    if (!holdsBill) this.setSupply(DEFAULT_SUPPLY);
    // Without both dates, examples are filled in afresh, which would drop these figures.
    if (!(hasFrom && hasTo)) this.examples.clear();
    this.#pending.examples = !(hasFrom && hasTo) && !this.awaitsFile;
    // A comparison may have asked for figures that this rate does not read.
    if (this.tools.has("scope"))
      this.alsoAsked = [...this.inputs.keys()].filter((name) => isMeasured(name, catalogue.index.inputs));
    if (utility) this.rate ||= catalogue.usualRate(this.utility, this.place);
    const [only, ...others] = this.choices();
    if (!this.own.rate && only && !others.length) [this.utility, this.rate] = [only.utility, only.rate.code];
    // A rate that the place leads to follows the place when that changes.
    if (this.choices().some((choice) => choice.utility === this.utility && choice.rate.code === this.rate))
      this.own.rate = false;
  }

  /** @param {"supply" | "assume"} name @param {string} only */
  #refuse(name, only) {
    this.addressFaults.push(`It gives “${this[name]}” for ${name}, which can only be “${only}”.`);
    this[name] = "";
  }

  choices() {
    return this.catalogue.choicesAt(this.place, this.service);
  }

  /** Whether the rate is of that choice's utility, and of the same part of its territory. @param {Choice} choice */
  isOn({ utility, rate }) {
    return utility === this.utility && this.catalogue.sameTerritory(utility, rate.code, this.rate);
  }

  /** Whether the utility has the rate, and the archive holds no version of it. */
  get isNeverHeld() {
    const { catalogue, utility, rate } = this;
    return Boolean(catalogue.notHeld(utility, rate)) && !catalogue.versions(utility, rate).length;
  }

  /** Whether the place delivers this service itself, on a tariff that is not held. */
  get hasOwnSystem() {
    return this.catalogue.places.facts(this.place).own_system === this.service;
  }

  /** @param {string} typed */
  setPlace(typed) {
    const before = this.place;
    if (!this.#readPlace(typed.trim()) || this.place === before) return;
    if (this.hasOwnSystem) this.own.rate = false;
    if (!this.own.rate) this.#followPlace();
  }

  /** A place that has merged keeps its old name for the visitor who gave dates or a version. @param {string} typed */
  #readPlace(typed) {
    const { places } = this.catalogue;
    const found = places.find(typed);
    const mayBePast = this.own.from || this.own.to || this.version || this.awaitsFile;
    const became = found && !mayBePast && places.facts(found).became;
    this.place = became || found || typed;
    this.formerPlace = became ? found : "";
    return Boolean(found);
  }

  /** GST follows, once there is a rate with an energy price to put it on. @param {string} supply */
  setSupply(supply) {
    this.supply = supply;
    this.#awaitsGst = Boolean(supply);
  }

  /** @param {string} service */
  setService(service) {
    if (service === this.service) return;
    this.#changeService(service);
    this.own.rate = false;
    this.#followPlace();
  }

  /** @param {string} service */
  #changeService(service) {
    if (service !== this.service) ["energy", "retailer-fee", "export-credit"].forEach(this.#dropPrice);
    this.service = service;
  }

  /** @param {string} id */
  #dropPrice = (id) => {
    this.prices.delete(id);
    this.priceUnits.delete(id);
  };

  #followPlace() {
    const choices = this.choices();
    if (choices.length === 1) this.setRate(choices[0].utility, choices[0].rate.code);
    else this.setRate("", "");
  }

  /** @param {string} utility @param {string} [code] By default, the rate that most homes are on. */
  chooseRate(utility, code) {
    this.setRate(
      utility,
      code ?? (this.catalogue.utility(utility) ? this.catalogue.usualRate(utility, this.place) : ""),
    );
    this.own.rate = Boolean(utility);
  }

  /** @param {string} utility @param {string} code */
  setRate(utility, code) {
    if (utility === this.utility && code === this.rate) return;
    for (const id of [...this.prices.keys(), ...this.priceUnits.keys()])
      if (!EXTRAS.includes(id)) this.#dropPrice(id);
    this.#changeService(this.catalogue.utility(utility)?.commodity ?? this.service);
    // The choice of a tariff holds for its other rates.
    const sameUtility = utility === this.utility;
    const tariff = this.catalogue
      .versions(this.utility, this.rate)
      .find(({ id }) => id === this.version)?.tariff;
    const kept = this.catalogue
      .versions(utility, code)
      .find((listing) => sameUtility && listing.tariff === tariff);
    Object.assign(this, {
      utility,
      rate: code,
      variant: "",
      options: [],
      alsoAsked: [],
      version: kept?.id ?? "",
    });
    this.#dropExamples();
    this.#pending = { dates: true, examples: true };
  }

  #dropExamples() {
    for (const name of this.examples) this.inputs.delete(name);
    this.examples.clear();
  }

  /** @param {string} variant */
  setVariant(variant) {
    this.variant = variant;
    this.#pending.examples = true;
  }

  /** @param {string} version */
  setVersion(version) {
    this.version = version;
    this.#pending.dates = true;
  }

  /** @param {string} from @param {string} to */
  setDates(from, to) {
    Object.assign(this, { from, to });
    Object.assign(this.own, { from: true, to: true });
  }

  /** @param {string[]} names */
  askFor(names) {
    this.alsoAsked = [...this.alsoAsked, ...names];
  }

  /** @param {string} name @param {string} typed */
  setInput(name, typed) {
    this.inputs.set(name, typed);
    this.examples.delete(name);
    this.awaitsFile = false;
  }

  /** Fills in dates and example use, once the plans of a newly chosen rate have come. @param {FullPlan[]} plans */
  settle(plans) {
    if (this.#pending.dates) this.#fillDates(plans);
    if (this.#pending.examples) this.#fillExamples(plans);
    else if (this.#pending.dates) this.#unmarkEdited(plans);
    this.#pending = { dates: false, examples: false };
    const { gst } = this.catalogue.index;
    if (this.#awaitsGst && gst && hasSupply(partsOf(plansInUse(plans, this), this))) {
      if (!this.prices.get("gst")) this.prices.set("gst", gst.percent);
      this.#awaitsGst = false;
    }
  }

  /** @param {FullPlan[]} plans */
  #fillDates(plans) {
    const { own, from, to } = this;
    if (!own.from && !own.to)
      [this.from, this.to] = startingDates(plans, this.version, this.catalogue.lastDay());
    if (own.from === own.to) return;
    const month = own.from ? monthFrom(from, plans) : monthTo(to, plans);
    if (month) this.setDates(month.from, month.to);
  }

  /** A figure that was changed in the address is no longer our example. @param {FullPlan[]} plans */
  #unmarkEdited(plans) {
    const samples = plans.flatMap(({ about }) => Object.values(about.samples));
    for (const name of this.examples) {
      if (!samples.some((sample) => name in sample && sample[name] === this.inputs.get(name)))
        this.examples.delete(name);
    }
  }

  /** Examples never join figures of the visitor's own, which they would not suit. @param {FullPlan[]} plans */
  #fillExamples(plans) {
    this.#dropExamples();
    const [plan] = plansInUse(plans, this).slice(-1);
    const parts = partsOf([plan], this);
    if (inputsUsed(parts, true).some((name) => this.inputs.get(name)?.trim())) return;
    for (const [name, figure] of parts.flatMap((part) => exampleUse(plan, part))) {
      this.inputs.set(name, figure);
      this.examples.add(name);
    }
  }
}
