/** Decides which of a file's series are its consumption, export and demand. */

import { MINUTE } from "./calendar.js";
import { UsageError, quoted } from "./interview.js";
import { added, flowOf, joined, ordered, refuseRunningTotals, totalOf, usualLength } from "./series.js";
import { UNITS, isEnergy } from "./units.js";

/** @import { Clock, Series } from "./types.js" */
/** @import { Interview } from "./interview.js" */
/** @typedef {Partial<Record<"energy" | "onPeak" | "exported" | "kw" | "kva", Series>>} Selection */

/** @param {Series} series */
const isGas = ({ unit }) => unit?.base === "GJ" || unit?.base === "m³";

/** @param {Series} series */
function describe(series) {
  const spacing =
    series.grain === "interval" ? `every ${usualLength(series) / MINUTE} minutes` : series.grain;
  return `${series.name} (${series.unit ? `${series.unit.symbol}, ` : ""}${spacing})`;
}

/** @param {Series[]} list @param {Interview} interview */
function oneSite(list, interview) {
  const meters = [...new Set(list.map(({ meter }) => meter))];
  if (meters.length > 1) {
    const choices = meters.map(
      (meter) => /** @type {[string, string]} */ ([meter || "unnamed", meter || "Unnamed"]),
    );
    const chosen = interview.require("meter", "The file has more than one meter. Which should be priced?", [
      ...choices,
      ["all", "All of them: one meter replaced another"],
    ]);
    list = list
      .filter(({ meter }) => chosen === "all" || (meter || "unnamed") === chosen)
      .map((series) => ({ ...series, meter: "" }));
  }
  if (!list.some(isGas) || list.every((series) => isGas(series) || !series.unit)) return list;
  const service = interview.require(
    "service",
    "The file has both electricity and gas. Which should be priced?",
    [
      ["electricity", "Electricity"],
      ["gas", "Gas"],
    ],
  );
  return list.filter((series) => isGas(series) === (service === "gas"));
}

/** @param {Series[]} candidates @param {string} id @param {string} what @param {Interview} interview */
function pick(candidates, id, what, interview) {
  if (candidates.length < 2) return candidates.at(0);
  const [first] = candidates;
  if (candidates.every((series) => series.unit === first.unit && totalOf(series) === totalOf(first))) {
    const [finest] = [...candidates].sort((a, b) => usualLength(a) - usualLength(b));
    interview.warn(
      `The file gives the same total more than once. The most detailed was used: ${describe(finest)}.`,
    );
    return finest;
  }
  const choices = candidates.map(
    (series, at) => /** @type {[string, string]} */ ([String(at), describe(series)]),
  );
  const text = `Which readings are the ${what}?`;
  return candidates[
    Number(id === "column" ? interview.require(id, text, choices) : interview.choose(id, text, choices))
  ];
}

/** @param {Series} series @param {Interview} interview @returns {Series} */
function withUnit(series, interview) {
  if (series.unit) return series;
  const symbol = interview.require("unit", `What unit is ${quoted(series.name)} in?`, [
    ["kWh", "kWh (electricity used)"],
    ["Wh", "Wh (electricity used)"],
    ["kW", "kW (electric demand)"],
    ["kVA", "kVA (electric demand)"],
    ["GJ", "GJ (gas)"],
    ["m³", "m³ (gas)"],
  ]);
  return { ...series, unit: UNITS[symbol] };
}

/** @param {Series} series @param {Interview} interview Returns whether it has negative figures, which are export. */
function hasExport(series, interview) {
  const negative = series.readings.find(({ value }) => value < 0n);
  if (series.role === "net") {
    interview.warn(
      "The file gives net use. Negative readings count as export; use that export offset within a reading is not seen.",
    );
  }
  if (!negative || series.role === "net") return Boolean(negative);
  const text = `Line ${negative.line} has a negative reading. Are negative readings energy sent to the grid?`;
  const choices = /** @type {[string, string][]} */ ([
    ["export", "Yes, keep them apart from use"],
    ["error", "No"],
  ]);
  if (!isGas(series) && interview.require("negative", text, choices) === "export") return true;
  throw new UsageError(
    `The reading under ${quoted(series.name)} is negative. Correct or remove it.`,
    negative.line,
  );
}

/** @param {Series[]} found @param {Clock} clock @param {Interview} interview @returns {Selection} */
export function selectSeries(found, clock, interview) {
  const filled = found.filter(({ readings }) => readings.length);
  if (!filled.length) throw new UsageError("The file has no readings in kWh, kW, kVA, GJ or m³.");
  let list = joined(oneSite(filled, interview));
  /** @param {Series["role"][]} roles */
  const energies = (...roles) =>
    list.filter((series) => roles.includes(series.role) && isEnergy(series.unit));
  const parts = energies("on_peak", "mid_peak", "off_peak");
  const partsAddUp = parts.length > 1 && parts.every(({ unit }) => unit === parts[0].unit);
  let uses =
    [energies("use"), energies("net"), partsAddUp ? [added(parts)] : parts].find(({ length }) => length) ??
    [];
  const inGigajoules = uses.filter(({ unit }) => unit?.base === "GJ");
  const notDials = uses.filter(
    ({ name }) => !/\b(meter|previous|current|start|end) read|cumulative/i.test(name),
  );
  uses = [inGigajoules, notDials].find(({ length }) => length) ?? uses;

  /** @type {Selection} */
  const chosen = {};
  const use = pick(uses, "column", "energy used", interview);
  if (use) {
    if (use.role.endsWith("_peak") && use.unit)
      interview.warn(`Only ${quoted(use.name)} was found. It was read as all the energy used.`);
    const known = withUnit(use, interview);
    if (isEnergy(known.unit)) chosen.energy = known;
    else list = [...list, known];
  }
  for (const [key, base] of /** @type {const} */ ([
    ["kw", "kW"],
    ["kva", "kVA"],
  ])) {
    const demands = list.filter(
      ({ role, unit }) =>
        role !== "export" && (unit?.base === base || (key === "kva" && unit?.base === "kVAh")),
    );
    const usable = demands.filter(({ unit, grain }) => unit?.base !== "kVAh" || grain === "interval");
    const demand = pick(usable, chosen.energy ? `${key}_column` : "column", `demand in ${base}`, interview);
    if (demand) chosen[key] = demand;
  }
  if (!chosen.energy && chosen.kw?.grain === "interval") {
    chosen.energy = chosen.kw;
    interview.warn("Energy was worked out from kW, taking each reading as the average over its interval.");
  }
  const main = chosen.energy ?? chosen.kw ?? chosen.kva;
  if (!main) throw new UsageError(`The file has no readings of use or demand, only ${quoted(list[0].name)}.`);

  const exports = list.filter(
    ({ role, unit, grain }) =>
      role === "export" && (isEnergy(unit) || (unit?.base === "kW" && grain === "interval")),
  );
  const toGrid = exports.filter(({ name }) => /export|grid|receiv/i.test(name));
  const exported = pick(
    toGrid.length ? toGrid : exports,
    "export_column",
    "energy sent to the grid",
    interview,
  );
  if (exported) {
    // Some files write export as negative figures, and some as positive.
    const readings = exported.readings.map((reading) => ({
      ...reading,
      value: reading.value < 0n ? -reading.value : reading.value,
    }));
    chosen.exported = { ...exported, unit: exported.unit ?? main.unit, readings };
  }
  if (hasExport(main, interview)) chosen.exported ??= flowOf(main, -1n);
  const onPeak = parts.find(({ role }) => role === "on_peak");
  if (
    onPeak &&
    partsAddUp &&
    parts.length === 2 &&
    main.grain !== "interval" &&
    totalOf(added(parts)) === totalOf(main)
  ) {
    chosen.onPeak = { ...onPeak, unit: main.unit };
  }
  for (const aside of Object.values(chosen).flatMap(({ asides }) => asides)) interview.adopt(aside);
  const result = Object.fromEntries(
    Object.entries(chosen).map(([key, series]) => [key, ordered(flowOf(series, 1n), clock, interview)]),
  );
  if (result.energy) refuseRunningTotals(result.energy, interview);
  return result;
}
