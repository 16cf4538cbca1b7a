/** Spans of days, and how prices and use fall over them. */

import { calendarOf, dayOf, firstOfMonth, isoOf, longDate } from "../dates.js";
import { ONE, ZERO, isZero, ratio, sum } from "./exact.js";

/** @import { Fraction } from "../../vendor/fraction.js" */

export const DAYS_IN_MONTH = 365.2425 / 12;

/**
 * The same day of another month, or that month's last.
 * @param {number} day @param {number} months @param {number} [dayOfMonth]
 */
export function addMonths(day, months, dayOfMonth) {
  const { year, month, date } = calendarOf(day);
  const lastDay = firstOfMonth(year, month + months + 1) - 1;
  return Math.min(firstOfMonth(year, month + months) + (dayOfMonth ?? date) - 1, lastDay);
}

/** A season may wrap past the new year. @param {number} day @param {[string, string]} season */
export function isInSeason(day, [first, last]) {
  const monthDay = isoOf(day).slice(5);
  const [begun, unfinished] = [first <= monthDay, monthDay <= last];
  return first <= last ? begun && unfinished : begun || unfinished;
}

/** Both days are included. */
export class Span {
  /** @param {number} start @param {number} until */
  constructor(start, until) {
    this.start = start;
    this.until = until;
    this.days = Math.max(0, until - start + 1);
  }

  /** @param {string} start @param {string} until */
  static of(start, until) {
    return new Span(dayOf(start), dayOf(until));
  }

  /** @param {Span} other */
  overlap(other) {
    return new Span(Math.max(this.start, other.start), Math.min(this.until, other.until));
  }

  /** @param {number} day */
  has(day) {
    return this.start <= day && day <= this.until;
  }

  /** @param {Span} other */
  covers(other) {
    return this.start <= other.start && other.until <= this.until;
  }

  toString() {
    return longDate(this.start) + (this.days > 1 ? ` to ${longDate(this.until)}` : "");
  }

  dates() {
    return { from: isoOf(this.start), to: isoOf(this.until) };
  }

  /** The whole calendar months or years that it touches. @param {1 | 12} months */
  #calendar(months) {
    const { year, month } = calendarOf(this.start);
    const touched = [];
    for (let at = month - (month % months); firstOfMonth(year, at) <= this.until; at += months) {
      touched.push(new Span(firstOfMonth(year, at), firstOfMonth(year, at + months) - 1));
    }
    return touched;
  }

  /** Cut into whole months from its first day. The last takes up to half a month more or less. */
  months() {
    const count = Math.max(1, Math.floor(this.days / DAYS_IN_MONTH + 0.5));
    const starts = Array.from({ length: count }, (_, n) => addMonths(this.start, n));
    return starts.map((start, n) => new Span(start, (starts[n + 1] ?? this.until + 1) - 1));
  }

  years() {
    return this.#calendar(12).map((year) => this.overlap(year));
  }

  /** Its unbroken runs of days in the season. @param {[string, string]} season */
  inSeason(season) {
    /** @type {Span[]} */
    const runs = [];
    for (let day = this.start; day <= this.until; day++) {
      if (!isInSeason(day, season)) continue;
      const before = runs.at(-1);
      if (before?.until === day - 1) runs[runs.length - 1] = new Span(before.start, day);
      else runs.push(new Span(day, day));
    }
    return runs;
  }

  /** In days, months or years, each calendar month or year prorated by its own days. @param {string} time */
  count(time) {
    if (time === "day") return ratio(this.days);
    const wholes = this.#calendar(time === "year" ? 12 : 1);
    return sum(wholes.map((whole) => ratio(this.overlap(whole).days, whole.days)));
  }
}

/** The billed period, with daily readings for the energy inputs that have them. */
export class Usage {
  /** @param {Span} period @param {Map<string, Fraction[]>} daily */
  constructor(period, daily) {
    this.period = period;
    this.daily = daily;
  }

  /**
   * How much of the use in `whole` falls in `part`: by readings if there are any, else by days.
   * @param {Span} part @param {Span} whole @param {string | null} flow
   */
  share(part, whole, flow) {
    if (part.covers(whole)) return ONE;
    const total = this.#used(whole, flow);
    return isZero(total) ? ratio(part.days, whole.days) : this.#used(part, flow).div(total);
  }

  /** @param {Span} span @param {string | null} flow */
  #used(span, flow) {
    const first = span.start - this.period.start;
    const readings = this.daily.get(flow ?? "");
    return readings ? sum(readings.slice(first, first + span.days)) : ZERO;
  }
}
