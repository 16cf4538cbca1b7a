/** Gathers, from an estimate, what checking a paper bill needs. */

import { RequestError } from "../../../billing/errors.js";
import { evaluateBill } from "../../../billing/evaluate.js";
import { ifValid } from "../draft/if-valid.js";
import { compare } from "../pricing/compare.js";
import { BILLED_NAMES, billedField, readAmount } from "./amounts.js";
import { likelyCauses } from "./causes.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Rival } from "../pricing/compare.js" */
/** @import { Estimate, Fault } from "../pricing/estimate.js" */
/** @import { Billed } from "./amounts.js" */

/** @param {Map<string, string>} typed By field. */
export function readBilled(typed) {
  /** @type {Billed} */
  const billed = new Map();
  /** @type {Map<string, Fault>} */
  const faults = new Map();
  for (const group of Object.keys(BILLED_NAMES)) {
    const field = billedField(group);
    const text = typed.get(field)?.trim();
    try {
      if (text) billed.set(group, readAmount(field, text));
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      faults.set(field, { message: error.message, gentle: false });
    }
  }
  return { billed, faults };
}

/** @param {Estimate} estimate @param {Bill} bill @param {Billed} billed @param {Rival[]} rivals Loaded already. */
export function causesFor(estimate, bill, billed, rivals) {
  const { draft, request, asks, plans = [] } = estimate;
  const { rows } = compare(estimate, bill, rivals, { scope: "rates" });
  return likelyCauses({
    bill,
    billed,
    request,
    reprice: (change) =>
      ifValid(() => evaluateBill(plans, { ...request, ...change }, draft.catalogue.index.places)),
    lookBacks: asks.filter(({ kind }) => kind === "look-back"),
    otherRates: rows.flatMap(({ current, rate, variantName, bill: other }) =>
      current || !other ? [] : { name: rate.title + (variantName ? ` (${variantName})` : ""), bill: other },
    ),
    commodity: draft.service,
  });
}
