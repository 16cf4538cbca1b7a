/** What one series shows by itself: its unit, its form, and any reason that it cannot be use. */

import { DAY } from "../calendar.js";
import { asGas, isEnergy } from "../units.js";
import { apparentForm } from "./running-totals.js";

/** @import { Column, Form, Series } from "../types.js" */

const SCALED = /\b(thousands?|millions?)\b(?! watt)|\b0{3}s?\b|x ?1,?000/i;
const GRAIN_WORDS = { interval: /\bhourly\b/i, daily: /\bdaily\b/i, monthly: /\bmonthly\b/i };
const YEARLY = /\b(annual\w*|yearly|rolling|trailing|12.?months?)\b/i;

/** A rate is a price, unless it names a band and its figures vary as use does. @param {Series} series */
function isPrice({ heading, unit, clues, figures }) {
  if (!/\b(rate|tarif+)\b(?! ?\d)/i.test(heading)) return false;
  return (
    !unit ||
    !clues.partOf ||
    figures.every((figure) => figure < 1) ||
    new Set(figures).size * 2 <= figures.length
  );
}

/** @param {Series} series */
function namesAnotherYear({ heading, times }) {
  const year = /(?:^|\D)((?:19|20)\d\d)(?!\d)/.exec(
    heading.replace(/(first|next|over|above|to) \d+/i, ""),
  )?.[1];
  return Boolean(year) && !times.some((time) => new Date(time * 1000).getUTCFullYear() === Number(year));
}

/** Such as "Daily total" on each of a day's hours. @param {Series} series */
function namesAnotherLength({ heading, grain, seconds }) {
  if (YEARLY.test(heading)) return seconds < 300 * DAY;
  return Object.entries(GRAIN_WORDS).some(([named, word]) => named !== grain && word.test(heading));
}

/** @param {Series} series @param {Form} form */
function reasonAgainst(series, form) {
  const { clues, unit } = series;
  if (clues.measure) return "";
  if (clues.against) return clues.against;
  if (isPrice(series)) return "a price or a cost";
  if (series.statedForm) return "";
  if (namesAnotherYear(series)) return "another year's figure";
  const isAmount = form === "amount" && !clues.perDay && !clues.highest && (!unit || isEnergy(unit));
  return isAmount && namesAnotherLength(series) ? "for another length of time than its row" : "";
}

/** Null where the words around it put the heading's unit in doubt. @param {Series} series */
function unitOf({ unit, heading, clues, context }) {
  if (SCALED.test(heading)) return null;
  if (clues.service === "gas") return asGas(unit);
  return !clues.service && context.service === "gas" && unit?.base === "kWh" ? null : unit;
}

/** @param {Series} series @returns {Column} */
export function firstLook(series) {
  const { clues, grain, heading, statedForm } = series;
  // On a row for a month, a daily figure is an average.
  if (grain === "monthly" && !statedForm && GRAIN_WORDS.daily.test(heading) && !clues.highest)
    clues.perDay = true;
  const unit = unitOf(series);
  const canRun = !clues.measure && !clues.perDay && (!unit || isEnergy(unit) || unit.base.endsWith("h"));
  const form = statedForm ?? (canRun ? apparentForm(series) : "amount");
  return { series, unit, form, role: "unused", why: reasonAgainst(series, form) };
}
