/** Reads a price as people type it: 0.0879, $0.0879, 8.79c, 1.55¢/kWh, $9.50/bill, 5%. */

import { RequestError } from "./errors.js";
import { exact, isZero, parseFigure } from "./exact.js";
import { entry } from "./lookup.js";

/** @import { Fraction } from "../../vendor/fraction.js" */

/** @typedef {{figure: Fraction, unit: string}} TypedPrice The unit is written as plans write it: ¢/kWh. */

export const AMOUNT = "$";
const TYPED = /^([-+\u2212]?) ?(\$?) ?([-+\u2212]?[0-9.][0-9., ]*)(\$|¢|%|cents?|c)? ?((?:\/|per ).*)?$/i;
const MEASURES = ["kWh", "MWh", "GJ", "kW", "kVA", "kVAr", "W", "fixture", "mantle", "km", "unit"];
const TIMES = ["day", "month", "year"];
const LONGEST = 60;
/** Dollars, above which no price on this measure has been seen. */
const CEILINGS = { kWh: "0.6", MWh: "600", GJ: "30" };

/** @param {string} unit */
export function partsOfUnit(unit) {
  const [currency, ...per] = unit.split("/");
  const time = TIMES.includes(per.at(-1) ?? "") ? (per.pop() ?? null) : null;
  return { currency, measure: per.at(0) ?? null, time, per: unit.slice(1) };
}

/** In dollars, or a percentage as a fraction. @param {TypedPrice} price */
export const valueOf = ({ figure, unit }) => (unit[0] === "$" ? figure : figure.div(100));

/** @param {TypedPrice} price */
export const isWholeCents = ({ figure, unit }) => unit[0] === "$" && figure.mul(100).d === 1n;

/** @param {TypedPrice} price */
export function isBeyondBelief(price) {
  const ceiling = entry(CEILINGS, price.unit.slice(2));
  return Boolean(ceiling && valueOf(price).abs().gt(exact(ceiling)));
}

/**
 * Dollars or cents alone are read as is plausible, or refused.
 * @param {string} id @param {string} typed @param {string | null} usual The unit of a bare figure.
 * @returns {TypedPrice}
 */
export function readPrice(id, typed, usual, isEnergy = false) {
  const [field, text] = [`price.${id}`, typed.trim().replace(/\s+/g, " ")];
  const found = text.length <= LONGEST ? TYPED.exec(text) : null;
  const figure = found && parseFigure(found[1] + found[3]);
  if (!found || !figure || (found[2] && found[4])) {
    throw new RequestError(field, "Enter a figure, such as 7.5, 1.55¢/kWh or $9.50/bill.");
  }
  const [sign, per] = [found[2] || found[4], found[5]];
  if (!sign) {
    if (per || !usual) throw new RequestError(field, "Give the whole unit, as in 1.55¢/kWh or $9.50/bill.");
    return { figure, unit: usual };
  }
  const currency = "$%".includes(sign) ? sign : "¢";
  if (per) return { figure, unit: readUnit(field, currency, per) };
  if (currency === "%") return { figure, unit: "%" };
  return withCurrencyOnly(field, text, { figure, unit: currency }, usual, isEnergy);
}

/** @param {string} field @param {string} currency @param {string} per */
function readUnit(field, currency, per) {
  const names = per
    .toLowerCase()
    .split(/\/|per /)
    .slice(1)
    .map((name) => name.trim());
  if (names.join() === "bill" && currency === "$") return AMOUNT;
  const parts = names.map(
    (name) => [...MEASURES, ...TIMES].find((known) => known.toLowerCase() === name) ?? "",
  );
  const measures = TIMES.includes(parts[parts.length - 1]) ? parts.slice(0, -1) : parts;
  if (measures.length > 1 || !measures.every((measure) => MEASURES.includes(measure))) {
    throw new RequestError(field, "That unit is unknown. Write it as in 1.55¢/kWh, $0.50/day or $9.50/bill.");
  }
  return [currency, ...parts].join("/");
}

/** @param {string} field @param {string} text @param {TypedPrice} amount @param {string | null} usual @param {boolean} isEnergy */
function withCurrencyOnly(field, text, amount, usual, isEnergy) {
  const per = usual && usual[0] !== "%" ? usual.slice(1) : "";
  if (!per) {
    if (isWholeCents(amount)) return amount;
    throw new RequestError(field, `Say what ${text} is charged on, as in ${text}/kWh.`);
  }
  const price = { figure: amount.figure, unit: amount.unit + per };
  if (!isWholeCents(amount)) return price;
  if (isBeyondBelief(price) || isZero(amount.figure)) return amount;
  if (isEnergy) return price;
  throw new RequestError(
    field,
    `${text} could be a price or an amount. Write ${text}${per} or ${text}/bill.`,
  );
}
