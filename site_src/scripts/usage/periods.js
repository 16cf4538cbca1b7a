/** Turns readings into the inputs of one bill for each billing period. billing/periods.py is its twin. */

import { RequestError } from "../billing/errors.js";
import { decimalText, parseFigure } from "../billing/exact.js";
import { remark } from "../billing/ledger.js";
import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, midnight, zoneOf } from "./calendar.js";
import { indexAt, mainChannel } from "./channel.js";
import { DEFAULT_DEMAND_MINUTES, highestDemand, kilowattChannel } from "./demand.js";
import { energyByDay, peakHours, secondsOf } from "./energy.js";
import { ONE, decimal, parseAmount, scaled } from "./exact.js";
import { counted } from "./interview.js";
import { periodSpans } from "./period-spans.js";

/** @import { Metering, Remark } from "../billing/types.js" */
/** @import { Zone } from "./calendar.js" */
/** @import { PeakHours } from "./energy.js" */
/** @import { Cycle, PeriodSpan } from "./period-spans.js" */
/** @import { Channel, Clock, Usage } from "./types.js" */

/**
 * @typedef {object} Period
 * @property {string} from
 * @property {string} to Included.
 * @property {boolean} billed If not, only its peaks count.
 * @property {Record<string, string>} inputs
 * @property {Record<string, string[]>} daily One figure for each day; they add up to the input.
 * @property {Remark[]} notes
 */

/** @typedef {PeriodSpan & {start: number, end: number, zone: Zone}} Span */

/** @type {Metering} */
const PLAIN_METERING = { on_peak: null, demand_minutes: DEFAULT_DEMAND_MINUTES, day_starts: "00:00" };
const FACTOR_PLACES = 9;

/** The seconds of a span that have no reading. @param {Channel} channel @param {Span} span */
function unread(channel, { start, end }) {
  const { starts, ends } = channel;
  const last = indexAt(channel, end);
  let seconds = end - start;
  for (let at = Math.max(0, indexAt(channel, start) - 1); at < last; at++) {
    seconds -= Math.max(0, Math.min(ends[at], end) - Math.max(starts[at], start));
  }
  return seconds;
}

/** @param {Channel} channel @param {Span} span */
function coverageNotes(channel, span) {
  const notes = span.isPart ? [`Part of a month: ${counted(span.lastDay - span.firstDay + 1, "day")}.`] : [];
  const missing = unread(channel, span);
  if (missing > 0) {
    const [size, noun] =
      channel.grain === "daily" || missing > 2 * DAY
        ? [DAY, "day"]
        : missing >= HOUR
          ? [HOUR, "hour"]
          : [MINUTE, "minute"];
    notes.push(
      `No readings for ${counted(Math.round(missing / size), noun)}. Nothing was filled in, so the bill may be low.`,
    );
  }
  return notes.map((note) => remark("readings", note));
}

/** @param {bigint[]} totals Running totals. */
const eachDay = (totals) => totals.map((total, at) => total - (totals[at - 1] ?? 0n));

/** @param {Period} period @param {string} name @param {Channel} channel @param {bigint[]} totals */
function record({ inputs, daily }, name, channel, totals) {
  inputs[name] = decimal(totals[totals.length - 1]);
  if (channel.grain !== "monthly") daily[name] = eachDay(totals).map(decimal);
}

/** A gas day may start later than midnight. @param {Period} period @param {Channel} gas @param {Span} span @param {Metering} metering */
function addGas(period, gas, span, { day_starts }) {
  record(period, "gj", gas, energyByDay(gas, span, null).all);
  if (gas.grain === "monthly") return;
  const gasDays = energyByDay(gas, span, null, gas.grain === "interval" ? secondsOf(day_starts) : 0);
  period.inputs.gj_day = decimal(eachDay(gasDays.all).reduce((a, b) => (b > a ? b : a)));
}

/** @param {Period} period @param {Channel} energy @param {Channel | undefined} onPeak @param {Span} span @param {PeakHours | null} hours */
function addElectricity(period, energy, onPeak, span, hours) {
  const note = (/** @type {string} */ message) => period.notes.push(remark("readings", message));
  const timed = energy.grain === "interval";
  const sums = energyByDay(energy, span, timed ? hours : null);
  record(period, "kwh", energy, sums.all);
  if (!hours) return;
  if (!onPeak && (!timed || sums.longestAcrossEdge > HOUR)) {
    note("The readings are too far apart to tell on-peak use from off-peak.");
    return;
  }
  if (onPeak) note("On-peak use is the file's own figure.");
  if (sums.longestAcrossEdge) note("A reading that is partly on peak counts where it starts.");
  const peak = onPeak ? energyByDay(onPeak, span, null).all : sums.onPeak;
  record(period, "kwh_on_peak", energy, peak);
  record(
    period,
    "kwh_off_peak",
    energy,
    sums.all.map((total, at) => total - peak[at]),
  );
}

/** A billing period's figure cannot be placed in a month of shorter readings. @param {Usage} usage @param {Channel} [channel] */
const placeable = (usage, channel) =>
  channel?.grain === "monthly" && mainChannel(usage).grain !== "monthly" ? undefined : channel;

/** @param {Period} period @param {Channel} exported @param {Span} span @param {PeakHours | null} hours */
function addExports(period, exported, span, hours) {
  const timed = exported.grain === "interval";
  const sums = energyByDay(exported, span, timed ? hours : null);
  record(period, "kwh_exported", exported, sums.all);
  if (hours && timed && sums.longestAcrossEdge <= HOUR)
    record(period, "kwh_exported_on_peak", exported, sums.onPeak);
}

/** @param {Period} period @param {Usage} usage @param {Span} span @param {number} window @param {bigint | null} powerFactor */
function addDemand({ inputs, notes }, usage, span, window, powerFactor) {
  /** @param {string} message */
  function note(message) {
    if (notes.every((other) => other.message !== message)) notes.push(remark("demand", message));
  }
  /** @param {Channel | undefined} channel @param {string} unit */
  function peakOf(channel, unit) {
    if (!channel) return undefined;
    const peak = highestDemand(channel, span.start, span.end, window);
    if (peak && channel.grain === "interval" && peak.seconds > window) {
      note(
        `Demand is a ${peak.seconds / MINUTE}-minute average. The meter's ${window / MINUTE}-minute peak may be higher.`,
      );
    }
    if (unread(channel, span) > unread(mainChannel(usage), span))
      note(`${unit} was not read for all of this period.`);
    return peak?.amount;
  }
  let kw = peakOf(placeable(usage, kilowattChannel(usage, window)), "kW");
  let kva = peakOf(placeable(usage, usage.kva), "kVA");
  if (kw !== undefined && kva !== undefined && kva < kw) {
    kva = kw;
    note("kVA cannot be below kW, so it is taken to be the same.");
  }
  if (powerFactor && (kw === undefined) !== (kva === undefined)) {
    note(`${kw === undefined ? "kW" : "kVA"} comes from your power factor of ${decimal(powerFactor)}.`);
    kva ??= scaled(kw ?? 0n, [ONE, powerFactor]);
    kw ??= scaled(kva, [powerFactor, ONE]);
  }
  if (kw !== undefined) inputs.kw = decimal(kw);
  if (kva !== undefined) inputs.kva = decimal(kva);
}

/** @param {string | null | undefined} typed */
export function readPowerFactor(typed) {
  if (!typed?.trim()) return null;
  const factor = parseFigure(typed);
  if (!factor || factor.mul(10).lt(1) || factor.gt(1)) {
    throw new RequestError("power-factor", "Enter a power factor from 0.1 to 1. For 90%, enter 0.9.");
  }
  return parseAmount(decimalText(factor, FACTOR_PLACES));
}

/**
 * An input that the readings cannot support is left out. Throws a RequestError for a bad option.
 * @param {Usage} usage
 * @param {Cycle & {clock: Clock, metering?: Metering, powerFactor?: string | null}} options
 * @returns {Period[]}
 */
export function billingPeriods(usage, { clock, metering = PLAIN_METERING, powerFactor, ...cycle }) {
  const factor = readPowerFactor(powerFactor);
  const zone = zoneOf(clock, usage.fixedOffset);
  const hours = metering.on_peak && peakHours(metering.on_peak, clock, zone);
  const [main, exported] = [mainChannel(usage), placeable(usage, usage.exported)];
  return periodSpans(main, zone, cycle).map((days) => {
    const span = {
      ...days,
      zone,
      start: midnight(zone, days.firstDay),
      end: midnight(zone, days.lastDay + 1),
    };
    const [from, to] = [isoOf(span.firstDay), isoOf(span.lastDay)];
    /** @type {Period} */
    const period = { from, to, billed: span.billed, inputs: {}, daily: {}, notes: coverageNotes(main, span) };
    if (!usage.energy) period.notes.push(remark("readings", "The file gives demand but no energy."));
    else if (usage.service === "gas") addGas(period, usage.energy, span, metering);
    else addElectricity(period, usage.energy, usage.onPeak, span, hours);
    if (exported) addExports(period, exported, span, hours);
    addDemand(period, usage, span, metering.demand_minutes * MINUTE, factor);
    return period;
  });
}
