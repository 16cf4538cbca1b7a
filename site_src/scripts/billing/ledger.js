/** Keeps what has been billed and what is missing, so that later charges can rest on it. */

import { isoOf } from "../dates.js";
import { Span } from "./days.js";
import { ZERO, isZero, sum, toCents } from "./exact.js";
import { unique } from "./lookup.js";
import { amountOf, makeLine } from "./priced.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Usage } from "./days.js" */
/** @import { History } from "./history.js" */
/** @import { OwnPrices } from "./own-prices.js" */
/** @import { LineAbout, Priced } from "./priced.js" */
/** @import { Quantities } from "./quantities.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Charge, EarlierPrice, Gap, Line, Missing, Remark, Term } from "./types.js" */

export const PARTIAL_BASE = "Its base leaves out charges that are missing.";

/** @param {Remark["kind"]} kind @param {string} message @param {string | null} [field] @returns {Remark} */
export const remark = (kind, message, field = null) => ({ kind, message, field });

/** What the parts of one bill share and add to. */
export class Ledger {
  /** @type {Line[]} */
  lines = [];
  /** @type {Missing[]} */
  missing = [];
  /** @type {Remark[]} */
  remarks = [];
  /** @type {Map<string, {position: number, span: Span, quantity: Fraction, amount: Fraction}>} */
  #running = new Map();

  /**
   * @param {Usage} usage @param {OwnPrices} own @param {string | null} place @param {string | null} placeName
   * @param {History} history @param {boolean} mayAssume
   */
  constructor(usage, own, place, placeName, history, mayAssume) {
    this.usage = usage;
    this.own = own;
    this.place = place;
    this.placeName = placeName;
    this.history = history;
    this.mayAssume = mayAssume;
  }

  /**
   * A line that runs on from the month before is still rounded only once. Returns what it adds.
   * @param {LineAbout} about @param {Span} span @param {Priced} priced @param {Fraction} amount @param {Span} month
   */
  addLine(about, span, priced, amount, month) {
    const key = [...Object.values(about), priced.printed, priced.unit].join("\n");
    let [position, billed] = [this.lines.length, ZERO];
    const before = span.start === month.start ? this.#running.get(key) : undefined;
    if (before?.span.until === span.start - 1) {
      [position, billed, amount] = [before.position, toCents(before.amount), before.amount.add(amount)];
      span = new Span(before.span.start, span.until);
      priced = { ...priced, quantity: before.quantity.add(priced.quantity) };
    }
    this.#running.set(key, { position, span, quantity: priced.quantity, amount });
    this.lines[position] = makeLine(about, span, priced, amount);
    return toCents(amount).sub(billed);
  }

  /** @param {string} message */
  note(message) {
    this.remarks.push(remark("other", message));
  }
}

/** One version's part of one billing period. */
export class Account {
  /** @type {{id: string, span: Span, amount: Fraction, flow: string | null}[]} */
  #billed = [];
  /** @type {{id: string, span: Span}[]} */
  #unpriced = [];

  /** @param {Segment} segment @param {Span} period @param {Quantities} quantities @param {Ledger} ledger */
  constructor(segment, period, quantities, ledger) {
    this.segment = segment;
    this.period = period;
    this.span = segment.span.overlap(period);
    this.quantities = quantities;
    this.ledger = ledger;
  }

  /**
   * The rounded lines that a percentage applies to, for the days that they share with it.
   * @param {string[]} ids @param {Span} span
   */
  base(ids, span) {
    const { usage } = this.ledger;
    const lines = this.#billed.filter((line) => ids.includes(line.id) && line.span.overlap(span).days);
    return sum(
      lines.map((line) => line.amount.mul(usage.share(line.span.overlap(span), line.span, line.flow))),
    );
  }

  /** @param {string[]} ids @param {Span} span */
  baseIsPartial(ids, span) {
    return this.#unpriced.some((line) => ids.includes(line.id) && line.span.overlap(span).days);
  }

  /**
   * @param {Charge} charge @param {Span} span @param {Priced} priced @param {string | null} why
   * @param {Fraction} [amount] For a line that is held below its quantity times its price.
   */
  bill(charge, span, priced, why, amount) {
    const unrounded = amountOf(priced);
    if (isZero(unrounded) && !priced.own && !charge.as_of) return;
    const { segment, ledger, period } = this;
    const { id, name, group, source } = charge;
    const assumed = charge.as_of ?? (segment.assumed ? isoOf(segment.ridersOf ?? 0) : null);
    const cited = priced.own ? { assumed: null, document: null } : { assumed, document: charge.document };
    const about = { id, name, group, source, why, ...cited };
    this.#billed.push({
      id,
      span,
      amount: ledger.addLine(about, span, priced, amount ?? unrounded, period),
      flow: priced.flow,
    });
    if (charge.caution) ledger.note(`${name}: ${charge.caution}`);
  }

  /**
   * What to say of a percentage whose base is not all known. With none of it known, it is missing.
   * @param {Charge} charge @param {string[]} ids @param {Span} span @param {Priced} priced
   */
  weighBase(charge, ids, span, priced) {
    if (!this.baseIsPartial(ids, span)) return null;
    if (!isZero(priced.price) && isZero(priced.quantity) && !priced.own) {
      const why = `It is ${priced.printed} of charges that are missing.`;
      this.miss(charge, span, { reason: "depends-on-missing", why });
    }
    return PARTIAL_BASE;
  }

  /** @param {Charge} charge @param {Span} span @param {string} id */
  lacksFactor(charge, span, id) {
    const { name, source, missing, unit } = this.segment.schedule.factors[id];
    this.#unpriced.push({ id: charge.id, span });
    const named = { ...charge, id, name: `${charge.name}: ${name}`, source };
    this.miss(named, span, missing ?? { reason: "not-in-filing", why: "" }, unit);
  }

  /** @param {Charge} charge @param {Span} span @param {Term[]} terms */
  lacksInput(charge, span, terms) {
    const named = unique(terms.flatMap((term) => term.inputs))
      .filter((name) => !this.quantities.values.get(name))
      .slice(0, 3)
      .map((name) => `${this.segment.plan.inputs[name].label.toLowerCase()} (${name})`);
    this.miss(charge, span, { reason: "needs-input", why: `It needs a figure for ${named.join(" or ")}.` });
  }

  /**
   * A charge that is missing for the same reason on neighbouring days is listed once.
   * @param {Charge} charge @param {Span} span @param {Gap} gap
   * @param {string | null} [unit] @param {EarlierPrice | null} [earlier]
   */
  miss({ id, name, source, group }, span, { reason, why }, unit = null, earlier = null) {
    this.#unpriced.push({ id, span });
    const dayBefore = isoOf(span.start - 1);
    const { missing } = this.ledger;
    const listed = missing.find(
      (other) => other.id === id && other.name === name && other.why === why && other.to === dayBefore,
    );
    if (listed) listed.to = isoOf(span.until);
    else missing.push({ id, name, ...span.dates(), reason, why, unit, source, group, earlier });
  }
}
