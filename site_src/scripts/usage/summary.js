/** What was read, for the visitor to check before any bill. */

import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, dayAt, isoTime, wallAt, zoneOf } from "./calendar.js";
import { channelTotal, mainChannel } from "./channel.js";
import { DEFAULT_DEMAND_MINUTES, highestDemand, kilowattChannel } from "./demand.js";
import { Sum, decimal } from "./exact.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Channel, Clock, Summary, Usage } from "./types.js" */

const MOST_POINTS = 800;
const MOST_GAPS = 20;

/** @param {Channel} channel @param {Zone} zone @param {number} instant */
const timeLabel = (channel, zone, instant) =>
  channel.grain === "interval" ? isoTime(wallAt(zone, instant)) : isoOf(dayAt(zone, instant));

/** @param {Channel} channel @param {Zone} zone @returns {Summary["gaps"]} */
function gapsIn(channel, zone) {
  const { starts, ends, grain } = channel;
  const after = [...starts.keys()].filter((at) => at > 0 && starts[at] > ends[at - 1]);
  return {
    count: after.length,
    hours: Math.round(after.reduce((sum, at) => sum + starts[at] - ends[at - 1], 0) / 36) / 100,
    spans: after.slice(0, MOST_GAPS).map((at) => ({
      from: timeLabel(channel, zone, ends[at - 1]),
      to: timeLabel(channel, zone, starts[at] - (grain === "interval" ? 0 : 1)),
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
    gaps: gapsIn(main, zone),
    warnings,
    series: plotSeries(main, zone, mainUnit),
  };
}
