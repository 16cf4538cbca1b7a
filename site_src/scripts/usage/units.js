/** The units that files use, and how each becomes one that tariffs use. */

/**
 * @typedef {object} Unit
 * @property {string} symbol
 * @property {"kWh" | "kVAh" | "kW" | "kVA" | "GJ" | "m³"} base
 * @property {number} power One of this unit is ten to this power of its base.
 */

/** @type {[string, Unit["base"], number, RegExp][]} */
const SPELLINGS = [
  ["kWh", "kWh", 0, /\b(k ?w ?h(rs?|s|ours?)?|kilo ?watt ?hours?)\b/],
  ["MWh", "kWh", 3, /\b(m ?wh|mega ?watt ?hours?)\b/],
  ["Wh", "kWh", -3, /\b(wh|watt ?hours?)\b/],
  ["kVAh", "kVAh", 0, /\bk ?va ?h\b/],
  ["VAh", "kVAh", -3, /\bvah\b/],
  ["kVA", "kVA", 0, /\bk ?va\b/],
  ["MVA", "kVA", 3, /\bm ?va\b/],
  ["VA", "kVA", -3, /\bva\b/],
  ["kW", "kW", 0, /\b(k ?w|kilo ?watts?)\b/],
  ["MW", "kW", 3, /\b(m ?w|mega ?watts?)\b/],
  ["W", "kW", -3, /\b(w|watts?)$/],
  ["GJ", "GJ", 0, /\b(gjs?|giga ?joules?)\b/],
  ["MJ", "GJ", -3, /\b(mj|mega ?joules?)\b/],
  ["J", "GJ", -9, /\bjoules?\b/],
  ["m³", "m³", 0, /\b(m ?3|cubic met(re|er)s?|cu m)\b/],
];

/** @type {Record<string, Unit>} */
export const UNITS = Object.fromEntries(
  SPELLINGS.map(([symbol, base, power]) => [symbol, { symbol, base, power }]),
);

/** Units of use that no Alberta tariff bills in. */
export const FOREIGN_UNIT = /\b(therms?|ccf|mcf|ft3|cubic feet|(mm)?btu|gallons?|lit(re|er)s?|e3m3)\b/;

/** A heading in lower case, without accents or punctuation. @param {string} text */
export function words(text) {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([a-z]{2})(?=[A-Z])/g, "$1 ")
    .toLowerCase()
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
export const isEnergy = (unit) => !unit || ["kWh", "GJ", "m³"].includes(unit.base);
