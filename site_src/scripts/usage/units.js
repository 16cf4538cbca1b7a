/** The units that files use, and how each becomes one that tariffs use. */

/** @typedef {"kWh" | "kVAh" | "kVARh" | "kW" | "kVA" | "kVAR" | "GJ" | "m³"} Base */
/** @typedef {{symbol: string, base: Base, size: import("./exact.js").Ratio}} Unit `size` is one of it, in its base. */

/** @type {[string, Base, number, RegExp][]} */
const SPELLINGS = [
  ["kWh", "kWh", 0, /\b(k ?w ?h(rs?|s|ours?)?|kilo ?watt ?hours?)\b/],
  ["MWh", "kWh", 3, /\b(m ?wh|mega ?watt ?hours?)\b/],
  ["Wh", "kWh", -3, /\b(wh|watt ?hours?)\b/],
  ["kVARh", "kVARh", 0, /\bk ?va ?r ?h(rs?|s)?\b/],
  ["VARh", "kVARh", -3, /\bva ?rh\b/],
  ["kVAR", "kVAR", 0, /\bk ?va ?rs?\b/],
  ["VAR", "kVAR", -3, /\bvars?$/],
  ["kVAh", "kVAh", 0, /\bk ?va ?h\b/],
  ["VAh", "kVAh", -3, /\bvah\b/],
  ["kVA", "kVA", 0, /\bk ?va\b/],
  ["MVA", "kVA", 3, /\bm ?va\b/],
  ["VA", "kVA", -3, /\bva\b/],
  ["kW", "kW", 0, /\b(k ?w|kilo ?watts?)\b/],
  ["MW", "kW", 3, /\b(m ?w|mega ?watts?)\b/],
  ["W", "kW", -3, /\b(w|watts?)$|\bwattage\b/],
  ["GJ", "GJ", 0, /\b(gjs?|giga ?joules?)\b/],
  ["MJ", "GJ", -3, /\b(mj|mega ?joules?)\b/],
  ["J", "GJ", -9, /\bjoules?\b/],
  ["m³", "m³", 0, /\b(m ?3|cubic met(re|er)s?|cu m)\b/],
];

/** @type {Unit[]} */
const SPELLED = SPELLINGS.map(([symbol, base, power]) => {
  const scale = 10n ** BigInt(Math.abs(power));
  return { symbol, base, size: power < 0 ? [1n, scale] : [scale, 1n] };
});
const JOULES_IN_A_WATT_HOUR = 3600n;
/** @type {Unit[]} Some meters give gas by its energy in watt-hours. */
const OF_GAS = SPELLED.filter(({ base }) => base === "kWh").map(({ symbol, size }) => ({
  symbol: `${symbol} of gas`,
  base: "GJ",
  size: [size[0] * JOULES_IN_A_WATT_HOUR, size[1] * 10n ** 6n],
}));

/** @type {Record<string, Unit>} */
export const UNITS = Object.fromEntries([...SPELLED, ...OF_GAS].map((unit) => [unit.symbol, unit]));

/** Units of use that no Alberta tariff bills in. */
export const FOREIGN_UNIT = /\b(therms?|ccf|mcf|ft3|cubic feet|(mm)?btu|gallons?|lit(re|er)s?|e3m3)\b/;

/** A heading in lower case, without accents or punctuation. @param {string} text */
export function words(text) {
  const unaccented = /[^ -~]/.test(text) ? text.normalize("NFKD").replace(/\p{M}/gu, "") : text;
  return unaccented
    .replace(/([a-z]{2})(?=[A-Z])/g, "$1 ")
    .toLowerCase()
    .replace(/([a-z]{3})(?=\d)/g, "$1 ")
    .replace(/[^a-z0-9$¢%°]+/g, " ")
    .trim();
}

/** @param {string} text @returns {Unit | null} */
export function unitIn(text) {
  const plain = words(text);
  const found = SPELLINGS.find(([, , , pattern]) => pattern.test(plain));
  return found ? UNITS[found[0]] : null;
}

/** @param {Unit | null} unit */
export const isGas = (unit) => unit?.base === "GJ" || unit?.base === "m³";

/** @param {Unit | null} unit */
export const isEnergy = (unit) => unit?.base === "kWh" || isGas(unit);

/** @param {Unit | null} unit */
export const asGas = (unit) => UNITS[`${unit?.symbol} of gas`] ?? unit;

/** @param {Unit | null} unit Near enough to compare columns. */
export const sizeOf = (unit) => (unit ? Number(unit.size[0]) / Number(unit.size[1]) : 1);
