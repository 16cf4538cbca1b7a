/** Picks the columns of energy used and exported. */

import { HOUR } from "../calendar.js";
import { quoted } from "../interview.js";
import { sum } from "../lists.js";
import { UNITS, isEnergy } from "../units.js";
import { isRunning, nearly, totalOf } from "./figures.js";
import { areParts, askAmong, wholeAmong } from "./wholes.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clues, Column } from "../types.js" */

/** @param {Column[]} columns @param {Clues["flow"][]} flows */
const flowing = (columns, ...flows) => columns.filter(({ series }) => flows.includes(series.clues.flow));

/** @param {Column[][]} lists */
const firstFilled = (...lists) => lists.find(({ length }) => length) ?? [];

/** @param {Column} column */
const isAmount = ({ unit, series: { clues } }) =>
  (!unit || isEnergy(unit)) && !clues.average && !clues.perDay && !(clues.highest && !clues.partOf);

/** Average power over an interval gives its energy. @param {Column} column */
const isIntervalPower = ({ unit, series }) =>
  unit?.base === "kW" && series.grain === "interval" && !series.clues.highest;

/** @param {Column} column */
const isPlainUse = (column) =>
  column.series.clues.saysUse &&
  column.series.clues.plain &&
  !column.series.clues.partOf &&
  !isRunning(column);

/** The columns whose headings, or units, say that they are energy. @param {Column[]} columns */
function namedEnergy(columns) {
  const amounts = columns.filter(isAmount);
  const withUnits = amounts.filter(({ unit }) => unit);
  if (
    withUnits.some((column) => column.series.clues.plain && !column.series.clues.partOf && !isRunning(column))
  )
    return amounts.filter((column) => column.unit || isPlainUse(column));
  const hasParts = amounts.filter(({ series }) => series.clues.partOf).length > 1;
  return amounts.filter(
    ({ series: { unit, clues } }) =>
      unit || clues.saysUse || clues.flow !== "use" || (hasParts && (clues.partOf || clues.whole)),
  );
}

/** A bill's dollars, under a heading such as "Electricity" that could as well be over kWh. @param {Column} column */
function mayBeDollars({ unit, series: { heading, figures, grain, titleUnit, clues } }) {
  if (unit || titleUnit || grain !== "monthly" || clues.service === "gas") return false;
  if (/us(e|age)|consum|quantity|volume|read/i.test(heading)) return false;
  const decimals = figures.map((figure) => String(figure).split(".")[1]?.length ?? 0);
  return (
    /\b(bill|amount)\b/i.test(heading) || (decimals.includes(2) && decimals.every((count) => count <= 2))
  );
}

/** Columns that may be further parts of the same whole, under names that say nothing. @param {Column[]} parts @param {Column[]} pool @param {Column[]} unexplained */
function possibleParts(parts, pool, unexplained) {
  // Beside tiers, "Excess" may be the top one and not export.
  const areTiers = parts[0].series.clues.partOf?.startsWith("tiers");
  return [
    ...unexplained.filter((column) => !column.series.clues.plain && !mayBeDollars(column)),
    ...pool.filter(({ series }) => areTiers && /\bexcess\b/i.test(series.name)),
  ];
}

/** Peak and shoulder bands leave part of the day out. @param {Column[]} parts */
const lackOffPeak = (parts) =>
  parts.every(({ series }) => /^((on|mid|part|semi|critical) ?)?peak|^shoulder/.test(series.clues.part));

/** Whether one column is use on its own showing. @param {Column} column @param {Column[]} unexplained */
function standsAlone(column, unexplained) {
  const { series, unit } = column;
  const { clues, context, figures, seconds } = series;
  const isPriceSized =
    unit?.symbol === "kWh" &&
    seconds > 24 * 20 * HOUR &&
    figures.some(Boolean) &&
    figures.every((figure) => Math.abs(figure) < 1);
  const titleSaysOtherwise =
    clues.flow === "use" &&
    !clues.saysUse &&
    (context.against.includes("forecast") ||
      (!context.saysUse && ["generation", "production"].includes(context.flow)));
  const isPlain = clues.plain && !/estimate/i.test(series.heading);
  return (
    !isPriceSized &&
    !mayBeDollars(column) &&
    !titleSaysOtherwise &&
    !clues.partOf &&
    (isPlain || clues.whole || !unexplained.length)
  );
}

/** @param {Column[]} pool One meter's columns that nothing rules out. @param {Interview} interview */
function pickUse(pool, interview) {
  const uses = flowing(pool, "use", "import");
  const unexplained = uses.filter((column) => isAmount(column) && !column.unit);
  const hasOwnSupply = flowing(pool, "export", "generation", "production").length > 0;
  const nets = flowing(pool, "net").filter((column) => isAmount(column) || isIntervalPower(column));
  // With panels on the roof, what is used is more than what is delivered.
  const delivered = hasOwnSupply
    ? firstFilled(namedEnergy(flowing(pool, "import")), flowing(pool, "production").length ? nets : [])
    : [];
  const perDay = uses.filter(
    ({ unit, series }) => series.clues.perDay && (isEnergy(unit) || (!unit && series.clues.saysUse)),
  );
  const named = firstFilled(
    delivered,
    namedEnergy(uses),
    nets,
    flowing(pool, "both").filter(isAmount),
    uses.filter(isIntervalPower),
    unexplained.length ? [] : perDay,
  );
  const candidates = named.length ? named : [...unexplained, ...perDay];
  const whole = named.length || candidates.length === 1 ? wholeAmong(candidates) : null;
  const others = unexplained.filter((column) => !candidates.includes(column));
  const isDivided =
    whole !== null && whole.length > 1 && whole.length === candidates.length && areParts(whole);
  const rivals = isDivided ? possibleParts(whole, pool, others) : candidates.length > 1 ? [] : others;
  const isSettled = isDivided
    ? !rivals.length && !lackOffPeak(whole)
    : whole?.length !== 1 || candidates.length > 1 || standsAlone(whole[0], others);
  if (whole && isSettled) return whole;
  return candidates.length
    ? askAmong(
        [...new Set([...candidates, ...rivals])],
        "column",
        "the energy that you are billed for",
        interview,
      )
    : [];
}

/** People often write kW for kWh. @param {Column[]} pool With no column of energy. @param {Interview} interview */
function mislabelledEnergy(pool, interview) {
  const column = flowing(pool, "use").find(
    ({ unit, series: { clues, heading, grain, statedForm } }) =>
      unit?.symbol === "kW" &&
      grain !== "interval" &&
      !statedForm &&
      !clues.highest &&
      !clues.average &&
      !/demand/i.test(heading),
  );
  if (!column) return [];
  const choices = [
    ["energy", "The energy used, in kWh"],
    ["demand", "The highest demand, in kW"],
  ];
  if (interview.ask("kilowatts", `What is under ${quoted(column.series.name)}?`, choices) === "demand")
    return [];
  column.unit = UNITS.kWh;
  return [column];
}

/** A title such as "Average daily use" may describe the only column under it. @param {Column[]} pool @param {Interview} interview */
function isDailyByTitle([{ series, form }, ...others], interview) {
  if (others.length || form !== "amount" || series.grain !== "monthly" || !series.context.perDay)
    return false;
  const text = `The title speaks of daily use. What are the figures under ${quoted(series.name)}?`;
  const choices = [
    ["per_day", "An average for each day"],
    ["amount", "The use in each whole period"],
  ];
  return interview.ask("per_day", text, choices) === "per_day";
}

/** A file's own on-peak figure counts only where the day has two bands. @param {Column[]} used @param {Column[]} pool */
function markOnPeak(used, pool) {
  const bands = flowing(pool, "use", "import").filter(
    (column) => isAmount(column) && column.series.clues.partOf && column.series.grain !== "interval",
  );
  const [onPeak, offPeak] = ["on", "off"].map((band) =>
    bands.find(({ series }) => series.clues.band === band),
  );
  if (!onPeak || bands.length > (offPeak ? 2 : 1)) return;
  if (used.includes(onPeak)) {
    if (offPeak && used.includes(offPeak)) onPeak.role = "on_peak";
  } else if (
    used.length &&
    (offPeak ? areParts(bands) && nearly(sum(bands.map(totalOf)), sum(used.map(totalOf))) : onPeak.unit)
  ) {
    onPeak.role = "peak_share";
  }
}

/** @param {Column[]} pool One meter's columns that nothing rules out. @param {Interview} interview */
export function assignEnergy(pool, interview) {
  const picked = pickUse(pool, interview);
  const used = picked.length ? picked : mislabelledEnergy(pool, interview);
  for (const column of used) {
    const { flow, perDay } = column.series.clues;
    column.role = flow === "net" || flow === "both" ? flow : "use";
    if (perDay || isDailyByTitle(pool, interview)) column.form = "per_day";
  }
  markOnPeak(used, pool);
  const flows = pool.filter(
    (column) => column.role === "unused" && (isAmount(column) || isIntervalPower(column)),
  );
  const exports = firstFilled(
    ...["export", "generation"].flatMap((flow) => {
      const own = flowing(flows, /** @type {Clues["flow"]} */ (flow));
      return [own.filter(({ unit }) => isEnergy(unit)), own];
    }),
  );
  // Beside net use, generation is all that the panels made, and the net figure shows what was left over.
  const isGross = used.some(({ role }) => role === "net") && exports[0]?.series.clues.flow === "generation";
  for (const column of isGross
    ? []
    : (wholeAmong(exports) ?? askAmong(exports, "export_column", "the energy sent to the grid", interview))) {
    column.role = "export";
    if (column.series.clues.flow === "generation")
      interview.note(`${quoted(column.series.name)} was read as energy sent to the grid.`);
  }
  for (const column of flowing(pool, "production", "generation"))
    column.why = "generation, which is not the same as export";
  for (const column of pool) {
    if (column.series.clues.average || column.series.clues.perDay) column.why = "an average";
    else if (isRunning(column)) column.why ||= "a running total";
  }
}
