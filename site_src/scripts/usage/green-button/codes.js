/** What the codes of a Green Button ReadingType mean. The numbers are those of the ESPI schema. */

import { cluesIn } from "../meaning/wording.js";
import { UNITS, asGas } from "../units.js";

/** @import { Clues } from "../types.js" */

/** @type {Record<string, string>} */
const UNIT_CODES = {
  31: "J",
  38: "W",
  42: "m³",
  61: "VA",
  63: "VAR",
  71: "VAh",
  72: "Wh",
  73: "VARh",
  166: "m³",
  167: "m³",
};
/** @type {Record<string, string>} */
const FOREIGN_UNIT_CODES = {
  119: "cubic feet",
  120: "cubic feet",
  128: "US gallons",
  132: "BTU",
  134: "litres",
  169: "therms",
};
const POWER_FACTOR_UNITS = ["65", "153"];
/** Quadrants 1 and 4 are forward, and 2 and 3 reverse. A total adds both ways. @type {Record<string, Clues["flow"]>} */
const FLOWS = {
  0: "use",
  1: "import",
  8: "import",
  4: "net",
  10: "export",
  19: "export",
  20: "both",
  21: "both",
};
/** Lagging, quadrants 1 and 2, and quadrant 1. */
const REACTIVE_FLOWS = ["2", "5", "15"];
const FLOW_NAMES = {
  use: "",
  import: "",
  net: "net",
  export: "received",
  both: "both ways",
  generation: "",
  production: "",
};
const NATURAL_GAS = "7";
/** None, electricity at secondary, primary and transmission voltage, and gas. */
const COMMODITIES = ["0", "1", "2", "26", NATURAL_GAS];
const [ELECTRIC_SERVICE, GAS_SERVICE] = ["0", "1"];
/** Bulk, continuous cumulative, cumulative, summation, latching and bounded. */
const REGISTERS = ["1", "2", "3", "9", "13", "14"];
/** None, average, maximum, normal and sum. The rest are minimums, runners-up, thresholds and nominal figures. */
const MEASURED = ["0", "2", "8", "12", "26"];
const [AVERAGE, MAXIMUM, MINIMUM] = ["2", "8", "9"];
/** Phases A, B and C, and a home's two legs, each alone or to neutral. @type {Record<string, string>} */
const LEGS = {
  128: "A",
  129: "A",
  64: "B",
  65: "B",
  32: "C",
  33: "C",
  512: "1",
  528: "1",
  256: "2",
  272: "2",
};
const NEUTRAL = "16";
/** From a reference day, by interpolation, and questionable. */
export const ESTIMATED = /\b(8|9|10)\b/;
/** Projected, and normalized for weather. */
export const NEVER_MEASURED = /\b(12|15)\b/;

/**
 * @param {Record<string, string>} codes A ReadingType's. @param {string} title
 * @param {string | undefined} serviceKind Its UsagePoint's.
 */
export function meaningOf(codes, title, serviceKind = ELECTRIC_SERVICE) {
  const {
    uom,
    commodity = "0",
    flowDirection = "0",
    dataQualifier = "0",
    tou = "0",
    consumptionTier = "0",
    phase = "0",
  } = codes;
  const stated = UNITS[UNIT_CODES[uom]] ?? null;
  const isGas = commodity === NATURAL_GAS || serviceKind === GAS_SERVICE;
  const unit = isGas ? asGas(stated) : stated;
  const isFactor = POWER_FACTOR_UNITS.includes(uom);
  const flow =
    FLOWS[flowDirection] ??
    ((isFactor || unit?.base.startsWith("kVAR")) && REACTIVE_FLOWS.includes(flowDirection) ? "use" : null);
  const isRegister = REGISTERS.includes(codes.accumulationBehaviour);
  let against = "";
  if (!COMMODITIES.includes(commodity) || ![ELECTRIC_SERVICE, GAS_SERVICE].includes(serviceKind))
    against = "not electricity or natural gas";
  else if (uom && !unit && !isFactor)
    against = `in ${FOREIGN_UNIT_CODES[uom] ?? `unit code ${uom}`}, which no Alberta tariff uses`;
  else if (!flow) against = `for flow direction ${flowDirection}`;
  else if (!MEASURED.includes(dataQualifier))
    against = dataQualifier === MINIMUM ? "a lowest figure" : "not the measured use or peak";
  else if (phase === NEUTRAL) against = "for the neutral wire";
  const parts = Object.entries({ band: tou, tier: consumptionTier, phase: LEGS[phase] ?? "0" }).filter(
    ([, code]) => code !== "0",
  );
  /** @type {Clues} */
  const clues = {
    ...cluesIn(""),
    against,
    flow: flow ?? "use",
    measure: isFactor ? "power_factor" : null,
    service: isGas ? "gas" : null,
    saysUse: true,
    // Each utility numbers its own bands, so only a title can say which is on peak.
    band: parts.length ? cluesIn(title).band : null,
    partOf: parts.map(([kind]) => kind).join() || null,
    part: parts.join(),
    whole: !parts.length,
    average: dataQualifier === AVERAGE && unit?.base !== "kWh",
    highest: dataQualifier === MAXIMUM,
  };
  const details = [
    FLOW_NAMES[clues.flow],
    isRegister && "register",
    clues.highest && "maximum",
    dataQualifier === MINIMUM && "minimum",
    ...parts.map((part) => part.join(" ")),
  ];
  return {
    unit,
    clues,
    isRegister,
    name: [title || "Readings", stated?.symbol, ...details].filter(Boolean).join(", "),
  };
}
