/** What one site's bills pass on to its later ones: peaks for ratchets, and what caps have come to. */

import { calendarOf } from "../dates.js";
import { DAYS_IN_MONTH, isInSeason } from "./days.js";
import { greatest } from "./exact.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Input, LookBack } from "./types.js" */

/** @typedef {Map<string, Fraction>} Figures */
/** @typedef {Record<string, Input>} Known */

const SHORTEST_MONTH = 28;

/** A period's middle, in months since 1970. Months with no bill still count as time gone by. @param {Span} span */
function positionOf({ start, until }) {
  const [first, last] = [calendarOf(start), calendarOf(until)];
  if (first.year === last.year && first.month === last.month)
    return (first.year - 1970) * 12 + first.month + 0.5;
  return (start + until + 1) / 2 / DAYS_IN_MONTH;
}

/** @param {Span} span @param {LookBack} lookBack */
const reachOf = (span, { months }) => positionOf(span) - months + 0.5;

/**
 * It, and the shorter look-backs: the peak of the last 12 months is also within the last 24.
 * @param {string} name @param {LookBack} lookBack @param {Known} known
 */
function within(name, { of, months }, known) {
  const shorter = Object.keys(known).filter((other) => {
    const { look_back: inner, season } = known[other];
    return inner?.is_peak && !season && inner.of === of && inner.months < months;
  });
  return [name, ...shorter];
}

/** @param {Figures} figures @param {string[]} names */
const given = (figures, names) => names.flatMap((name) => figures.get(name) ?? []);

/** Both are peaks over as many months, perhaps in other units or seasons. @param {Input} first @param {Input} second */
export const sameWindow = ({ look_back: one }, { look_back: other }) =>
  Boolean(one?.is_peak && other?.is_peak && one.months === other.months);

/** Give one to each of a site's bills, in date order. */
export class History {
  /** By fee and year. @type {Figures} */
  capped = new Map();
  /** @type {{span: Span, position: number, inputs: Figures}[]} */
  #billed = [];

  /** The period's own figures, with any look-backs that were typed for it. @param {Span} span @param {Figures} inputs */
  record(span, inputs) {
    this.#billed.push({ span, position: positionOf(span), inputs });
  }

  /**
   * Those of these inputs that earlier bills, or a typed peak over fewer months, can supply.
   * @param {Span} span @param {Figures} typed @param {string[]} names @param {Known} known
   */
  lookBacks(span, typed, names, known) {
    /** @type {Figures} */
    const found = new Map();
    for (const name of names) {
      const { look_back: lookBack, season } = known[name];
      if (!lookBack) continue;
      const shorter = lookBack.is_peak ? within(name, lookBack, known) : [name];
      const figures = given(typed, shorter);
      if (lookBack.is_peak) figures.push(...this.#peaks(span, lookBack, season));
      if (!typed.has(name)) {
        figures.push(
          ...(lookBack.is_peak
            ? this.#typedPeaks(span, lookBack, shorter)
            : this.#monthBefore(span, lookBack.of)),
        );
      }
      if (figures.length) found.set(name, greatest(...figures));
    }
    return found;
  }

  /**
   * The first bill, if a look-back reaches before it and no figure was typed for that time.
   * @param {Span} span @param {string} name @param {Known} known
   */
  knownSince(span, name, known) {
    const [lookBack, first] = [known[name].look_back, this.#billed[0]];
    if (!lookBack || !first || first.position - 1 <= reachOf(span, lookBack)) return null;
    const windows = Object.keys(known).filter((other) => sameWindow(known[other], known[name]));
    return this.#billed.some(({ inputs }) => given(inputs, windows).length) ? null : first.span;
  }

  /** The bills since the last one at or before a position, newest first. @param {number} reach */
  #since(reach) {
    return this.#billed.slice(this.#billed.findLastIndex(({ position }) => position <= reach) + 1).reverse();
  }

  /** @param {Span} span @param {LookBack} lookBack @param {[string, string] | null} season */
  #peaks(span, lookBack, season) {
    return this.#since(reachOf(span, lookBack))
      .filter((bill) => !season || isInSeason(bill.span.start, season))
      .flatMap(({ inputs }) => inputs.get(lookBack.of) ?? []);
  }

  /**
   * A typed peak has no date, so it counts until retyped, while the window reaches before its bill.
   * @param {Span} span @param {LookBack} lookBack @param {string[]} names
   */
  #typedPeaks(span, lookBack, names) {
    const reach = reachOf(span, lookBack);
    const last = this.#since(reach).find(({ inputs }) => given(inputs, names).length);
    return last && last.position - 1 > reach ? given(last.inputs, names) : [];
  }

  /** Only a whole month that led straight into this one. @param {Span} span @param {string} source */
  #monthBefore(span, source) {
    const last = this.#billed.at(-1);
    return last && last.span.days >= SHORTEST_MONTH && last.span.until + 1 === span.start
      ? given(last.inputs, [source])
      : [];
  }
}
