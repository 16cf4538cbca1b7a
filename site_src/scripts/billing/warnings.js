/** Reasons to doubt a bill that could be worked out: its size, an untested ratchet, a mistyped price. */

import { longDate } from "../dates.js";
import { limitsPassed, sizeOf } from "./eligibility.js";
import { ZERO, exact, grouped, isZero, money } from "./exact.js";
import { CREDIT, sumOf } from "./extras.js";
import { sameWindow } from "./history.js";
import { remark } from "./ledger.js";
import { entry, unique } from "./lookup.js";
import { ownPriceText } from "./priced.js";
import { AMOUNT, isBeyondBelief, isWholeCents, valueOf } from "./typed-prices.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Account } from "./ledger.js" */
/** @import { TypedPrice } from "./typed-prices.js" */
/** @import { Line, Missing, Plan } from "./types.js" */

const LIMIT_UNITS = { kw: "kW", kva: "kVA", kwh_month: "kWh a month", gj_year: "GJ a year" };
const LIMIT_INPUTS = { kwh_month: "kwh", gj_year: "gj" };
/** Dollars, below which energy has not been sold, and above which no rider has been set. */
const ENERGY_FLOORS = { kWh: "0.01", MWh: "10", GJ: "0.25" };
const RIDER_CEILINGS = { kWh: "0.1", MWh: "100" };
const [HIGHEST_TAX, HIGHEST_PERCENT] = [15, 50];

/** @param {Plan} plan @param {Map<string, Fraction>} inputs @param {Span} period */
export function limitWarnings({ rate: { limits } }, inputs, period) {
  if (!Object.keys(limits).length) return [];
  const size = sizeOf(inputs, period.count("month"));
  return limitsPassed(limits, size).map(({ measure, bound, limit }) => {
    const meant = `This rate's limit is ${bound.replace("_", " ")} ${grouped(exact(limit), 3)} ${entry(LIMIT_UNITS, measure)}`;
    const found = `this use comes to ${grouped(size[measure] ?? ZERO, 1)}`;
    const message = `${meant}, and ${found}. The site may belong on another rate.`;
    return remark("limit", message, entry(LIMIT_INPUTS, measure) ?? measure);
  });
}

/** Call it before the period is recorded in the history. @param {Account} account @param {Map<string, Fraction>} typed */
export function ratchetWarnings(
  { segment: { plan, schedule, options }, quantities: { values }, period, ledger },
  typed,
) {
  const known = plan.inputs;
  const used = unique([schedule, ...options].flatMap((part) => part.inputs));
  const peaks = used.filter((name) => values.has(name) && known[name].look_back?.is_peak);
  const alike = (/** @type {string} */ name) =>
    peaks.filter((other) => sameWindow(known[name], known[other]));
  const doubtful = peaks.filter((name) => !alike(name).some((other) => typed.has(other)));
  const untested = doubtful.filter((name) => alike(name).every((other) => !values.get(other)));
  if (untested.length) {
    const named = untested.join(" or ");
    const message = `The ratchet was not tested, for want of an earlier peak (${named}). The real bill may be higher.`;
    return [remark("ratchet", message, untested[0])];
  }
  for (const name of doubtful) {
    const first = ledger.history.knownSince(period, name, known);
    if (!first) continue;
    const tested = `The ratchet was tested only on peaks since ${longDate(first.start)}.`;
    return [remark("ratchet", `${tested} An earlier peak (${name}) may raise the bill.`, name)];
  }
  return [];
}

/** @param {Map<string, Fraction>} inputs @param {Line[]} extras @param {Missing[]} missing */
export function exportWarnings(inputs, extras, missing) {
  if (isZero(inputs.get("kwh_exported") ?? ZERO) || [...extras, ...missing].some(({ id }) => id === CREDIT))
    return [];
  const message =
    "Exports earn a credit from the retailer, which is left out. Give the energy price to include it.";
  return [remark("export", message, "price.energy")];
}

/** @param {Map<string, TypedPrice>} prices @param {Line[]} lines @param {Line[]} extras @param {string[]} energyIds */
export function priceWarnings(prices, lines, extras, energyIds) {
  return [...prices].flatMap(([id, price]) => {
    const own = [...lines, ...extras].filter((line) => line.own && line.id === id);
    const isRider = ["rider", "municipal"].includes(own[0]?.group);
    const isEnergy = ["energy", CREDIT, ...energyIds].includes(id) || !own.length;
    let doubt = doubtAbout(id, price, isEnergy, isRider);
    if (!doubt && !isEnergy && (isRider || id === "retailer-fee")) {
      const [rest, amount] = [sumOf(lines.filter((line) => !line.own)), sumOf(own).abs()];
      if (rest.gt(ZERO) && amount.gt(rest))
        doubt = `comes to $${money(amount)}, more than the rest of delivery`;
    }
    return doubt
      ? remark(
          "price",
          `Check ${own[0]?.name ?? id}: ${ownPriceText(price.figure, price.unit)} ${doubt}.`,
          `price.${id}`,
        )
      : [];
  });
}

/** @param {string} id @param {TypedPrice} price @param {boolean} isEnergy @param {boolean} isRider */
function doubtAbout(id, price, isEnergy, isRider) {
  const { figure, unit } = price;
  const [size, per] = [valueOf(price).abs(), unit.slice(2)];
  if (unit[0] === "%") {
    if (id === "gst" && (figure.d > 1n || figure.gt(HIGHEST_TAX)))
      return "is no rate of GST. For an amount, write it with $";
    return figure.abs().gt(HIGHEST_PERCENT)
      ? "is a very high percentage. For an amount, write it with $"
      : null;
  }
  if (unit === AMOUNT)
    return isWholeCents(price) ? null : "is taken as an amount. For a price, add its unit, such as /kWh";
  const ceiling = isRider && !isEnergy ? entry(RIDER_CEILINGS, per) : undefined;
  if (isBeyondBelief(price) || (ceiling && size.gt(exact(ceiling)))) {
    return "is far above any usual price. For an amount, write it as in $9.50/bill";
  }
  const isLow = isEnergy && !isZero(size) && size.lt(exact(entry(ENERGY_FLOORS, per) ?? "0"));
  return isLow ? "is far below any usual price. For dollars, write it with $" : null;
}
