/** The unit of a column whose heading gives none. */

import { DAY, HOUR } from "../calendar.js";
import { UNITS, isEnergy, isGas, sizeOf } from "../units.js";
import { averagePower, differenced, isRunning, matchesDailyAverage, nearly, rowsAgree } from "./figures.js";

/** @import { Column } from "../types.js" */
/** @import { Unit } from "../units.js" */

/** Beyond these average powers, figures could as well be in Wh or MWh. */
const [LEAST_KW, MOST_KW_OF_A_HOME, MOST_KW] = [0.02, 20, 100];
/** Above this, figures beside a price per GJ could as well be in m³. */
const MOST_GJ_A_DAY = 1.3;

/** A unit that arithmetic proves. @param {Column} column @param {Column} other */
function provenBy({ series }, other) {
  const { unit, series: sibling } = other;
  if (unit?.base === "kW" && sibling.grain === "interval") {
    return rowsAgree(series, sibling, (amount, power) =>
      nearly(amount, (power * sizeOf(unit) * series.seconds) / HOUR, 0.02),
    )
      ? UNITS.kWh
      : null;
  }
  if (!isEnergy(unit)) return null;
  if (sibling.clues.perDay) return matchesDailyAverage(series, sibling) ? unit : null;
  return isRunning(other) && rowsAgree(series, differenced(sibling), nearly) ? unit : null;
}

/** @param {Column} column @param {Column[]} all @returns {Unit | null} */
export function evidentUnit(column, all) {
  const { clues, context, titleUnit, preview, grain, seconds } = column.series;
  // The heading has a unit, and something has put it in doubt.
  if (column.series.unit) return null;
  const siblings = all.filter(
    (other) => other !== column && other.series.preview === preview && other.series.unit,
  );
  const proven = siblings.map((other) => provenBy(column, other)).find(Boolean);
  if (proven) return proven;
  const isUse = clues.saysUse || clues.flow === "import" || Boolean(clues.partOf) || isRunning(column);
  const service = clues.service ?? context.service;
  const suits = (/** @type {Unit} */ unit) => !service || isGas(unit) === (service === "gas");
  if (titleUnit && (isUse || clues.plain) && suits(titleUnit)) return titleUnit;
  if (!isUse) return null;

  // A price per kWh, or last year's kWh, names the unit. The size of the figures must agree.
  const named = new Set(
    siblings.flatMap(({ series: { unit } }) => (unit && isEnergy(unit) && suits(unit) ? unit : [])),
  );
  const power = averagePower(column);
  const isPowerOrEnergy =
    grain === "interval" &&
    seconds !== HOUR &&
    !isRunning(column) &&
    !/us(e|age)|consum|energy/i.test(column.series.heading);
  if (named.size > 1 || isPowerOrEnergy) return null;
  if (named.has(UNITS.GJ)) return (power * DAY) / HOUR <= MOST_GJ_A_DAY ? UNITS.GJ : null;
  const most = named.has(UNITS.kWh)
    ? MOST_KW
    : !named.size && service === "electricity"
      ? MOST_KW_OF_A_HOME
      : 0;
  return power >= LEAST_KW && power <= most ? UNITS.kWh : null;
}
