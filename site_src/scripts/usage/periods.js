/** Turns readings into the inputs of one bill for each month. */

import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, dayAt, midnight, monthStart, zoneOf } from "./calendar.js";
import { indexAt, mainChannel } from "./channel.js";
import { DEFAULT_DEMAND_MINUTES, highestDemand, kilowattChannel } from "./demand.js";
import { energyByDay, peakHours } from "./energy.js";
import { ONE, decimal, parseAmount, scaled } from "./exact.js";
import { counted } from "./interview.js";
import { withLookBacks } from "./look-backs.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Channel, Clock, OnPeak, Period, SeasonalInputs, Usage } from "./types.js" */

/** @typedef {{firstDay: number, lastDay: number, start: number, end: number, zone: Zone}} Span */

/** The file's own periods, or the calendar months that have readings. @param {Channel} channel @param {Zone} zone */
function spansOf(channel, zone) {
  const { starts, ends, grain } = channel;
  /** @type {Span[]} */
  const spans = [];
  for (let at = 0; at < starts.length;) {
    const day = dayAt(zone, starts[at]);
    let [firstDay, lastDay] = [day, dayAt(zone, ends[at] - 1)];
    if (grain !== "monthly") {
      firstDay = at ? monthStart(day) : day;
      lastDay = Math.min(monthStart(day, 1) - 1, dayAt(zone, starts[starts.length - 1]));
    }
    const end = midnight(zone, lastDay + 1);
    spans.push({ firstDay, lastDay, zone, start: midnight(zone, firstDay), end });
    at = indexAt(channel, end);
  }
  return spans;
}

/** @param {Channel} channel @param {Span} span */
function coverageNotes(channel, { firstDay, lastDay, start, end }) {
  const { starts, ends, grain } = channel;
  if (grain === "monthly") return [];
  const notes = [];
  const days = lastDay - firstDay + 1;
  if (days < monthStart(firstDay, 1) - monthStart(firstDay))
    notes.push(`Part of a month: ${counted(days, "day")}.`);
  let missing = end - start;
  const last = indexAt(channel, end);
  for (let at = Math.max(0, indexAt(channel, start) - 1); at < last; at++) {
    missing -= Math.max(0, Math.min(ends[at], end) - Math.max(starts[at], start));
  }
  if (missing > 0) {
    const [size, noun] =
      grain === "daily" || missing > 2 * DAY
        ? [DAY, "day"]
        : missing >= HOUR
          ? [HOUR, "hour"]
          : [MINUTE, "minute"];
    notes.push(
      `No readings for ${counted(Math.round(missing / size), noun)}. Nothing was filled in, so the bill may be low.`,
    );
  }
  return notes;
}

/** @param {bigint[]} totals Running totals. */
const dailyAmounts = (totals) => totals.map((total, at) => total - (totals[at - 1] ?? 0n));

/**
 * @param {Period} period @param {Usage} usage @param {Span} span
 * @param {import("./energy.js").PeakHours | null} hours
 */
function addEnergy(
  { inputs, daily, notes },
  { energy, service, onPeak },
  { firstDay, lastDay, zone },
  hours,
) {
  if (!energy) {
    notes.push("The file gives demand but no energy.");
    return;
  }
  /** @param {string} name @param {bigint[]} totals */
  const record = (name, totals) => {
    inputs[name] = decimal(totals[totals.length - 1]);
    if (energy.grain !== "monthly") daily[name] = dailyAmounts(totals).map(decimal);
  };
  const timed = energy.grain === "interval";
  const sums = energyByDay(energy, firstDay, lastDay, zone, timed ? hours : null);
  record(service === "gas" ? "gj" : "kwh", sums.all);
  if (service === "gas") {
    if (energy.grain !== "monthly")
      inputs.gj_day = decimal(dailyAmounts(sums.all).reduce((a, b) => (b > a ? b : a)));
    return;
  }
  if (!hours) return;
  if (!onPeak && (!timed || sums.longestAcrossEdge > HOUR)) {
    notes.push("The readings are too far apart to tell on-peak use from off-peak.");
    return;
  }
  if (onPeak) notes.push("On-peak use is the file's own figure.");
  if (sums.longestAcrossEdge) notes.push("A reading that is partly on peak counts where it starts.");
  const peak = onPeak ? energyByDay(onPeak, firstDay, lastDay, zone, null).all : sums.onPeak;
  record("kwh_on_peak", peak);
  record(
    "kwh_off_peak",
    sums.all.map((total, at) => total - peak[at]),
  );
}

/** @param {Period} period @param {Usage} usage @param {Span} span @param {number} window @param {bigint | null} powerFactor */
function addDemand({ inputs, notes }, usage, { start, end }, window, powerFactor) {
  const [kw, kva] = [kilowattChannel(usage, window), usage.kva].map((channel) => {
    // A billing period's peak cannot be placed in a calendar month.
    if (!channel || (channel.grain === "monthly" && mainChannel(usage).grain !== "monthly")) return undefined;
    const peak = highestDemand(channel, start, end, window);
    if (peak && channel.grain === "interval" && peak.seconds > window) {
      const note = `Demand is a ${peak.seconds / MINUTE}-minute average. The meter's ${window / MINUTE}-minute peak may be higher.`;
      if (!notes.includes(note)) notes.push(note);
    }
    return peak?.amount;
  });
  if (kw !== undefined) inputs.kw = decimal(kw);
  if (kva !== undefined) inputs.kva = decimal(kva);
  if (!powerFactor || (kw === undefined) === (kva === undefined)) return;
  if (kw !== undefined) inputs.kva = decimal(scaled(kw, [ONE, powerFactor]));
  if (kva !== undefined) inputs.kw = decimal(scaled(kva, [powerFactor, ONE]));
  notes.push(`${kw === undefined ? "kW" : "kVA"} comes from your power factor of ${decimal(powerFactor)}.`);
}

/**
 * An input that the readings cannot support is left out. Throws a RangeError for a bad option.
 * @param {Usage} usage
 * @param {object} options
 * @param {Clock} options.clock
 * @param {OnPeak | null} [options.onPeak]
 * @param {number} [options.demandMinutes]
 * @param {string | null} [options.powerFactor] A decimal above 0, up to 1.
 * @param {Record<string, string>} [options.earlier] Peaks from before the file: see `withLookBacks`.
 * @param {SeasonalInputs} [options.planInputs] They give the seasons of look-backs.
 * @returns {Period[]}
 */
export function billingPeriods(
  usage,
  { clock, onPeak, demandMinutes = DEFAULT_DEMAND_MINUTES, powerFactor, earlier, planInputs },
) {
  const factor = powerFactor ? (parseAmount(powerFactor) ?? 0n) : null;
  if (factor !== null && (factor <= 0n || factor > ONE))
    throw new RangeError("A power factor must be above 0 and at most 1.");
  if (!Number.isInteger(demandMinutes) || demandMinutes < 1)
    throw new RangeError("The demand window must be whole minutes.");
  const zone = zoneOf(clock, usage.fixedOffset);
  const hours = onPeak && usage.service === "electricity" ? peakHours(onPeak, clock, zone) : null;
  const main = mainChannel(usage);
  const periods = spansOf(main, zone).map((span) => {
    /** @type {Period} */
    const period = {
      from: isoOf(span.firstDay),
      to: isoOf(span.lastDay),
      inputs: {},
      daily: {},
      notes: coverageNotes(main, span),
    };
    addEnergy(period, usage, span, hours);
    addDemand(period, usage, span, demandMinutes * MINUTE, factor);
    return period;
  });
  return withLookBacks(periods, earlier, planInputs);
}
