/** The checks that turn a request, as typed, into figures. */

import { dayOf, isoOf } from "../dates.js";
import { Span, Usage } from "./days.js";
import { RequestError } from "./errors.js";
import { ZERO, decimalText, exact, parseFigure } from "./exact.js";
import { entry } from "./lookup.js";
import { withEnergyTotals } from "./quantities.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Input, Request } from "./types.js" */

const MAX_PERIOD_DAYS = 3660;

/** @param {Request} request */
export function checkChoices({ supply, assume }) {
  if (supply && supply !== "default") throw new RequestError("supply", "The supply can only be “default”.");
  if (assume && assume !== "last-known")
    throw new RequestError("assume", "Only “last-known” can be assumed.");
}

/** @param {string} field @param {string} typed */
export function readDay(field, typed) {
  const text = typed.trim();
  if (!text) throw new RequestError(field, "Enter a whole date: year, month and day.");
  const day = /^[0-9]{4}-[0-9]{2}-[0-9]{2}$/.test(text) ? dayOf(text) : NaN;
  if (Number.isNaN(day) || isoOf(day) !== text) {
    throw new RequestError(field, `“${text}” is not a day in the calendar, written as YYYY-MM-DD.`);
  }
  if (text < "1900" || text >= "2200") throw new RequestError(field, "Enter a year from 1900 to 2199.");
  return day;
}

/** @param {Pick<Request, "from" | "to">} request */
export function readPeriod(request) {
  const period = new Span(readDay("from", request.from), readDay("to", request.to));
  if (!period.days) throw new RequestError("to", "The last day cannot be before the first.");
  if (period.days > MAX_PERIOD_DAYS) throw new RequestError("to", "One bill can cover ten years at most.");
  return period;
}

/** @param {string} field @param {string} text */
export function readFigure(field, text) {
  const value = parseFigure(text);
  if (!value) throw new RequestError(field, "Enter a number, such as 1,200 or 7.5.");
  if (value.lt(ZERO)) throw new RequestError(field, "This cannot be negative.");
  return value;
}

/** @param {Request} request @param {Record<string, Input>} known */
export function readInputs(request, known) {
  /** @type {Map<string, Fraction>} */
  const given = new Map();
  for (const [name, input] of Object.entries(known)) if (input.default) given.set(name, exact(input.default));
  for (const [name, text] of Object.entries(request.inputs ?? {})) {
    if (!entry(known, name)) throw new RequestError(name, `No rate takes a figure called “${name}”.`);
    given.set(name, readFigure(name, text));
  }
  const inputs = withEnergyTotals(given);
  const [total, on, off] = ["kwh", "kwh_on_peak", "kwh_off_peak"].map((name) => inputs.get(name));
  if (total && on && off && (on.lt(ZERO) || off.lt(ZERO) || !on.add(off).equals(total))) {
    const message = `On-peak and off-peak energy must add up to the total of ${decimalText(total)} kWh.`;
    throw new RequestError("kwh", message);
  }
  const [exported, exportedOnPeak] = [inputs.get("kwh_exported"), inputs.get("kwh_exported_on_peak")];
  if (exported && exportedOnPeak?.gt(exported)) {
    throw new RequestError("kwh_exported_on_peak", "On-peak exports cannot be more than all exports.");
  }
  return inputs;
}

/** @param {Request} request @param {Span} period @param {Record<string, Input>} known */
export function readUsage(request, period, known) {
  const daily = Object.entries(request.daily ?? {});
  for (const [name, readings] of daily) {
    if (entry(known, name)?.kind !== "energy") {
      throw new RequestError(name, `Daily readings must be of energy, not “${name}”.`);
    }
    if (readings.length !== period.days) {
      throw new RequestError(name, `There are ${readings.length} daily readings for ${period.days} days.`);
    }
  }
  const read = daily.map(
    ([name, readings]) =>
      /** @type {const} */ ([name, readings.map((text) => readFigure(name, String(text)))]),
  );
  return new Usage(period, new Map(read));
}
