/** Runs a plan's formulas on a customer's figures. */

import { ONE, ZERO, decimalText, exact, greatest, isZero, least, ratio, squareRoot } from "./exact.js";
import { entry } from "./lookup.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Determinant, Tree } from "./types.js" */

/** @typedef {Fraction | null} Value Null is a figure left out. It passes through all but max and first. */

/** @param {boolean} holds */
const truth = (holds) => (holds ? ONE : ZERO);

/** @type {Record<string, (...values: Fraction[]) => Fraction>} */
const OPERATIONS = {
  "+": (a, b) => a.add(b),
  "-": (a, b) => a.sub(b),
  "*": (a, b) => a.mul(b),
  "/": (a, b) => a.div(b),
  "<": (a, b) => truth(a.lt(b)),
  "<=": (a, b) => truth(a.lte(b)),
  ">": (a, b) => truth(a.gt(b)),
  ">=": (a, b) => truth(a.gte(b)),
  "==": (a, b) => truth(a.equals(b)),
  min: least,
  sqrt: squareRoot,
  above: (value, floor) => greatest(value.sub(floor), ZERO),
  block: (value, floor, ceiling) => greatest(least(value, ceiling).sub(floor), ZERO),
};

/** A formula needs a figure that the filing lacks. Unlike an input left out, it can never be skipped. */
export class UnknownFactorError extends Error {
  /** @param {string} factor */
  constructor(factor) {
    super(factor);
    this.factor = factor;
  }
}

/** @param {Tree} tree @param {(name: string) => Value} lookUp @returns {Value} */
export function evaluate([head, ...rest], lookUp) {
  if (head === "num") return exact(rest[0]);
  if (head === "var") return lookUp(rest[0]);
  if (head === "if") {
    const test = evaluate(rest[0], lookUp);
    return test && evaluate(rest[isZero(test) ? 2 : 1], lookUp);
  }
  if (head === "first") return rest.reduce((found, part) => found ?? evaluate(part, lookUp), null);
  const given = rest.flatMap((part) => evaluate(part, lookUp) ?? []);
  if (head === "max") return given.length ? greatest(...given) : null;
  return given.length === rest.length ? OPERATIONS[head](...given) : null;
}

/** @param {Tree} tree @returns {string[]} */
export function namesIn([head, ...rest]) {
  return head === "var" ? rest : head === "num" ? [] : rest.flatMap(namesIn);
}

/** Any two of total, on-peak and off-peak energy give the third. @param {Map<string, Fraction>} inputs */
export function withEnergyTotals(inputs) {
  const [total, on, off] = ["kwh", "kwh_on_peak", "kwh_off_peak"].map((name) => inputs.get(name));
  if (on && off) return new Map([["kwh", on.add(off)], ...inputs]);
  const part = on ?? off;
  if (!total || !part) return inputs;
  return new Map([["kwh_on_peak", total.sub(part)], ["kwh_off_peak", total.sub(part)], ...inputs]);
}

/** Every name that a schedule's formulas can use, worked out once for a billing period. */
export class Quantities {
  /** @type {Map<string, string | null>} */
  #rules = new Map();

  /**
   * @param {Segment} segment @param {Span} period
   * @param {Map<string, Fraction>} inputs @param {Map<string, Fraction>} ownFactors
   */
  constructor({ plan, schedule, options }, period, inputs, ownFactors) {
    this.rate = plan.rate;
    this.schedule = schedule;
    this.period = period;
    this.ownFactors = ownFactors;
    /** @type {Map<string, Value>} */
    this.values = new Map([...inputs, ["days", ratio(period.days)]]);
    for (const option of options) {
      const before = new Map(this.values);
      for (const [name, tree] of Object.entries(option.sets)) {
        const value = evaluate(tree, (used) => before.get(used) ?? null);
        this.values.set(name, value);
        if (entry(schedule.quantities, name)) this.#rules.set(name, option.name);
      }
    }
  }

  /** @param {Tree} tree @returns {Value} */
  of(tree) {
    return evaluate(tree, (name) => {
      if (!this.values.has(name)) this.values.set(name, this.#workOut(name));
      return this.values.get(name) ?? null;
    });
  }

  /** @param {string} name @returns {Value} */
  #workOut(name) {
    const season = entry(this.rate.seasons, name);
    if (season) {
      const days = this.period.inSeason(season).reduce((total, run) => total + run.days, 0);
      return ratio(days, this.period.days);
    }
    const factor = entry(this.schedule.factors, name);
    if (factor) {
      const own = this.ownFactors.get(name);
      if (own) return own;
      if (factor.value === null) throw new UnknownFactorError(name);
      return exact(factor.value);
    }
    let best = null;
    for (const [label, tree] of entry(this.schedule.quantities, name)?.candidates ?? []) {
      const value = this.of(tree);
      if (value && (!best || value.gt(best))) {
        best = value;
        this.#rules.set(name, label);
      }
    }
    return best;
  }

  /** The quantities that the bill used, each with the rule that set it. @param {Span} span @returns {Determinant[]} */
  determinants(span) {
    return Object.entries(this.schedule.quantities).flatMap(([id, { name, unit }]) => {
      const [value, rule] = [this.values.get(id), this.#rules.get(id)];
      if (!value || rule === undefined) return [];
      return { id, name, value: decimalText(value), unit, rule, version: this.rate.id, ...span.dates() };
    });
  }
}
