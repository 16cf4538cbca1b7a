/** What the archive can bill: utilities, rates and places, as exports/plans.py lists them. */

import { entry, unique } from "../../../billing/lookup.js";
import { oneTypoApart } from "../../../search/words.js";

/** @import { Input, Plan } from "../../../billing/types.js" */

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
 * @property {Record<string, Record<string, string>>} [limits]
 */

/**
 * @typedef {object} Index
 * @property {Record<string, {name: string, commodity: string, home: string[], rates: Listing[]}>} utilities
 * @property {Record<string, {name: string, household: boolean, general: boolean, typical_kwh: string | null}>} classes
 * @property {Record<string, Input>} inputs Of every tariff.
 * @property {Record<string, string>} places Names by slug.
 * @property {{utility: string, rates: string[], places: string[], franchise: boolean}[]} areas
 */

/**
 * @typedef {object} About
 * @property {string} summary
 * @property {[string, string]} period
 * @property {Record<string, Record<string, string>>} samples By variant.
 * @property {Record<string, string | null>} variants Their summaries.
 * @property {{from: string, to: string, weekdays: number[], except_holidays: boolean} | null} on_peak
 * @property {number} demand_minutes
 */

/** @typedef {Plan & {about: About}} FullPlan */
/** @typedef {{utility: string, rate: Listing}} Choice */

export const FOLDER = "assets/estimator";

/** @param {string} name */
export const plainName = (name) =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");

export class Catalogue {
  /** @type {Map<string, Promise<any>>} */
  #files = new Map();
  /** @type {Map<string, FullPlan[]>} */
  #plans = new Map();

  /** @param {Index} index @param {(address: string) => Promise<any>} fetchJson */
  constructor(index, fetchJson) {
    this.index = index;
    this.fetchJson = fetchJson;
    const places = Object.entries(index.places);
    this.slugs = new Map([
      ...places.map(([slug]) => /** @type {const} */ ([plainName(slug), slug])),
      ...places.map(([slug, name]) => /** @type {const} */ ([plainName(name), slug])),
    ]);
  }

  /** @param {string} id */
  utility(id) {
    return entry(this.index.utilities, id);
  }

  /** @param {string} typed A name or a slug. */
  findPlace(typed) {
    return entry(this.index.places, typed) ? typed : this.slugs.get(plainName(typed));
  }

  /** The places that a part of a name, or a name with one typo in it, may mean. @param {string} typed */
  placesLike(typed) {
    const plain = plainName(typed);
    const like = [...this.slugs].filter(([name]) => name.includes(plain) || oneTypoApart(name, plain));
    return plain ? unique(like.map(([, slug]) => slug)) : [];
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

  /** The rates that most homes are on. @param {string} utility */
  householdRates(utility) {
    const rates = this.newestRates(utility).filter((rate) => this.index.classes[rate.class].household);
    const usual = rates.filter((rate) => !rate.closed && !rate.restricted);
    return usual.length ? usual : rates;
  }

  /** A home's rate, in the place if the utility has several. @param {string} utility @param {string} place */
  usualRate(utility, place) {
    const rates = this.householdRates(utility);
    const local = rates.find((rate) => this.#serves(utility, rate.code, place));
    return (local ?? rates[0] ?? this.newestRates(utility)[0]).code;
  }

  /** A city's own distributor, or else every utility whose tariff names the place.
   * @param {string} place @param {string} commodity @returns {Choice[]} */
  choicesAt(place, commodity) {
    const utilities = Object.entries(this.index.utilities).filter(
      ([, utility]) => utility.commodity === commodity,
    );
    const own = utilities.filter(([, utility]) => utility.home.includes(place));
    return (own.length ? own : utilities).flatMap(([utility]) =>
      this.householdRates(utility)
        .filter((rate) => own.length || this.#serves(utility, rate.code, place))
        .map((rate) => ({ utility, rate })),
    );
  }

  /** @param {string} utility @param {string} code */
  #areas(utility, code) {
    return this.index.areas.filter((area) => area.utility === utility && area.rates.includes(code));
  }

  /** @param {string} utility @param {string} code @param {string} place */
  #serves(utility, code, place) {
    return this.#areas(utility, code).some((area) => area.places.includes(place));
  }

  /**
   * A utility may only own property in a town that runs its own system, so a place that
   * charges it no franchise fee may not be its customer.
   * @param {string} utility @param {string} code @param {string} place
   */
  surelyServes(utility, code, place) {
    const isHome = this.utility(utility)?.home.includes(place);
    return (
      isHome || this.#areas(utility, code).every((area) => !area.franchise || area.places.includes(place))
    );
  }

  /** False when two rates of a utility are for different parts of its territory.
   * @param {string} utility @param {string} code @param {string} other */
  sameArea(utility, code, other) {
    const [first, second] = [this.#areas(utility, code), this.#areas(utility, other)];
    return !first.length || !second.length || first.some((area) => second.includes(area));
  }

  /** A rate's versions, if `load` has fetched them. @param {string} utility @param {string} code */
  plans(utility, code) {
    return this.#plans.get(`${utility}/${code}`);
  }

  /** @param {string} utility @param {string} code @returns {Promise<FullPlan[]>} */
  async load(utility, code) {
    const { name, commodity } = this.index.utilities[utility];
    const tariffs = unique(this.versions(utility, code).map((rate) => rate.tariff));
    const [versions, ...shared] = await Promise.all(
      [`rates/${code}`, ...tariffs].map((path) => this.file(`${utility}/${path}`)),
    );
    const plans = versions.map((/** @type {Pick<FullPlan, "rate" | "about">} */ version) => ({
      utility,
      utility_name: name,
      commodity,
      code,
      ...version,
      ...shared[tariffs.indexOf(version.rate.tariff)],
    }));
    this.#plans.set(`${utility}/${code}`, plans);
    return plans;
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
