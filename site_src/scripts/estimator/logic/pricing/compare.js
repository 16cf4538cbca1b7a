/** Prices the same use on other rates, other versions and other utilities. */

import { GapError, LackingError, RequestError } from "../../../billing/errors.js";
import { knownInputs } from "../../../billing/evaluate.js";
import { entry } from "../../../billing/lookup.js";
import { combine } from "./combine.js";
import { priceUse } from "./pricing.js";
import { fits, outgrowsHome, ownListing, sizeOf } from "./site-size.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { FullPlan, Listing } from "../draft/catalogue.js" */
/** @import { Estimate } from "./estimate.js" */

/** @typedef {"rates" | "versions" | "utilities"} Scope */
/** @typedef {{utility: string, rate: Listing}} Rival */
/**
 * @typedef {object} Compared
 * @property {string} utility
 * @property {Listing} rate
 * @property {string} variant
 * @property {string} variantName
 * @property {string} version Set where it was priced at this version by choice.
 * @property {boolean} current
 * @property {Bill | null} bill
 * @property {"outside" | string | null} obstacle
 * @property {string[]} needs The inputs that it lacks.
 */

const MOST_VARIANTS = 5;

/** @param {Estimate} estimate @param {Bill} bill @param {Scope} scope @returns {Rival[]} */
export function rivalsOf(estimate, bill, scope) {
  const { catalogue, utility, service } = estimate.draft;
  const { classes, utilities } = catalogue.index;
  const own = ownListing(estimate, bill);
  const size = sizeOf(estimate);
  const isHome = classes[own.class].household && !outgrowsHome(estimate, bill);
  const isGeneral = classes[own.class].general || (classes[own.class].household && !isHome);
  /** @param {Listing} rate */
  const mayQualify = (rate) => {
    const sameClass = rate.class === own.class;
    const bySize = classes[rate.class].general && isGeneral;
    return !rate.closed && !rate.replaced && (sameClass || (bySize && !rate.restricted)) && fits(rate, size);
  };
  if (scope === "versions") {
    return catalogue.versions(utility, own.code).flatMap((rate) => (rate === own ? [] : { utility, rate }));
  }
  if (scope === "rates") {
    return utilities[utility].rates
      .filter(
        (rate) =>
          rate.tariff === own.tariff && rate !== own && catalogue.sameArea(utility, own.code, rate.code),
      )
      .filter(mayQualify)
      .map((rate) => ({ utility, rate }));
  }
  return Object.entries(utilities)
    .filter(([id, { commodity }]) => id !== utility && commodity === service)
    .flatMap(([id, { rates }]) => {
      const ofDates = rates.filter(
        (rate) => !rate.replaced && rate.start <= bill.from && bill.to <= rate.until,
      );
      return (ofDates.length ? ofDates : catalogue.newestRates(id))
        .filter((rate) => !rate.restricted && mayQualify(rate))
        .filter((rate) => classes[rate.class].household || !isHome)
        .map((rate) => ({ utility: id, rate }));
    });
}

/**
 * The page's own rate comes first. All are priced without options or the visitor's own prices.
 * The rivals' plans must have been loaded.
 * @param {Estimate} estimate @param {Bill} bill @param {Rival[]} rivals @param {Scope} scope
 * @param {boolean} anyDates The visitor chose to price versions outside their dates.
 * @returns {Compared[]}
 */
export function compare(estimate, bill, rivals, scope, anyDates) {
  const { draft, request, readings } = estimate;
  const { catalogue } = draft;
  const own = { utility: draft.utility, rate: ownListing(estimate, bill) };
  const place = scope === "utilities" ? null : request.place;
  return [own, ...rivals].flatMap(({ utility, rate }) => {
    const plans = catalogue.plans(utility, rate.code) ?? [];
    const plan = /** @type {FullPlan} */ (plans.find((version) => version.rate.id === rate.id));
    const current = rate === own.rate;
    const holds = rate.start <= bill.from && bill.to <= rate.until;
    const chosen =
      anyDates || (Boolean(draft.version) && utility === own.utility && rate.tariff === own.rate.tariff);
    const version = current ? draft.version : (chosen && !holds) || (holds && rate.replaced) ? rate.id : "";
    const known = knownInputs(plans);
    const inputs = Object.fromEntries(
      Object.entries(request.inputs ?? {}).filter(([name]) => entry(known, name)),
    );
    const sameRate = utility === own.utility && rate.code === own.rate.code;
    return variantsOf(plan, sameRate ? draft.variant : "").map((variant) => {
      const row = {
        utility,
        rate,
        variant,
        variantName: variant && plan.rate.variants[variant].name,
        version,
        current,
        needs: [],
      };
      if (scope === "versions" && !current && !holds && !chosen)
        return { ...row, bill: null, obstacle: "outside" };
      try {
        const asked = { from: request.from, to: request.to, place, variant, version, inputs };
        const periods = priceUse(plans, asked, readings, catalogue.index.places);
        return { ...row, bill: combine(periods.map((period) => period.bill)), obstacle: null };
      } catch (error) {
        if (!(error instanceof RequestError)) throw error;
        const needs = error instanceof LackingError ? error.needs.map(([name]) => name) : [];
        return { ...row, bill: null, needs, obstacle: error instanceof GapError ? "outside" : error.message };
      }
    });
  });
}

/** The variant chosen or usual, or else each open one. @param {FullPlan} plan @param {string} chosen */
function variantsOf({ rate }, chosen) {
  const one = [chosen, rate.default_variant ?? ""].find((variant) => entry(rate.variants, variant));
  if (one !== undefined) return [one];
  return Object.keys(rate.variants)
    .filter((variant) => !rate.variants[variant].closed)
    .slice(0, MOST_VARIANTS);
}
