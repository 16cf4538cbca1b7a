/** How large a site is. Never used for money. */

import { Span } from "../../../billing/days.js";
import { sizeOf } from "../../../billing/eligibility.js";
import { greatest, parseFigure, sum } from "../../../billing/exact.js";
import { entry, unique } from "../../../billing/lookup.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Listing } from "../draft/catalogue.js" */
/** @import { Estimate } from "./estimate.js" */

/** Use of more than this many typical homes is more likely a business. */
const MOST_HOMES = 5;

/** Over all its bills: energy adds up, and anything else is taken at its highest. @param {Estimate} estimate */
export function siteSize({ periods, draft }) {
  const given = periods.map(({ request }) => request.inputs ?? {});
  const use = unique(given.flatMap(Object.keys)).map((name) => {
    const figures = given.flatMap((inputs) => parseFigure(inputs[name] ?? "") ?? []);
    const isEnergy = entry(draft.catalogue.index.inputs, name)?.kind === "energy";
    return /** @type {const} */ ([name, isEnergy ? sum(figures) : greatest(...figures)]);
  });
  const months = sum(periods.map(({ bill }) => Span.of(bill.from, bill.to).count("month")));
  return sizeOf(new Map(use), months);
}

/** The rate version on the page. @param {Estimate} estimate @param {Bill} bill */
export function ownListing({ draft }, bill) {
  const versions = draft.catalogue.versions(draft.utility, draft.rate);
  return /** @type {Listing} */ (versions.find(({ id }) => id === bill.versions.at(-1)?.id));
}

/** Household rates for electricity print no size limit. @param {Estimate} estimate @param {Bill} bill */
export function outgrowsHome(estimate, bill) {
  const { household, typical_kwh } = estimate.draft.catalogue.index.classes[ownListing(estimate, bill).class];
  const homes = Number(parseFigure(estimate.request.inputs?.units ?? "") ?? 1);
  const monthly = Number(siteSize(estimate).kwh_month ?? 0);
  return household && Boolean(typical_kwh) && monthly > MOST_HOMES * homes * Number(typical_kwh);
}
