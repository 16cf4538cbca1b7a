/** Applies what the visitor types or picks to the draft. */

import { entry } from "../../../billing/lookup.js";
import { BILLED_NAMES, billedField } from "../check/amounts.js";
import { CYCLE_DAY, POWER_FACTOR, READ_DATES } from "../pricing/pricing.js";

/** @import { Draft } from "./draft.js" */

/** @typedef {{name: string, typed: string, unit?: string, checked?: boolean}} Edit */

const TOOL_FIELDS = [
  "scope",
  "any-dates",
  CYCLE_DAY,
  READ_DATES,
  ...Object.keys(BILLED_NAMES).map(billedField),
];

/** A field of the comparison, the bill check, the rate impact or the billing cycle. @param {string} name */
export const isToolField = (name) => TOOL_FIELDS.includes(name) || name.startsWith("impact.");

/** What was typed, less the field's own unit. Any other unit stays, to be refused. @param {string} typed @param {string} [unit] */
function withoutUnit(typed, unit) {
  const figure = typed.trim();
  return unit && figure.toLowerCase().endsWith(unit.toLowerCase())
    ? figure.slice(0, -unit.length).trim()
    : typed;
}

/** @param {Draft} draft @param {Edit} edit @returns {boolean} Whether it is part of the draft. */
export function applyEdit(draft, { name, typed: value, unit, checked }) {
  if (name === "place") draft.setPlace(value);
  else if (name === "service") draft.setService(value);
  else if (name === "local") draft.setRate(value.split("/")[0], value.split("/")[1]);
  else if (name === "utility") draft.chooseRate(value);
  else if (name === "rate") draft.chooseRate(draft.utility, value);
  else if (name === "variant") draft.setVariant(value);
  else if (name === "version") draft.setVersion(value);
  else if (name === "option")
    draft.options = [...draft.options.filter((key) => key !== value), ...(checked ? [value] : [])];
  else if (name === "from") draft.setDates(value, draft.to);
  else if (name === "to") draft.setDates(draft.from, value);
  else if (name === POWER_FACTOR) draft.powerFactor = value;
  else if (name === "supply") draft.setSupply(checked ? value : "");
  else if (name === "any-dates") draft.tools.set(name, checked ? value : "");
  else if (isToolField(name)) draft.tools.set(name, value);
  else if (name.startsWith("unit.price.")) draft.priceUnits.set(name.slice("unit.price.".length), value);
  else if (name.startsWith("price.")) draft.prices.set(name.slice("price.".length), value);
  else if (entry(draft.catalogue.index.inputs, name)) draft.setInput(name, withoutUnit(value, unit));
  else return false;
  return true;
}
