/** What a column can be, in the visitor's words. */

import { UNITS } from "../units.js";

/** @import { Form, Role } from "../types.js" */

/** @type {[Role, string][]} */
export const ROLES = [
  ["use", "Energy used"],
  ["on_peak", "On-peak energy used"],
  ["peak_share", "On-peak share of the use"],
  ["net", "Use less export"],
  ["both", "Use plus export"],
  ["export", "Energy exported"],
  ["demand", "Demand"],
  ["reactive", "Reactive power or energy"],
  ["power_factor", "Power factor"],
  ["opening", "Previous dial reading"],
  ["multiplier", "Multiplier"],
  ["contract", "Contract demand"],
  ["unused", "Not used"],
];

/** @type {[Form, string][]} */
export const FORMS = [
  ["amount", "The amount for its own row"],
  ["dial", "A meter dial: take the differences"],
  ["tally", "A running total that starts from zero"],
  ["per_day", "An average for each day"],
];

/** Those that are added together to make the use. @type {Role[]} */
export const USE_ROLES = ["use", "on_peak", "net", "both"];
/** @type {Role[]} */
export const ENERGY_ROLES = [...USE_ROLES, "peak_share", "export"];

const ENERGY_UNITS = ["kWh", "Wh", "MWh", "kW", "W", "GJ", "MJ", "m³", "kWh of gas"];
/** @type {Partial<Record<Role, string[]>>} */
const UNITS_OF = {
  ...Object.fromEntries(ENERGY_ROLES.map((role) => [role, ENERGY_UNITS])),
  demand: ["kW", "W", "MW", "kVA", "VA", "MVA", "kVAh"],
  reactive: ["kVARh", "VARh", "kVAR", "VAR"],
  contract: ["kW", "kVA", "GJ"],
};
/** @type {Record<string, string>} */
const HINTS = {
  kWh: "electricity",
  Wh: "electricity",
  MWh: "electricity",
  kW: "average power",
  W: "average power",
  GJ: "gas",
  MJ: "gas",
  "m³": "gas",
};

/** The units that suit a role, with the file's own if it is of their kind. @param {Role} role @param {string} [own] */
export function unitChoices(role, own = "") {
  const symbols = UNITS_OF[role] ?? [];
  const suits = !symbols.includes(own) && symbols.some((symbol) => UNITS[symbol].base === UNITS[own]?.base);
  return [...symbols, ...(suits ? [own] : [])].map((symbol) => [
    symbol,
    ENERGY_ROLES.includes(role) && HINTS[symbol] ? `${symbol} (${HINTS[symbol]})` : symbol,
  ]);
}
