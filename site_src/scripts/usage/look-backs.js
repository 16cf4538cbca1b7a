/** Carries peaks forward for ratchets. */

import { dayOf } from "../dates.js";
import { decimal, parseAmount } from "./exact.js";

/** @import { Period } from "./types.js" */

const DAYS_IN_MONTH = 365.2425 / 12;

/** @param {Period} period */
const isWinter = ({ from }) => [11, 12, 1, 2, 3].includes(Number(from.slice(5, 7)));

/** @type {{name: string, source: string, months: number, counts?: (period: Period) => boolean}[]} */
const LOOK_BACKS = [
  ...["kw", "kva"].flatMap((source) =>
    [12, 24, 36, 48, 60].map((months) => ({ name: `${source}_${months}m`, source, months })),
  ),
  { name: "gj_day_winter", source: "gj_day", months: 12, counts: isWinter },
  { name: "gj_day_summer", source: "gj_day", months: 12, counts: (period) => !isWinter(period) },
];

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
 * @returns {Period[]}
 */
export function withLookBacks(periods, earlier = {}) {
  const positions = periods.map(position);
  const result = periods.map((period) => ({ ...period, inputs: { ...period.inputs } }));
  const typed = LOOK_BACKS.filter(({ name }) => earlier[name]).map((lookBack) => {
    const amount = parseAmount(earlier[lookBack.name]);
    if (amount === null || amount < 0n)
      throw new RangeError(`${lookBack.name} must be a number, zero or more.`);
    return { ...lookBack, amount };
  });
  const peaks = Object.fromEntries(
    ["kw", "kva", "gj_day"].map((source) => [
      source,
      periods.map(({ inputs }) => parseAmount(inputs[source] ?? "") ?? -1n),
    ]),
  );
  for (const { name, source, months, counts } of LOOK_BACKS) {
    // The peak of the last 12 months is also within the last 24.
    const given = typed.filter(
      (other) => other.name === name || (other.source === source && other.months < months),
    );
    const own = peaks[source].map((peak, at) => (!counts || counts(periods[at]) ? peak : -1n));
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
