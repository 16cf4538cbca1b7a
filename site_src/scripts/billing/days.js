/** Spans of days, and how prices and use fall over them. */

import { calendarOf, dayOf, firstOfMonth, isoOf, longDate } from "../dates.js";
import { ONE, ZERO, isZero, ratio, sum } from "./exact.js";

/** @import { Fraction } from "../../vendor/fraction.js" */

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

  years() {
    return this.#calendar(12).map((year) => this.overlap(year));
  }

  /** The runs of days between two month-days, which may wrap past the new year. @param {[string, string]} season */
  inSeason([first, last]) {
    /** @type {Span[]} */
    const runs = [];
    for (let day = this.start; day <= this.until; day++) {
      const monthDay = isoOf(day).slice(5);
      const [begun, unfinished] = [first <= monthDay, monthDay <= last];
      if (!(first <= last ? begun && unfinished : begun || unfinished)) continue;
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
