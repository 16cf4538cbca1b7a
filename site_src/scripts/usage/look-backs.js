/** Carries peaks forward for ratchets. */

import { Span } from "../billing/days.js";
import { dayOf } from "../dates.js";
import { decimal, parseAmount } from "./exact.js";

/** @import { Period, SeasonalInputs } from "./types.js" */

const DAYS_IN_MONTH = 365.2425 / 12;
const DEMANDS = ["kw", "kva", "gj_day"];

/** @typedef {{name: string, source: string, months: number, season?: [string, string]}} LookBack */

/** @type {LookBack[]} */
const ALL_YEAR = ["kw", "kva"].flatMap((source) =>
  [12, 24, 36, 48, 60].map((months) => ({ name: `${source}_${months}m`, source, months })),
);

/**
 * An input with a season looks back one year, at the demand that its name begins with.
 * @param {SeasonalInputs} planInputs @returns {LookBack[]}
 */
function seasonalLookBacks(planInputs) {
  return Object.entries(planInputs).flatMap(([name, { kind, season }]) => {
    const source = DEMANDS.find((demand) => name.startsWith(`${demand}_`));
    return kind === "look-back" && season && source ? { name, source, months: 12, season } : [];
  });
}

/** A period belongs to the season of its first day. @param {Period} period @param {[string, string]} season */
const startsIn = ({ from }, season) => Span.of(from, from).inSeason(season).length > 0;

/** A period's middle, in months since 1970. Missing months still count as time gone by. @param {Period} period */
function position({ from, to }) {
  if (from.slice(0, 7) !== to.slice(0, 7)) return (dayOf(from) + dayOf(to) + 1) / 2 / DAYS_IN_MONTH;
  return (Number(from.slice(0, 4)) - 1970) * 12 + Number(from.slice(5, 7)) - 0.5;
}

/**
 * Adds each look-back: the highest demand in the earlier periods of its window.
 * @param {Period[]} periods In order.
 * @param {Record<string, string>} [earlier] Typed look-backs for the first period, such as `kw_12m`.
 *   Their month is unknown, so each counts for as long as the window reaches back before the file.
 * @param {SeasonalInputs} [planInputs]
 * @returns {Period[]}
 */
export function withLookBacks(periods, earlier = {}, planInputs = {}) {
  const lookBacks = [...ALL_YEAR, ...seasonalLookBacks(planInputs)];
  const positions = periods.map(position);
  const result = periods.map((period) => ({ ...period, inputs: { ...period.inputs } }));
  const typed = lookBacks
    .filter(({ name }) => earlier[name])
    .map((lookBack) => {
      const amount = parseAmount(earlier[lookBack.name]);
      if (amount === null || amount < 0n)
        throw new RangeError(`${lookBack.name} must be a number, zero or more.`);
      return { ...lookBack, amount };
    });
  const peaks = Object.fromEntries(
    DEMANDS.map((source) => [source, periods.map(({ inputs }) => parseAmount(inputs[source] ?? "") ?? -1n)]),
  );
  for (const { name, source, months, season } of lookBacks) {
    // The peak of the last 12 months is also within the last 24.
    const given = typed.filter(
      (other) => other.name === name || (other.source === source && other.months < months),
    );
    const own = peaks[source].map((peak, at) => (!season || startsIn(periods[at], season) ? peak : -1n));
    result.forEach(({ inputs }, at) => {
      const reach = positions[at] - months + 0.5;
      let highest = -1n;
      for (let before = at - 1; before >= 0 && positions[before] > reach; before--) {
        if (own[before] > highest) highest = own[before];
      }
      for (const { amount } of given) if (positions[0] - 1 > reach && amount > highest) highest = amount;
      if (highest >= 0n) inputs[name] = decimal(highest);
    });
  }
  return result;
}
