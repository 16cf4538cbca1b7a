/** Applies what the visitor types or picks to the draft. */

import { entry } from "../../../billing/lookup.js";
import { POWER_FACTOR } from "../pricing/pricing.js";

/** @import { Draft } from "./draft.js" */

/** @typedef {{name: string, typed: string, unit?: string, checked?: boolean}} Edit */

/** What was typed, less the field's own unit. Any other unit stays, to be refused. @param {string} value @param {string} [unit] */
function withoutUnit(value, unit) {
  if (!unit) return value;
  let figure = value.trim();
  if (unit[0] === "$") figure = figure.replace(/^([-−]?)\s*\$/, "$1");
  const endings = /^[$¢%]/.test(unit) ? [unit, unit.slice(1), unit[0]] : [unit];
  const ending = endings.find((text) => text && figure.toLowerCase().endsWith(text.toLowerCase())) ?? "";
  figure = figure.slice(0, figure.length - ending.length).trim();
  return figure === value.trim() ? value : figure;
}

/** @param {Draft} draft @param {Edit} edit @returns {boolean} Whether it is part of the draft. */
export function applyEdit(draft, { name, typed, unit, checked }) {
  const value = withoutUnit(typed, unit);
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
  else if (name.startsWith("price.")) draft.prices.set(name.slice("price.".length), value);
  else if (entry(draft.catalogue.index.inputs, name)) draft.setInput(name, value);
  else return name === "scope" || name === "any-dates";
  return true;
}
