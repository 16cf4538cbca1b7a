/** Prices the same use on other rates, other versions and other utilities. */

import { qualifies } from "../../../billing/eligibility.js";
import { GapError, LackingError, RequestError } from "../../../billing/errors.js";
import { knownInputs } from "../../../billing/evaluate.js";
import { entry, unique } from "../../../billing/lookup.js";
import { inputsUsed, partsOf } from "../draft/asks.js";
import { combine } from "./combine.js";
import { priceUse } from "./pricing.js";
import { isDemand, powerFactorOf, twinDemands } from "./same-facts.js";
import { outgrowsHome, ownListing, siteSize } from "./site-size.js";

/** @import { Bill, Input } from "../../../billing/types.js" */
/** @import { FullPlan, Listing } from "../draft/catalogue.js" */
/** @import { Estimate } from "./estimate.js" */
/** @import { PowerFactor } from "./same-facts.js" */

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
 * @property {Record<string, string>} restated The demands that it reads, where they come from the power factor.
 * @property {boolean} hasOtherHours The on-peak use that was typed is not for this rate's peak hours.
 * @property {boolean} isAlike It could take all the facts that the page's own rate did.
 * @property {Bill | null} bill
 * @property {"outside" | string | null} obstacle
 * @property {string[]} needs The inputs that it lacks.
 */

const MOST_VARIANTS = 5;

/** The other rates of the bill's tariff, in its part of the territory. @param {Estimate} estimate @param {Bill} bill */
export function siblingsOf(estimate, bill) {
  const { catalogue, utility } = estimate.draft;
  const own = ownListing(estimate, bill);
  return catalogue.index.utilities[utility].rates
    .filter((rate) => rate.tariff === own.tariff && rate !== own && !rate.companion)
    .filter((rate) => catalogue.sameTerritory(utility, own.code, rate.code))
    .map((rate) => ({ utility, rate }));
}

/** @param {Estimate} estimate @param {Bill} bill @param {Scope} scope @returns {Rival[]} */
export function rivalsOf(estimate, bill, scope) {
  const { catalogue, utility, service } = estimate.draft;
  const { classes, utilities } = catalogue.index;
  const own = ownListing(estimate, bill);
  const size = siteSize(estimate);
  const isHome = classes[own.class].household && !outgrowsHome(estimate, bill);
  const isGeneral = classes[own.class].general || (classes[own.class].household && !isHome);
  /** @param {Listing} rate */
  const mayQualify = (rate) => {
    const sameClass = rate.class === own.class;
    const bySize = classes[rate.class].general && isGeneral;
    const isOpen = !rate.closed && !rate.replaced && (sameClass || (bySize && !rate.restricted));
    return isOpen && qualifies(rate.limits ?? {}, size);
  };
  if (scope === "versions") {
    return catalogue.versions(utility, own.code).flatMap((rate) => (rate === own ? [] : { utility, rate }));
  }
  if (scope === "rates") return siblingsOf(estimate, bill).filter(({ rate }) => mayQualify(rate));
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
 * The page's own rate comes first. All are priced for delivery alone, without options or the visitor's own
 * prices. The rivals' plans must have been loaded.
 * @param {Estimate} estimate @param {Bill} bill @param {Rival[]} rivals
 * @param {{scope: Scope, anyDates?: boolean}} how `anyDates` prices versions outside their dates.
 * @returns {{rows: Compared[], powerFactor: PowerFactor | null}} The power factor, if a row rests on it.
 */
export function compare(estimate, bill, rivals, { scope, anyDates = false }) {
  const { draft, request } = estimate;
  const { catalogue } = draft;
  const own = { utility: draft.utility, rate: ownListing(estimate, bill) };
  const given = request.inputs ?? {};
  const powerFactor = powerFactorOf(given, draft.powerFactor);
  const candidates = [own, ...rivals].flatMap((rival) => candidatesOf(estimate, rival));
  const demandsRead = unique(candidates.map(({ used }) => used.filter(isDemand).sort().join()));
  const twins = demandsRead.length > 1 ? twinDemands(given, powerFactor, catalogue.index.inputs) : {};
  const place = scope === "utilities" ? null : request.place;

  const rows = candidates.map(({ utility, rate, plans, plan, variant, used }) => {
    const current = rate === own.rate;
    const holds = rate.start <= bill.from && bill.to <= rate.until;
    const isSameTariff = utility === own.utility && rate.tariff === own.rate.tariff;
    const chosen = anyDates || (Boolean(draft.version) && isSameTariff);
    const version = current ? draft.version : (chosen && !holds) || (holds && rate.replaced) ? rate.id : "";
    const row = {
      utility,
      rate,
      variant,
      variantName: variant && plan.rate.variants[variant].name,
      version,
      current,
      restated: Object.fromEntries(
        Object.entries(twins).filter(([name]) => reads(used, name, catalogue.index.inputs)),
      ),
      hasOtherHours: !current && hasOtherHours(estimate, plan, used),
      isAlike: false,
      needs: [],
    };
    if (scope === "versions" && !current && !holds && !chosen)
      return { ...row, bill: null, obstacle: "outside" };
    const known = knownInputs(plans);
    const inputs = Object.fromEntries(
      Object.entries({ ...given, ...twins }).filter(([name]) => entry(known, name)),
    );
    // Earlier figures may carry a tariff past its last day, but must not pass an old tariff off as a new one.
    const assume = current || rate.until >= own.rate.until ? request.assume : "";
    const asked = { from: request.from, to: request.to, place, variant, version, assume, inputs };
    const priced = priceRow(estimate, plans, asked);
    // A city's fee is listed as missing even with no place, and here every row leaves such fees out.
    if (priced.bill && scope === "utilities")
      priced.bill.missing = priced.bill.missing.filter(({ group }) => group !== "municipal");
    return { ...row, ...priced, isAlike: current || hasSameFacts(estimate, priced.bill, row.hasOtherHours) };
  });
  const restsOnIt = rows.some((row) => row.bill && Object.keys(row.restated).length);
  return { rows, powerFactor: restsOnIt ? powerFactor : null };
}

/** @param {Estimate} estimate @param {FullPlan[]} plans @param {Estimate["request"]} request */
function priceRow({ draft, readings }, plans, request) {
  try {
    const withFactor = readings && { ...readings, powerFactor: draft.powerFactor };
    const periods = priceUse(plans, request, withFactor, draft.catalogue.index.places);
    return { bill: combine(periods.map((period) => period.bill)), obstacle: null };
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const needs = error instanceof LackingError ? error.needs.map(([name]) => name) : [];
    return { bill: null, needs, obstacle: error instanceof GapError ? "outside" : error.message };
  }
}

/** One for the variant chosen or usual, or else for each open one. @param {Estimate} estimate @param {Rival} rival */
function candidatesOf({ draft }, { utility, rate }) {
  const plans = draft.catalogue.plans(utility, rate.code) ?? [];
  const plan = /** @type {FullPlan} */ (plans.find((version) => version.rate.id === rate.id));
  const { variants, default_variant: usual } = plan.rate;
  const chosen = utility === draft.utility && rate.code === draft.rate ? draft.variant : "";
  const one = [chosen, usual ?? ""].find((variant) => entry(variants, variant));
  const open = Object.keys(variants).filter((variant) => !variants[variant].closed);
  return (one === undefined ? open.slice(0, MOST_VARIANTS) : [one]).map((variant) => {
    const used = inputsUsed(partsOf([plan], { variant, options: [] }));
    return { utility, rate, plans, plan, variant, used };
  });
}

/** Typed on-peak use is for the page's own peak hours. @param {Estimate} estimate @param {FullPlan} plan @param {string[]} used */
function hasOtherHours({ readings, inUse }, plan, used) {
  const ownHours = inUse.at(-1)?.rate.metering.on_peak;
  const sameHours = !ownHours || JSON.stringify(ownHours) === JSON.stringify(plan.rate.metering.on_peak);
  return !readings && !sameHours && used.some((name) => name.endsWith("_on_peak"));
}

/** A peak over more months than a ratchet looks back does not test it.
 * @param {Estimate} estimate @param {Bill | null} bill @param {boolean} otherHours */
function hasSameFacts({ asks, request }, bill, otherHours) {
  const gavePeak = asks.some(({ name, kind }) => kind === "look-back" && request.inputs?.[name]);
  return !otherHours && !(gavePeak && bill?.remarks.some(({ kind }) => kind === "ratchet"));
}

/** A peak also counts in any longer look-back of its unit. @param {string[]} used @param {string} name @param {Record<string, Input>} known */
function reads(used, name, known) {
  const { kind, unit } = known[name];
  return used.some(
    (other) =>
      other === name || (kind === "look-back" && known[other]?.kind === kind && known[other].unit === unit),
  );
}
