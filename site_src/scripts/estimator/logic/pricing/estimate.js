/** Turns a draft into an estimate: the fields to show, the faults to mend, and the bill if there is one. */

import { GapError, LackingError, RequestError } from "../../../billing/errors.js";
import { knownInputs } from "../../../billing/evaluate.js";
import { parseFigure } from "../../../billing/exact.js";
import { ENERGY, ownPriceIds } from "../../../billing/own-prices.js";
import { readDay, readFigure, readPeriod } from "../../../billing/request.js";
import { splitPeriod } from "../../../billing/segments.js";
import { billingPeriods, readPowerFactor } from "../../../usage/periods.js";
import { asksOf, hasSupply, isExport, partsOf } from "../draft/asks.js";
import { plansInUse } from "../draft/periods.js";
import { inSentence, listed } from "../wording/format.js";
import { combine } from "./combine.js";
import { withUnit } from "./own-figures.js";
import { POWER_FACTOR, cycleOf, priceUse } from "./pricing.js";

/** @import { Bill, Request } from "../../../billing/types.js" */
/** @import { Ask, Part } from "../draft/asks.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */
/** @import { Draft } from "../draft/draft.js" */
/** @import { UsageFile } from "../draft/usage-file.js" */
/** @import { PricedPeriod, Readings } from "./pricing.js" */

/** @typedef {{message: string, gentle: boolean}} Fault A gentle one is a prompt: nothing typed is wrong. */

const DEMANDS = ["kw", "kva"];
const MOST_SUGGESTED = 3;
const FILE_AGAIN =
  "This link was made with a usage file, which a link cannot hold. Choose the file, or type your use.";

export class Estimate {
  /** By field. @type {Map<string, Fault>} */
  faults = new Map();
  /** @type {FullPlan[]} */
  inUse = [];
  /** @type {Part[]} */
  parts = [];
  /** @type {Ask[]} */
  asks = [];
  asksPowerFactor = false;
  /** The bill without the visitor's own prices. @type {Bill | null} */
  bare = null;
  /** @type {GapError | null} */
  gap = null;
  /** @type {PricedPeriod[]} */
  periods = [];
  /** The periods, added up. @type {Bill | null} */
  bill = null;

  /** @param {Draft} draft @param {UsageFile} file @param {string} focused The field being typed in. */
  constructor(draft, file, focused) {
    const { catalogue } = draft;
    this.draft = draft;
    this.file = file;
    this.plans = catalogue.plans(draft.utility, draft.rate);
    if (this.plans) draft.settle(this.plans);
    /** @type {Readings | null} */
    this.readings = file.readings && { ...file.readings, ...cycleOf(draft.tools), powerFactor: "" };
    const { from, to } = file.summary ?? draft;
    const { place, variant, options, version, assume } = draft;
    /** @type {Request} */
    this.request = { from, to, place, variant, options, version, assume, inputs: {}, prices: {} };
    if (draft.awaitsFile) this.#fault("usage-file", FILE_AGAIN, true);
    this.#checkChoices(focused);
    if (this.plans) this.#gatherFigures(this.plans, focused);
    else if (!file.name) this.#askForEnergy();
    const waiting = draft.addressFaults.length || (file.name && !file.readings);
    if (this.plans && !waiting) this.#price(this.plans);
  }

  /** Whether any figure that was priced is still our example. */
  get hasExamples() {
    return Object.keys(this.request.inputs ?? {}).some((name) => this.draft.examples.has(name));
  }

  /** @param {string} field @param {string} message */
  #fault(field, message, gentle = false) {
    if (!this.faults.has(field)) this.faults.set(field, { message, gentle });
  }

  /** @param {() => unknown} read */
  #check(read) {
    try {
      read();
    } catch (error) {
      if (error instanceof GapError) this.gap = error;
      else if (error instanceof LackingError) this.#prompt(error);
      else if (error instanceof RequestError) this.#fault(error.field, error.message);
      else throw error;
    }
  }

  /** @param {string} focused */
  #checkChoices(focused) {
    const { catalogue, place, utility, rate, service } = this.draft;
    if (place && !catalogue.places.name(place)) {
      const like = catalogue.places.like(place).map((slug) => catalogue.places.name(slug));
      let advice =
        "It may run its own system. Outside a town, enter your county. Or leave this empty, and choose the utility on your bill.";
      if (like.length > MOST_SUGGESTED) advice = "Choose one from the list.";
      else if (like.length) advice = `Did you mean ${listed(like, "or")}?`;
      if (like.length && focused === "place") this.#fault("place", advice, true);
      else this.#fault("place", `The archive has no place called “${place}”. ${advice}`);
    }
    if (utility && !catalogue.utility(utility))
      this.#fault("utility", `The archive has no utility “${utility}”.`);
    else if (rate && !utility) this.#fault("utility", `Choose the utility whose rate is “${rate}”.`);
    else if (utility && !catalogue.versions(utility, rate).length && !this.draft.isNeverHeld) {
      this.#fault("rate", `The archive has no rate “${rate}” for this utility.`);
    }
    const read = this.readings?.usage.service;
    if (read && utility && read !== service) {
      this.#fault(
        "usage-file",
        `This file is for ${read}, and the rate is for ${service}. Choose a rate for ${read}.`,
      );
    }
  }

  /** A householder can say how much they used before there is a rate. */
  #askForEnergy() {
    const { catalogue, service, inputs } = this.draft;
    const { input } = ENERGY[service];
    this.asks = asksOf([], catalogue.index.inputs, () => false, [input]);
    const typed = inputs.get(input)?.trim();
    if (typed) this.#check(() => readFigure(input, typed));
  }

  /** @param {FullPlan[]} plans @param {string} focused */
  #gatherFigures(plans, focused) {
    const { draft } = this;
    this.inUse = plansInUse(plans, this.request);
    this.parts = partsOf(this.inUse, draft);
    const { contract } = this.file.summary ?? {};
    /** @param {string} name */
    const typed = (name) =>
      (this.file.name && draft.examples.has(name) ? "" : (draft.inputs.get(name) ?? "").trim()) ||
      (name === contract?.input ? contract.value : "");
    const wanted = ownPriceIds(this.parts);
    const prices = [...draft.prices]
      .filter(([id, text]) => wanted.has(id) && text.trim())
      .map(([id, text]) => [id, withUnit(text, draft.priceUnits.get(id))]);
    this.request.supply = hasSupply(this.parts) ? draft.supply : "";
    const pricesEnergy = this.request.supply || prices.some(([id]) => id === "energy");
    const forEnergy = pricesEnergy ? [ENERGY[plans[0].commodity].input] : [];
    this.asks = asksOf(this.parts, knownInputs(plans), (name) => name === focused || Boolean(typed(name)), [
      ...forEnergy,
      ...draft.alsoAsked,
    ]);
    if (this.readings) this.#leaveToFile(this.readings);
    else if (this.file.name) this.asks = [];
    const inputs = this.asks.filter(({ name }) => typed(name)).map(({ name }) => [name, typed(name)]);
    Object.assign(this.request, { inputs: Object.fromEntries(inputs), prices: Object.fromEntries(prices) });
    if (!this.file.name) {
      this.#check(() => readDay("to", draft.to));
      this.#check(() => readPeriod(draft));
    }
    for (const [name, text] of inputs) this.#check(() => readFigure(name, text));
  }

  /** Drops the fields that the file answers. kW and kVA give each other through a power factor. @param {Readings} readings */
  #leaveToFile(readings) {
    const periods = billingPeriods(readings.usage, {
      clock: readings.clock,
      metering: this.inUse[0].rate.metering,
    });
    const given = new Set(periods.flatMap((period) => Object.keys(period.inputs)));
    const derived = DEMANDS.some((name) => given.has(name)) ? DEMANDS.filter((name) => !given.has(name)) : [];
    const energy = given.has("kwh") ? ["kwh_on_peak", "kwh_off_peak"] : [];
    this.asksPowerFactor = this.asks.some(({ name }) => derived.includes(name));
    if (this.asksPowerFactor) this.#check(() => readPowerFactor(this.draft.powerFactor));
    if (!this.faults.has(POWER_FACTOR)) readings.powerFactor = this.draft.powerFactor;
    const answered = [...given, ...derived, ...energy];
    this.asks = this.asks.filter(
      ({ name, kind }) => kind === "look-back" || !(answered.includes(name) || isExport(name)),
    );
  }

  /** @param {FullPlan[]} plans */
  #price(plans) {
    const { places } = this.draft.catalogue.index;
    const { request, readings } = this;
    if (this.faults.size) return;
    // Priced first without the visitor's figures, so that their fields stay while they are filled in.
    this.#check(() => {
      // A gap is named for the whole file, not just for its first month.
      if (readings && !readings.readDates?.length) splitPeriod(plans, readPeriod(request), request);
      const bare = priceUse(plans, { ...request, prices: {} }, readings, places);
      this.bare = combine(bare.map(({ bill }) => bill));
      const hasOwn = Object.keys(request.prices ?? {}).length > 0;
      this.periods = hasOwn ? priceUse(plans, request, readings, places) : bare;
      for (const period of this.periods) period.bill = this.#citingGst(period.bill);
      this.bill = combine(this.periods.map(({ bill }) => bill));
    });
  }

  /** GST at the rate that the archive holds has a source, and is not the visitor's own. @param {Bill} bill */
  #citingGst(bill) {
    const { gst, documents } = this.draft.catalogue.index;
    if (!gst) return bill;
    const cited = { own: false, document: gst.document, source: documents[gst.document].source };
    const extras = bill.extras.map((line) =>
      line.id === "gst" && line.printed === `${gst.percent}%` ? { ...line, ...cited } : line,
    );
    return { ...bill, extras };
  }

  /** Asks for what is lacking at the field that can supply it. @param {LackingError} error */
  #prompt(error) {
    if (!error.needs.length) return this.#fault(error.field, error.message, true);
    const unmet = error.needs.find((need) => !this.#canSupply(need));
    if (this.readings && unmet) return this.#fault("usage-file", this.#beyondFile(unmet));
    for (const need of error.needs) {
      const [first, ...others] = this.asks.filter(({ name }) => need.includes(name));
      const instead = others.map(({ label, unit }) => inSentence(label) + (unit ? ` (${unit})` : ""));
      if (this.#awaitsPowerFactor(need)) {
        this.#fault(POWER_FACTOR, "Enter your power factor to get a bill on this rate.", true);
      } else if (first) {
        const or = instead.length ? `, or ${listed(instead, "or")},` : "";
        this.#fault(first.name, `Enter ${inSentence(first.label)}${or} to get a bill.`, true);
      }
    }
    if (!this.faults.size) this.#fault(error.field, error.message, true);
  }

  /** @param {string[]} need */
  #awaitsPowerFactor(need) {
    return (
      this.asksPowerFactor && !this.draft.powerFactor.trim() && need.some((name) => DEMANDS.includes(name))
    );
  }

  /** @param {string[]} need */
  #canSupply(need) {
    return this.#awaitsPowerFactor(need) || this.asks.some(({ name }) => need.includes(name));
  }

  /** @param {string[]} need */
  #beyondFile([name]) {
    if (!name.endsWith("_peak")) {
      const { label } = this.draft.catalogue.index.inputs[name];
      return `This rate needs ${inSentence(label)} for every month, and the file’s readings cannot give that.`;
    }
    const columns = "columns headed “On-peak kWh” and “Off-peak kWh”";
    return this.inUse[0].rate.metering.on_peak
      ? `This rate prices on-peak use apart. Use a file of hourly or shorter readings, or add ${columns}.`
      : `This rate prices on-peak use apart. The archive does not hold its on-peak hours, so add ${columns}.`;
  }

  /** What the address gave that no field would show, and that a bill could not take. */
  strayFigures() {
    const { inputs, prices, catalogue } = this.draft;
    const wanted = ownPriceIds(this.parts);
    const unread = [...inputs].filter(
      ([name, text]) => text && !this.asks.some((ask) => ask.name === name) && !parseFigure(text)?.gte(0),
    );
    return [
      ...unread.map(
        ([name, text]) => `It gives “${text}” for ${inSentence(catalogue.index.inputs[name].label)}.`,
      ),
      ...[...prices.keys()]
        .filter((id) => this.parts.length && !wanted.has(id))
        .map((id) => `It gives a price for “${id}”, which is not a charge of this rate.`),
    ];
  }
}
