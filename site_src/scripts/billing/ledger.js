/** Keeps what has been billed and what is missing, so that later charges can rest on it. */

import { isoOf } from "../dates.js";
import { isZero, money, sum, toCents } from "./exact.js";
import { unique } from "./lookup.js";
import { amountOf, makeLine } from "./priced.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span, Usage } from "./days.js" */
/** @import { Priced } from "./priced.js" */
/** @import { Quantities } from "./quantities.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Charge, Gap, Line, Missing, Term } from "./types.js" */

/**
 * What the segments of one bill share and add to.
 * @typedef {object} Ledger
 * @property {Usage} usage
 * @property {Map<string, Fraction>} prices
 * @property {string | null} place
 * @property {string | null} placeName
 * @property {Map<string, Fraction>} capped What each capped fee has come to in each year.
 * @property {Map<string, number>} lumpDays The days over which a user's own lump sum is spread.
 * @property {Line[]} lines
 * @property {Missing[]} missing
 * @property {string[]} notes
 */

/** @param {string[]} names @param {Charge} charge */
const inBase = (names, { id, group }) =>
  names.includes(id) || names.includes(group === "rider" ? "riders" : group);

/** One segment's part of the ledger. */
export class Account {
  /** @type {{charge: Charge, span: Span, amount: Fraction, flow: string | null}[]} */
  #billed = [];
  /** @type {{charge: Charge, span: Span}[]} */
  #unpriced = [];

  /** @param {Segment} segment @param {Quantities} quantities @param {Ledger} ledger */
  constructor(segment, quantities, ledger) {
    this.segment = segment;
    this.quantities = quantities;
    this.ledger = ledger;
  }

  /**
   * The rounded lines that a percentage applies to, for the days that they share with it.
   * @param {string[]} names @param {Span} span
   */
  base(names, span) {
    const { usage } = this.ledger;
    const lines = this.#billed.filter((each) => inBase(names, each.charge) && each.span.overlap(span).days);
    return sum(
      lines.map((each) => each.amount.mul(usage.share(each.span.overlap(span), each.span, each.flow))),
    );
  }

  /** @param {string[]} names @param {Span} span */
  baseIsPartial(names, span) {
    return this.#unpriced.some((each) => inBase(names, each.charge) && each.span.overlap(span).days);
  }

  /** @param {Charge} charge @param {Span} span @param {Priced} priced @param {string | null} why */
  bill(charge, span, priced, why, amount = toCents(amountOf(priced))) {
    if (isZero(amountOf(priced)) && !priced.own) return;
    this.#billed.push({ charge, span, amount, flow: priced.flow });
    this.ledger.lines.push({
      ...makeLine(charge, span, priced),
      amount: money(amount),
      source: charge.source,
      why,
    });
    if (charge.caution) this.ledger.notes.push(`${charge.name}: ${charge.caution}`);
  }

  /**
   * What to say of a percentage whose base is not all known. With none of it known, it is missing.
   * @param {Charge} charge @param {string[]} names @param {Span} span @param {Priced} priced
   */
  weighBase(charge, names, span, priced) {
    if (!this.baseIsPartial(names, span)) return null;
    if (!isZero(priced.price) && isZero(priced.quantity) && !priced.own) {
      const why = `It is ${priced.printed} of charges that are missing.`;
      this.miss(charge, span, { reason: "depends-on-missing", why }, null);
    }
    return "Its base leaves out charges that are missing.";
  }

  /** @param {Charge} charge @param {Span} span @param {string} id */
  lacksFactor(charge, span, id) {
    const { name, source, missing, unit } = this.segment.schedule.factors[id];
    this.#unpriced.push({ charge, span });
    const standIn = { ...charge, id, name: `${charge.name}: ${name}`, source };
    this.miss(standIn, span, missing ?? { reason: "not-in-filing", why: "" }, unit);
  }

  /** @param {Charge} charge @param {Span} span @param {Term[]} terms */
  lacksInput(charge, span, terms) {
    const named = unique(terms.flatMap((term) => term.inputs))
      .filter((name) => !this.quantities.values.get(name))
      .slice(0, 3)
      .map((name) => `${this.segment.plan.inputs[name].label.toLowerCase()} (${name})`);
    this.miss(
      charge,
      span,
      { reason: "needs-input", why: `It needs a figure for ${named.join(" or ")}.` },
      null,
    );
  }

  /**
   * A charge that is missing for the same reason on neighbouring days is listed once.
   * @param {Charge} charge @param {Span} span @param {Gap} gap @param {string | null} unit
   */
  miss(charge, span, { reason, why }, unit) {
    this.#unpriced.push({ charge, span });
    const { id, name, source } = charge;
    const dayBefore = isoOf(span.start - 1);
    const earlier = this.ledger.missing.find(
      (each) => each.name === name && each.why === why && each.to === dayBefore,
    );
    if (earlier) earlier.to = isoOf(span.until);
    else this.ledger.missing.push({ id, name, ...span.dates(), reason, why, unit, source });
  }
}
