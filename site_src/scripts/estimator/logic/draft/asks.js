/** Works out which figures a rate asks for, and which of them are rare enough to fold away. */

import { needsOf } from "../../../billing/evaluate.js";
import { entry, unique } from "../../../billing/lookup.js";

/** @import { Input, Option, Schedule } from "../../../billing/types.js" */
/** @import { FullPlan } from "./catalogue.js" */

/** @typedef {{variant: string, schedule: Schedule, options: Option[]}} Part One version, as chosen. */
/** @typedef {Input & {name: string, rare: boolean, optional: boolean}} Ask */

const TIME_OF_USE = ["kwh_on_peak", "kwh_off_peak"];
const ELECTRIC_ENERGY = ["kwh", ...TIME_OF_USE];
const EXPORTED = "kwh_exported";
const MEASURED = ["energy", "demand", "count"];
const KINDS_IN_ORDER = [...MEASURED, "look-back", "contract", "equipment"];

/** @param {FullPlan[]} plans @param {{variant: string, options: string[]}} chosen @returns {Part[]} */
export function partsOf(plans, chosen) {
  return plans.flatMap(({ rate }) => {
    const variant = chosen.variant || rate.default_variant || "";
    const schedule = entry(rate.variants, variant);
    if (!schedule) return [];
    return {
      variant,
      schedule,
      options: chosen.options.flatMap((key) => entry(schedule.options, key) ?? []),
    };
  });
}

/** Whether a default retailer's energy price is held for them. @param {Part[]} parts */
export const hasSupply = (parts) =>
  parts.some(({ schedule }) => schedule.supply.some(({ id, missing }) => id === "energy" && !missing));

/** @param {string} name */
export const isExport = (name) => name.startsWith(EXPORTED);

/** Whether it is part of the use that a bill prints. @param {string} name @param {Record<string, Input>} known */
export const isMeasured = (name, known) => MEASURED.includes(known[name].kind) && !isExport(name);

/** @param {Part[]} parts @param {boolean} [withKin] Add the inputs that those used can be worked out from. */
export function inputsUsed(parts, withKin = false) {
  const names = parts.flatMap(({ schedule, options }) =>
    [schedule, ...options].flatMap((part) => part.inputs),
  );
  const electric = withKin && names.some((name) => ELECTRIC_ENERGY.includes(name));
  return unique([...names, ...(electric ? ELECTRIC_ENERGY : [])]);
}

/**
 * @param {Part[]} parts @param {Record<string, Input>} known
 * @param {(name: string) => boolean} isGiven @param {string[]} [also] Inputs that something else needs.
 * @returns {Ask[]}
 */
export function asksOf(parts, known, isGiven, also = []) {
  const needs = [...parts.flatMap(needsOf), ...also.map((name) => [name])];
  let names = unique([...inputsUsed(parts), ...also]);
  // Any two of total, on-peak and off-peak energy give the third.
  if (TIME_OF_USE.every((name) => names.includes(name))) {
    names = [...(isGiven("kwh") ? ["kwh"] : []), ...names.filter((name) => name !== "kwh")];
  } else if (TIME_OF_USE.some((name) => names.includes(name))) {
    names = unique([...names, ...ELECTRIC_ENERGY.filter(isGiven)]);
  } else if (names.includes("kwh") && !isGiven("kwh") && TIME_OF_USE.every(isGiven)) {
    names = [...names, ...TIME_OF_USE];
  }
  if (parts.length && names.some((name) => ELECTRIC_ENERGY.includes(name)))
    names = unique([...names, EXPORTED]);

  return names
    .map((name) => ({
      ...known[name],
      name,
      rare: !isMeasured(name, known) && !needs.some((need) => need[0] === name),
      optional: !needs.some((need) => need.includes(name)) && !ELECTRIC_ENERGY.includes(name),
    }))
    .sort((a, b) => KINDS_IN_ORDER.indexOf(a.kind) - KINDS_IN_ORDER.indexOf(b.kind));
}

/** The sample month's figures for the fields that are in plain view. @param {FullPlan} plan @param {Part} part */
export function exampleUse(plan, part) {
  const shown = asksOf([part], plan.inputs, () => false).filter((ask) => !ask.rare);
  return Object.entries(plan.about.samples[part.variant]).filter(([name]) =>
    shown.some((ask) => ask.name === name),
  );
}
