/** Reads the columns that have roles, and makes them into a site's use, export and demand. */

import { apparentPower, reactiveFactor, statedFactor } from "./apparent-power.js";
import { DAY, HOUR } from "./calendar.js";
import { ONE, decimal, scaled } from "./exact.js";
import { UsageError, quoted } from "./interview.js";
import { groupBy } from "./lists.js";
import { ENERGY_ROLES, USE_ROLES } from "./meaning/choices.js";
import { isRunning } from "./meaning/figures.js";
import { differences, rolledOver } from "./differences.js";
import { combined, mapped, ordered, valueAt } from "./runs.js";
import { UNITS } from "./units.js";

/** @import { Interview } from "./interview.js" */
/** @import { Clock, Column, Role, Run } from "./types.js" */
/** @typedef {Run & {name: string}} NamedRun */

/** @param {bigint} value */
const magnitude = (value) => (value < 0n ? -value : value);

export class Assembly {
  /** @param {Column[]} columns @param {Clock} clock @param {Interview} interview */
  constructor(columns, clock, interview) {
    this.columns = columns;
    this.clock = clock;
    this.interview = interview;
  }

  /** @param {Role[]} roles */
  #having(...roles) {
    return this.columns.filter(({ role }) => roles.includes(role));
  }

  /** @param {Column} column @param {boolean} isAmount */
  #inOrder({ series }, isAmount) {
    return ordered(series.read(false), isAmount, this.clock, this.interview);
  }

  /** A look-up in the column of the same meter and table that has a role. @param {Column} column @param {Role} role */
  #beside({ series }, role) {
    const others = this.#having(role).filter(
      (other) => other.series.meter === series.meter && other.series.preview === series.preview,
    );
    return (
      others.find((other) => other.series.name.endsWith(series.name.slice(series.heading.length))) ??
      others[0]
    );
  }

  /** @param {Column} column */
  #amounts(column) {
    const { series, form, role } = column;
    const opening = form === "dial" && role !== "export" && this.#beside(column, "opening");
    if (opening) {
      const openingAt = valueAt(this.#inOrder(opening, false));
      return mapped(this.#inOrder(column, false), ({ start, value, where }) => {
        const from = openingAt(start);
        if (from === null) return null;
        if (value >= from) return value - from;
        if (rolledOver(from, value) * 4n > from)
          throw new UsageError(
            `${quoted(series.name)} is below ${quoted(opening.series.name)}. Check both figures.`,
            where,
          );
        return rolledOver(from, value);
      });
    }
    if (isRunning(column))
      return ordered(differences(series, form, this.clock, this.interview), true, this.clock, this.interview);
    const run = this.#inOrder(column, ENERGY_ROLES.includes(role));
    if (form !== "per_day") return run;
    this.interview.note(
      `${quoted(series.name)} is an average for each day, so it was multiplied by the days in each period.`,
    );
    return mapped(run, ({ start, end, value }) =>
      scaled(
        value,
        run.grain === "interval"
          ? [BigInt(end - start), BigInt(DAY)]
          : [BigInt(Math.round((end - start) / DAY)), 1n],
      ),
    );
  }

  /** A column's readings, multiplied as the file says, in its base unit. @param {Column} column @returns {NamedRun} */
  #run(column) {
    const { series, unit } = column;
    let run = this.#amounts(column);
    const multiplier = this.#beside(column, "multiplier");
    // Beside a dial, the multiplier is the dial's: figures worked out from it already include it.
    const isMultiplied =
      unit &&
      column.role !== "contract" &&
      (isRunning(column) ||
        !this.columns.some((other) => USE_ROLES.includes(other.role) && isRunning(other)));
    if (multiplier && isMultiplied) {
      const factors = new Map(
        multiplier.series.read(isRunning(column)).readings.map(({ where, value }) => [where, value]),
      );
      const [only, ...others] = new Set(factors.values());
      run = mapped(run, ({ value, where }) => {
        const factor = factors.get(where) ?? (others.length ? null : only);
        if (!factor || factor < 0n) throw new UsageError("This row has no multiplier above zero.", where);
        return (value * factor) / ONE;
      });
    }
    const { base, size } = unit ?? UNITS.kWh;
    return { ...mapped(run, ({ value }) => (value * size[0]) / size[1]), base, name: series.name };
  }

  /** Columns of energy, added together. Average kW stays so unless it is added to kWh. @param {NamedRun[]} runs */
  #added(runs) {
    const filled = runs.filter(({ readings }) => readings.length);
    const needsEnergy = filled.some(({ base, grain }) => base !== "kW" || grain !== "interval");
    /** @type {NamedRun[]} */
    const alike = filled.map((run) =>
      run.base === "kW" && needsEnergy
        ? {
            ...mapped(
              run,
              ({ start, end, value }) =>
                (value < 0n ? -1n : 1n) * scaled(magnitude(value), [BigInt(end - start), BigInt(HOUR)]),
            ),
            base: "kWh",
          }
        : run,
    );
    return alike.length ? combined(alike, "sum") : undefined;
  }

  /** What negative figures in the use mean. @param {NamedRun} use */
  #negatives(use) {
    const negative = use.readings.find(({ value }) => value < 0n);
    const isNet = this.#having("net").length > 0;
    if (isNet)
      this.interview.note(
        "The file gives net use. Negative readings count as export; use that export offset within a reading is not seen.",
      );
    if (!negative || isNet) return "export";
    const isGas = use.base === "GJ" || use.base === "m³";
    const choices = [
      ...(use.readings.every(({ value }) => value <= 0n)
        ? [["use", "Energy used: this file writes use as negative"]]
        : []),
      ...(isGas ? [] : [["export", "Energy sent to the grid"]]),
      ["error", "Something else, such as a correction"],
    ];
    const answer =
      choices.length > 1
        ? this.interview.ask(
            "negative",
            `Line ${negative.where.line} has a negative reading. What are negative readings?`,
            choices,
          )
        : "error";
    if (answer !== "error") return answer;
    throw new UsageError(
      `The reading under ${quoted(use.name)} is negative. If it corrects another, change that one instead.`,
      negative.where,
    );
  }

  #energy() {
    // Some files write export as negative figures, and some as positive.
    let exported = this.#added(
      this.#having("export").map((column) => mapped(this.#run(column), ({ value }) => magnitude(value))),
    );
    const parts = this.#having(...USE_ROLES).map((column) => this.#run(column));
    if (exported && this.#having("both").length) parts.push(mapped(exported, ({ value }) => -value));
    else if (this.#having("both").length)
      this.interview.note("The file adds any export to the use, and all of it was read as use.");
    const flow = this.#added(parts);
    if (!flow) return { exported };
    if (flow.base === "kW")
      this.interview.note(
        "Energy was worked out from kW, taking each reading as the average over its interval.",
      );
    const sign = this.#negatives(flow) === "use" ? -1n : 1n;
    const oneWay = (/** @type {bigint} */ way) =>
      mapped(flow, ({ value }) => (value * way > 0n ? value * way : 0n));
    if (flow.readings.some(({ value }) => value * sign < 0n)) exported ??= oneWay(-sign);
    const energy = oneWay(sign);
    const onPeak =
      energy.grain === "interval"
        ? undefined
        : this.#added(this.#having("on_peak", "peak_share").map((column) => this.#run(column)));
    const useAt = valueAt(energy);
    const excess = onPeak?.readings.find(({ start, value }) => value < 0n || value > (useAt(start) ?? 0n));
    if (excess) throw new UsageError("The on-peak figure is not a part of the energy used.", excess.where);
    return { energy, exported, onPeak };
  }

  /** A demand of zero while energy flows is a reading that the meter missed. @param {NamedRun} run @param {NamedRun | undefined} energy */
  #withoutFalseZeros(run, energy) {
    const useAt = energy && valueAt(energy);
    const isMissed = (/** @type {NamedRun["readings"][0]} */ { start, value }) =>
      value === 0n && useAt?.(start) !== 0n;
    this.interview.noteLeftOut(
      run.readings.filter(isMissed).map(({ where }) => where),
      `with a zero under ${quoted(run.name)}`,
    );
    // Power that flows back is no demand.
    const kept = mapped(run, (reading) =>
      isMissed(reading) ? null : reading.value < 0n ? 0n : reading.value,
    );
    return kept.readings.length ? kept : undefined;
  }

  /** The highest of a meter's columns, and the sum of the meters. @param {string[]} bases @param {NamedRun | undefined} energy */
  #demand(bases, energy) {
    const meters = groupBy(
      this.#having("demand").filter(({ unit }) => bases.includes(unit?.base ?? "")),
      ({ series }) => series.meter,
    );
    const runs = Array.from(meters.values(), (own) =>
      combined(
        own.map((column) => this.#run(column)),
        "highest",
      ),
    );
    if (!runs.length) return undefined;
    if (runs[0].base === "kVAh" && runs[0].grain !== "interval")
      throw new UsageError(`${quoted(runs[0].name)} is energy over a day or more, which gives no demand.`);
    return this.#withoutFalseZeros(combined(runs, "sum"), energy);
  }

  /** @param {NamedRun | undefined} energy @param {NamedRun | undefined} kw */
  #apparent(energy, kw) {
    const sources = this.#having("reactive", "power_factor");
    if (!sources.length) return undefined;
    const isFactor = sources[0].role === "power_factor";
    const source = combined(
      sources.map((column) => this.#run(column)),
      isFactor ? "highest" : "sum",
    );
    const real = energy?.grain === "interval" && (source.grain === "interval" || !kw) ? energy : kw;
    if (!real) return undefined;
    this.interview.note(`kVA was worked out from ${quoted(real.name)} and ${quoted(source.name)}.`);
    const kva = apparentPower(
      real,
      isFactor
        ? statedFactor(source)
        : reactiveFactor(source, source.base === "kVARh" ? (energy ?? real) : real),
    );
    return kva.readings.length ? kva : undefined;
  }

  /** The latest contract demand. */
  get contract() {
    const [column] = this.#having("contract");
    const run = column && this.#run(column);
    const value = run?.readings.at(-1)?.value;
    return value && value > 0n
      ? { value: decimal(value), unit: run.base, input: `contract_${run.base.toLowerCase()}` }
      : null;
  }

  /** @returns {Partial<Record<"energy" | "onPeak" | "exported" | "kw" | "kva", NamedRun>>} */
  get runs() {
    const { energy, exported, onPeak } = this.#energy();
    const kw = this.#demand(["kW"], energy);
    const kva = this.#demand(["kVA", "kVAh"], energy) ?? this.#apparent(energy, kw);
    return { energy, exported, onPeak, kw, kva };
  }
}
