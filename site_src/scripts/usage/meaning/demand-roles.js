/** Picks the columns of demand, and those that give kVA. */

import { HOUR } from "../calendar.js";
import { sizeOf } from "../units.js";
import { isRunning, nearly, neverOverlap, rowsAgree } from "./figures.js";
import { areParts, askAmong } from "./wholes.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column } from "../types.js" */

/** Whether each figure passes a test against its row's average power. @param {Column} column @param {Column | undefined} use @param {(demand: number, average: number) => boolean} test */
function againstAverage({ series, unit }, use, test) {
  if (
    use?.unit?.base !== "kWh" ||
    use.form !== "amount" ||
    use.series.seconds !== series.seconds ||
    series.grain === "interval"
  )
    return false;
  const scale = (sizeOf(use.unit) * HOUR) / series.seconds;
  return rowsAgree(series, use.series, (demand, energy) => test(demand * sizeOf(unit), energy * scale));
}

/** Whether heading and figures both say that a column is the metered demand. @param {Column} column @param {Column | undefined} use */
function isMetered(column, use) {
  const { clues, heading } = column.series;
  const isNamed = clues.highest || /demand|metered|actual|measured/i.test(heading);
  const isNoPeak = againstAverage(
    column,
    use,
    (demand, average) => demand > 0 && demand < average * (isNamed ? 0.85 : 1.12),
  );
  // Billed demand may be a ratchet's or a contract's.
  return clues.plain && !/bill/i.test(heading) && !isNoPeak;
}

/** @param {Column[]} candidates @param {string} base @param {Column | undefined} use @param {Interview} interview */
function pickDemand(candidates, base, use, interview) {
  let metered = candidates.filter((column) => isMetered(column, use));
  const narrowings = [
    ({ series } = metered[0]) => series.grain === "interval",
    ({ series } = metered[0]) => series.clues.highest,
    ({ series } = metered[0]) => series.clues.whole && !series.clues.partOf,
  ];
  for (const favours of narrowings)
    if (metered.some(favours) && !areParts(metered)) metered = metered.filter(favours);
  const areLegs = metered.some(({ series }) => series.clues.partOf?.startsWith("legs"));
  if (
    !areLegs &&
    (metered.length === 1 || (metered.length > 1 && (areParts(metered) || neverOverlap(metered))))
  )
    return metered;
  if (!candidates.length || (base === "kW" && use?.series.grain === "interval")) return [];
  return askAmong(
    metered.length ? metered : candidates,
    `demand_${base}`,
    `the highest demand that the meter measured, in ${base}`,
    interview,
  );
}

/** @param {Column[]} pool One meter's columns that nothing rules out. @param {Interview} interview */
export function assignDemand(pool, interview) {
  const use = pool.find(({ role }) => role === "use" || role === "net");
  const free = pool.filter(
    (column) =>
      column.role === "unused" && ["use", "import"].includes(column.series.clues.flow) && !isRunning(column),
  );
  for (const base of ["kW", "kVA"]) {
    const candidates = free.filter(({ unit, series: { clues, grain } }) => {
      if (grain !== "interval") return unit?.base === base && !clues.average && !clues.perDay;
      return base === "kVA"
        ? unit?.base === "kVA" || unit?.base === "kVAh"
        : unit?.base === "kW" && !clues.average && use?.unit?.base !== "kW";
    });
    const averages = candidates.filter(
      (column) =>
        !column.series.clues.highest &&
        !/demand/i.test(column.series.heading) &&
        base === "kW" &&
        againstAverage(column, use, (demand, average) => nearly(demand, average, 0.08)),
    );
    for (const column of averages) column.why = "an average";
    for (const column of pickDemand(
      candidates.filter((column) => !averages.includes(column)),
      base,
      use,
      interview,
    ))
      column.role = "demand";
  }
  for (const column of free)
    if (!column.unit && /demand|peak/i.test(column.series.heading)) column.why ||= "it has no unit";
}

/** With no column of kVA, a power factor or reactive energy gives it. @param {Column[]} columns One meter's. */
export function assignPowerFactor(columns) {
  if (columns.some(({ role, unit }) => role === "demand" && unit?.base !== "kW")) return;
  const factors = columns.filter(({ series }) => series.clues.measure === "power_factor");
  const reactive = columns.filter(
    (column) =>
      column.unit?.base.startsWith("kVAR") &&
      !column.series.clues.against &&
      !isRunning(column) &&
      column.series.clues.flow !== "export" &&
      !/lead|capacit/i.test(column.series.name),
  );
  const givesKilowatts = columns.some(
    ({ role, series }) => role === "demand" || (role !== "unused" && series.grain === "interval"),
  );
  if (!givesKilowatts) return;
  const [best] =
    [reactive.filter(({ unit }) => unit?.base === "kVAR"), reactive, factors].find(
      ({ length }) => length === 1,
    ) ?? [];
  if (best) best.role = factors.includes(best) ? "power_factor" : "reactive";
}
