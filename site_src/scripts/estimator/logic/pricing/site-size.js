/** How large a site is, and whether a rate is meant for one of that size. Never used for money. */

import { Span } from "../../../billing/days.js";
import { parseFigure } from "../../../billing/exact.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Listing } from "../draft/catalogue.js" */
/** @import { Estimate } from "./estimate.js" */

/** @typedef {Record<string, number | undefined>} Size */

const DAYS_IN_YEAR = 365.25;
/** Use of more than this many typical homes is more likely a business. */
const MOST_HOMES = 5;
/** @type {Record<string, (size: number, limit: number) => boolean>} */
const BOUNDS = {
  at_least: (size, limit) => size >= limit,
  over: (size, limit) => size > limit,
  at_most: (size, limit) => size <= limit,
  under: (size, limit) => size < limit,
};

/** kW and kVA stand in for each other. @param {Estimate} estimate @returns {Size} */
export function sizeOf({ periods }) {
  const figures = (/** @type {string} */ name) =>
    periods.flatMap(({ request }) => parseFigure(request.inputs?.[name] ?? "")?.valueOf() ?? []);
  const years = periods.reduce((days, { bill }) => days + Span.of(bill.from, bill.to).days, 0) / DAYS_IN_YEAR;
  const yearly = (/** @type {number[]} */ used) =>
    used.length ? used.reduce((a, b) => a + b) / years : undefined;
  const [kw, kva, units] = ["kw", "kva", "units"]
    .map(figures)
    .map((peaks) => (peaks.length ? Math.max(...peaks) : undefined));
  const kwh = yearly(figures("kwh")) ?? yearly([...figures("kwh_on_peak"), ...figures("kwh_off_peak")]);
  return { kw: kw ?? kva, kva: kva ?? kw, kwh_month: kwh && kwh / 12, gj_year: yearly(figures("gj")), units };
}

/** The rate's limits that the site is outside. @param {Listing} rate @param {Size} size */
export function limitsPassed({ limits = {} }, size) {
  return Object.entries(limits).flatMap(([measure, bounds]) => {
    const known = size[measure];
    return Object.entries(bounds)
      .filter(([bound, limit]) => known !== undefined && !BOUNDS[bound](known, Number(limit)))
      .map(([bound, limit]) => ({ measure, bound, limit }));
  });
}

/** @param {Listing} rate @param {Size} size */
export const fits = (rate, size) => !limitsPassed(rate, size).length;

/** The rate version on the page. @param {Estimate} estimate @param {Bill} bill */
export function ownListing({ draft }, bill) {
  const versions = draft.catalogue.versions(draft.utility, draft.rate);
  return /** @type {Listing} */ (versions.find(({ id }) => id === bill.versions.at(-1)?.id));
}

/** Household rates for electricity print no size limit. @param {Estimate} estimate @param {Bill} bill */
export function outgrowsHome(estimate, bill) {
  const { household, typical_kwh } = estimate.draft.catalogue.index.classes[ownListing(estimate, bill).class];
  const { kwh_month = 0, units = 1 } = sizeOf(estimate);
  return household && Boolean(typical_kwh) && kwh_month > MOST_HOMES * units * Number(typical_kwh);
}
