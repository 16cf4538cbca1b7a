/** What was read, for the visitor to check before any bill. */

import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, dayAt, isoTime, wallAt, zoneOf } from "./calendar.js";
import { channelTotal, mainChannel } from "./channel.js";
import { DEFAULT_DEMAND_MINUTES, highestDemand, kilowattChannel } from "./demand.js";
import { Sum, decimal } from "./exact.js";
import { sum } from "./lists.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Channel, Clock, Summary, Usage } from "./types.js" */

const MOST_POINTS = 800;
const MOST_GAPS = 20;

/** @param {Channel} channel @param {Zone} zone @param {number} instant */
const timeLabel = (channel, zone, instant) =>
  channel.grain === "interval" ? isoTime(wallAt(zone, instant)) : isoOf(dayAt(zone, instant));

/** The stretches between two instants that a channel does not cover. @param {Channel} channel @param {number} from @param {number} to */
function holesIn({ starts, ends }, from, to) {
  const holes = [];
  for (let at = 0; at <= starts.length; at++) {
    const [start, end] = [Math.max(from, ends[at - 1] ?? from), Math.min(to, starts[at] ?? to)];
    if (start < end) holes.push({ start, end });
  }
  return holes;
}

/** A hole in a column of demand is a gap too: the peak may have been in it. @param {Usage} usage @param {Zone} zone @returns {Summary["gaps"]} */
function gapsIn(usage, zone) {
  const main = mainChannel(usage);
  const [from, to] = [main.starts[0], main.ends[main.ends.length - 1]];
  const holes = holesIn(main, from, to).map((hole) => ({ ...hole, of: "" }));
  const known = new Set(holes.map(({ start, end }) => `${start} ${end}`));
  for (const [of, channel] of Object.entries({ kW: usage.kw, kVA: usage.kva })) {
    for (const hole of channel ? holesIn(channel, from, to) : []) {
      if (!known.has(`${hole.start} ${hole.end}`)) holes.push({ ...hole, of });
    }
  }
  return {
    count: holes.length,
    hours: Math.round(sum(holes.map(({ start, end }) => end - start)) / 36) / 100,
    spans: holes.slice(0, MOST_GAPS).map(({ start, end, of }) => ({
      from: timeLabel(main, zone, start),
      to: timeLabel(main, zone, end - (main.grain === "interval" ? 0 : 1)),
      of,
    })),
  };
}

/** Every reading, or when there are too many the highest of each stretch, so that no peak is lost.
 * @param {Channel} channel @param {Zone} zone @param {string} unit @returns {Summary["series"]}
 */
function plotSeries({ starts, ends, coarse, fine, factor, grain, seconds }, zone, unit) {
  const span = ends[ends.length - 1] - starts[0];
  const wanted = starts.length > MOST_POINTS ? span / MOST_POINTS : 0;
  const step = wanted > 6 * HOUR ? DAY : HOUR;
  const stretch = Math.ceil(wanted / step) * step;
  const reading = new Sum();
  /** @type {number[]} */
  const times = [];
  /** @type {(number | null)[]} */
  const values = [];
  starts.forEach((start, at) => {
    reading.set(coarse[at], fine[at]);
    const hours = grain === "interval" ? (ends[at] - start) / HOUR : 1;
    const value = (reading.approximate * Number(factor[0])) / Number(factor[1]) / hours;
    const wall = wallAt(zone, start);
    const time = stretch ? wall - (wall % stretch) : wall;
    const last = times.length - 1;
    if (time <= times[last]) {
      values[last] = Math.max(Number(values[last]), value);
      return;
    }
    const silence = times[last] + (stretch || ends[at - 1] - starts[at - 1]);
    if (start > ends[at - 1] && silence < time) {
      times.push(silence);
      values.push(null);
    }
    times.push(time);
    values.push(value);
  });
  const stretchName =
    stretch === DAY
      ? "day"
      : stretch > DAY
        ? `${stretch / DAY} days`
        : stretch === HOUR
          ? "hour"
          : `${stretch / HOUR} hours`;
  return {
    unit,
    label: stretch > seconds ? `Highest reading of each ${stretchName}` : "Each reading",
    times,
    values,
  };
}

/**
 * @param {Usage} usage @param {string} unit Of `usage.energy`.
 * @param {Clock} clock @param {string[]} warnings @returns {Summary}
 */
export function summarize(usage, unit, clock, warnings) {
  const zone = zoneOf(clock, usage.fixedOffset);
  const main = mainChannel(usage);
  const { grain, seconds, starts, ends } = main;
  const window = DEFAULT_DEMAND_MINUTES * MINUTE;
  const rateUnit = usage.service === "gas" ? `${unit}/h` : usage.energy || usage.kw ? "kW" : "kVA";
  const mainUnit = grain === "interval" || !usage.energy ? rateUnit : unit;
  const kilowatts = kilowattChannel(usage, window);
  const peakChannel = kilowatts ?? main;
  const peak = /** @type {NonNullable<ReturnType<typeof highestDemand>>} */ (
    highestDemand(peakChannel, 0, Infinity, window)
  );
  const timedPeak = peakChannel.grain === "interval";
  const plainLabel =
    kilowatts || !usage.energy ? "Highest demand" : `Highest ${grain === "daily" ? "day" : "period"}`;
  const periodLabel =
    grain === "daily" ? "Daily" : Math.abs(seconds / DAY - 30) < 6 ? "Monthly" : "By billing period";
  return {
    service: usage.service,
    from: isoOf(dayAt(zone, starts[0])),
    to: isoOf(dayAt(zone, ends[ends.length - 1] - 1)),
    count: starts.length,
    total: usage.energy ? { value: decimal(channelTotal(usage.energy)), unit } : null,
    converted: null,
    exported: usage.exported ? { value: decimal(channelTotal(usage.exported)), unit } : null,
    onPeak: usage.onPeak ? { value: decimal(channelTotal(usage.onPeak)), unit } : null,
    contract: null,
    peak: {
      value: decimal(peak.amount),
      unit: kilowatts ? "kW" : mainUnit,
      at: timeLabel(peakChannel, zone, peak.at),
      label: timedPeak ? `Highest ${peak.seconds / MINUTE}-minute average` : plainLabel,
    },
    interval:
      grain === "interval"
        ? {
            grain,
            minutes: seconds / MINUTE,
            label: seconds === HOUR ? "Hourly" : `Every ${seconds / MINUTE} minutes`,
          }
        : { grain, minutes: null, label: periodLabel },
    gaps: gapsIn(usage, zone),
    warnings,
    series: plotSeries(main, zone, mainUnit),
  };
}
