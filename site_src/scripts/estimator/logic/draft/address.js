/** Reads an estimate from the page's address, and writes one to it. */

import { entry } from "../../../billing/lookup.js";
import { POWER_FACTOR } from "../pricing/pricing.js";
import { Draft } from "./draft.js";
import { isToolField } from "./edits.js";

/** @import { Request } from "../../../billing/types.js" */
/** @import { Estimate } from "../pricing/estimate.js" */
/** @import { Catalogue } from "./catalogue.js" */

const SINGLE = /** @type {const} */ ([
  "utility",
  "rate",
  "from",
  "to",
  "place",
  "variant",
  "version",
  "service",
  "supply",
  "assume",
]);
const TRACKING =
  /^(utm_|mc_|mtm_|pk_|hsa_|vero_|oly_|gad_|_|.*(clid|clkid|braid)$|(ref|referrer|ref_src|source|si|trk|igsh|igshid|srsltid|mkt_tok|li_fat_id|s_cid|cmpid|epik)$)/i;

/** @param {string} query @param {Catalogue} catalogue */
export function readAddress(query, catalogue) {
  const draft = new Draft(catalogue);
  /** @type {Map<string, string>} */
  const seen = new Map();
  for (const [name, typed] of new URLSearchParams(query)) {
    const value = typed.trim();
    const single = SINGLE.find((field) => field === name);
    if (name === "option") {
      if (value) draft.options.push(value);
    } else if (TRACKING.test(name) && !entry(catalogue.index.inputs, name)) {
      continue;
    } else if (seen.has(name) && seen.get(name) !== value) {
      draft.addressFaults.push(`It gives “${name}” twice, as “${seen.get(name)}” and “${value}”.`);
    } else if (single) {
      draft[single] = single === "from" || single === "to" ? value : value.toLowerCase();
    } else if (name === "example") {
      draft.examples = new Set(value.split(","));
    } else if (name === "usage" && value === "file") {
      draft.awaitsFile = true;
    } else if (name === POWER_FACTOR) {
      draft.powerFactor = value;
    } else if (isToolField(name)) {
      draft.tools.set(name, value);
    } else if (name.startsWith("price.")) {
      draft.prices.set(name.slice("price.".length), value);
    } else if (entry(catalogue.index.inputs, name)) {
      draft.inputs.set(name, value);
    } else {
      draft.addressFaults.push(`It gives “${name}”, which the estimator does not know.`);
    }
    if (!seen.has(name)) seen.set(name, value);
  }
  draft.beginFromAddress(seen.has("from"), seen.has("to"));
  return draft;
}

/**
 * @param {{utility: string, rate: string, service?: string} & Partial<Request>} estimate
 * @param {{examples?: string[], hasFile?: boolean, tools?: [string, string][]}} [form] What else the page holds.
 */
export function queryFor(estimate, { examples = [], hasFile = false, tools = [] } = {}) {
  const query = new URLSearchParams();
  for (const name of SINGLE) {
    const value = estimate[name];
    // A date that was cleared stays in the address, or it would come back as a default.
    if (value || (value === "" && (name === "from" || name === "to"))) query.set(name, value);
  }
  for (const option of estimate.options ?? []) query.append("option", option);
  for (const [name, value] of Object.entries(estimate.inputs ?? {})) query.set(name, value.trim());
  for (const [id, value] of Object.entries(estimate.prices ?? {})) query.set(`price.${id}`, value.trim());
  if (examples.length) query.set("example", examples.join(","));
  if (hasFile) query.set("usage", "file");
  for (const [name, value] of tools) if (value.trim()) query.set(name, value.trim());
  const text = query.toString();
  return text ? `?${text}` : "";
}

/** The address of the form as it stands. @param {Estimate} estimate */
export function queryOf({ draft, plans, request, file }) {
  const { utility, rate, service, place, own } = draft;
  if (plans) {
    const hasFile = Boolean(file.name) || draft.awaitsFile;
    const examples = Object.keys(request.inputs ?? {}).filter((name) => draft.examples.has(name));
    const estimate = { ...request, utility, rate, ...(hasFile && { from: undefined, to: undefined }) };
    return queryFor(estimate, {
      examples,
      hasFile,
      tools: [[POWER_FACTOR, draft.powerFactor], ...draft.tools],
    });
  }
  const dates = { from: own.from ? draft.from : undefined, to: own.to ? draft.to : undefined };
  const inputs = Object.fromEntries(
    [...draft.inputs].filter(([name, text]) => text && !draft.examples.has(name)),
  );
  return queryFor({
    utility,
    rate,
    place,
    ...dates,
    inputs,
    service: utility || service === "electricity" ? "" : service,
  });
}
