/** What the archive can bill: utilities, rates and places, as exports/estimator_index.py lists them. */

import { entry, unique } from "../../../billing/lookup.js";
import { Places } from "./places.js";

/** @import { Input, Plan } from "../../../billing/types.js" */
/** @import { Edition } from "./editions.js" */
/** @import { PlaceFacts } from "./places.js" */

/**
 * One version of a rate.
 * @typedef {object} Listing
 * @property {string} code
 * @property {string} id
 * @property {string} tariff
 * @property {string} title
 * @property {string} class
 * @property {string} start
 * @property {string} until
 * @property {boolean} [replaced]
 * @property {boolean} [closed]
 * @property {string} [restricted]
 * @property {boolean} [companion] Another rate's bill holds it.
 * @property {Record<string, Record<string, string>>} [limits]
 */

/**
 * @typedef {object} Utility
 * @property {string} name
 * @property {string} commodity
 * @property {string[]} home
 * @property {Listing[]} rates
 * @property {string[]} household The codes of the rates open to any home, the most usual first.
 * @property {Record<string, string>} not_held Titles of the rates that its newest tariff has and the archive lacks.
 */

/** @typedef {{name: string, source: string, closeness: string}} SourceDocument */

/**
 * @typedef {object} Index
 * @property {Record<string, Utility>} utilities
 * @property {Record<string, {name: string, household: boolean, general: boolean, typical_kwh: string | null}>} classes
 * @property {Record<string, Input>} inputs Of every tariff.
 * @property {Record<string, string>} places Names by slug.
 * @property {Record<string, PlaceFacts>} place_facts
 * @property {{utility: string, rates: string[]}[]} territories
 * @property {Record<string, SourceDocument>} documents
 * @property {{percent: string, document: string} | null} gst
 * @property {{name: string, phone: string, url: string | null} | null} advocate
 */

/**
 * Where to read more about one utility.
 * @typedef {object} References
 * @property {string | null} rates_page
 * @property {Edition[]} editions
 * @property {{name: string, source: string, year: string}[]} billing_errors
 */

/**
 * @typedef {object} About
 * @property {string} summary
 * @property {[string, string]} period Its first month, or that of its sample bill.
 * @property {[string, string]} fullest The latest month for which the most is held.
 * @property {Record<string, Record<string, string>>} samples By variant.
 * @property {Record<string, string | null>} variants Their summaries.
 */

/** @typedef {Plan & {about: About}} FullPlan */
/** @typedef {{utility: string, rate: Listing, evidence: string}} Choice */

export const FOLDER = "assets/estimator";

/** @param {(address: string) => Promise<any>} fetchJson */
export const openCatalogue = async (fetchJson) =>
  new Catalogue(await fetchJson(`${FOLDER}/index.json`), fetchJson);

export class Catalogue {
  /** @type {Map<string, Promise<any>>} */
  #files = new Map();
  /** @type {Map<string, FullPlan[]>} */
  #plans = new Map();
  /** @type {Map<string, References>} */
  #references = new Map();

  /** @param {Index} index @param {(address: string) => Promise<any>} fetchJson */
  constructor(index, fetchJson) {
    this.index = index;
    this.fetchJson = fetchJson;
    this.places = new Places(index.places, index.place_facts);
  }

  /** @param {string} id */
  utility(id) {
    return entry(this.index.utilities, id);
  }

  /** Oldest first. @param {string} utility @param {string} code */
  versions(utility, code) {
    return this.utility(utility)?.rates.filter((rate) => rate.code === code) ?? [];
  }

  /** The latest version of each rate. @param {string} utility */
  rates(utility) {
    return [...new Map(this.utility(utility)?.rates.map((rate) => [rate.code, rate])).values()];
  }

  /** The rates of its newest tariff. @param {string} utility */
  newestRates(utility) {
    const rates = this.utility(utility)?.rates ?? [];
    return rates.filter((rate) => rate.tariff === rates.at(-1)?.tariff);
  }

  /** The last day that a utility, or else the whole archive, is held for. @param {string} [utility] */
  lastDay(utility) {
    const ids = utility ? [utility] : Object.keys(this.index.utilities);
    const days = ids.flatMap((id) => this.newestRates(id).map((rate) => rate.until));
    return days.sort().at(-1) ?? "";
  }

  /** The title of a rate that the utility's newest tariff has and the archive lacks.
   * @param {string} utility @param {string} code */
  notHeld(utility, code) {
    return entry(this.utility(utility)?.not_held ?? {}, code);
  }

  /** A home's rate, in the place if the utility has several. @param {string} utility @param {string} place */
  usualRate(utility, place) {
    const { commodity, household } = this.index.utilities[utility];
    const local = this.choicesAt(place, commodity).find((choice) => choice.utility === utility);
    return local?.rate.code ?? household[0] ?? this.newestRates(utility)[0].code;
  }

  /** Who may deliver to a home there, the surest first. @param {string} place @param {string} commodity @returns {Choice[]} */
  choicesAt(place, commodity) {
    return (this.places.facts(place).services ?? [])
      .filter(([utility]) => this.index.utilities[utility].commodity === commodity)
      .map(([utility, code, evidence]) => ({
        utility,
        rate: this.versions(utility, code).slice(-1)[0],
        evidence,
      }));
  }

  /** False when two rates of a utility are for different parts of its territory.
   * @param {string} utility @param {string} code @param {string} other */
  sameTerritory(utility, code, other) {
    const [first, second] = [code, other].map((rate) =>
      this.index.territories.filter((area) => area.utility === utility && area.rates.includes(rate)),
    );
    return !first.length || !second.length || first.some((area) => second.includes(area));
  }

  /** Known once one of the utility's rates is loaded. @param {string} utility */
  references(utility) {
    return this.#references.get(utility);
  }

  /** A rate's versions, if `load` has fetched them. @param {string} utility @param {string} code */
  plans(utility, code) {
    return this.#plans.get(`${utility}/${code}`);
  }

  /** @param {string} utility @param {string} code @returns {Promise<FullPlan[]>} */
  async load(utility, code) {
    const { name, commodity } = this.index.utilities[utility];
    const tariffs = unique(this.versions(utility, code).map((rate) => rate.tariff));
    const [versions, references, ...shared] = await Promise.all(
      [`rates/${code}`, "references", ...tariffs].map((path) => this.file(`${utility}/${path}`)),
    );
    const plans = versions.map((/** @type {Pick<FullPlan, "rate" | "about">} */ version) => ({
      utility,
      utility_name: name,
      commodity,
      code,
      ...version,
      ...shared[tariffs.indexOf(version.rate.tariff)],
    }));
    this.#references.set(utility, references);
    this.#plans.set(`${utility}/${code}`, plans);
    return plans;
  }

  /** @param {{utility: string, rate: Listing}[]} rivals @returns {Promise<boolean>} Whether all of them came. */
  async loadAll(rivals) {
    const unloaded = rivals.filter(({ utility, rate }) => !this.plans(utility, rate.code));
    const loads = await Promise.allSettled(
      unloaded.map(({ utility, rate }) => this.load(utility, rate.code)),
    );
    return loads.every(({ status }) => status === "fulfilled");
  }

  /** Fetched once. A failure is forgotten, so that it can be tried again. @param {string} name */
  file(name) {
    const loading =
      this.#files.get(name) ??
      this.fetchJson(`${FOLDER}/${name}.json`).catch((error) => {
        this.#files.delete(name);
        throw error;
      });
    this.#files.set(name, loading);
    return loading;
  }
}
