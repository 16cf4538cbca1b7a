/** Adds up a period's energy by day and by time of use. */

import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, instantOf, weekday } from "./calendar.js";
import { indexAt } from "./channel.js";
import { Sum, scaled } from "./exact.js";

/** @import { OnPeak } from "../billing/types.js" */
/** @import { Zone } from "./calendar.js" */
/** @import { Channel, Clock } from "./types.js" */

/** @typedef {(day: number) => number[]} PeakHours The instants between which a day is on peak, in pairs. */

/** @param {string} time HH:MM */
export const secondsOf = (time) => Number(time.slice(0, 2)) * HOUR + Number(time.slice(3)) * MINUTE;

/** @param {OnPeak} onPeak @param {Clock} clock @param {Zone} zone @returns {PeakHours} */
export function peakHours({ start, end, weekdays, except_holidays }, clock, zone) {
  const [opens, closes] = [start, end].map(secondsOf);
  const edges = opens < closes ? [opens, closes] : [0, closes, opens, DAY];
  return (day) => {
    if (!weekdays.includes(weekday(day)) || (except_holidays && isoOf(day) in clock.holidays)) return [];
    return edges.map((seconds) => instantOf(zone, day * DAY + seconds));
  };
}

/**
 * One pass over the readings that start on the given days.
 * @param {Channel} channel @param {{firstDay: number, lastDay: number, zone: Zone}} span
 * @param {PeakHours | null} hours @param {number} [dayStarts] In seconds after midnight.
 * @returns {{all: bigint[], onPeak: bigint[], longestAcrossEdge: number}} Running totals at each day's
 *   end, and the length of the longest reading that is only partly on peak.
 */
export function energyByDay(channel, { firstDay, lastDay, zone }, hours, dayStarts = 0) {
  const { starts, ends, coarse, fine, factor } = channel;
  const [total, peak] = [new Sum(), new Sum()];
  const all = [];
  const onPeak = [];
  let longestAcrossEdge = 0;
  let at = indexAt(channel, instantOf(zone, firstDay * DAY + dayStarts));
  for (let day = firstDay; day <= lastDay; day++) {
    const edges = hours ? hours(day) : [];
    for (let part = 0; part <= edges.length; part++) {
      const until = part < edges.length ? edges[part] : instantOf(zone, (day + 1) * DAY + dayStarts);
      const isPeak = part % 2 === 1;
      for (; at < starts.length && starts[at] < until; at++) {
        total.add(coarse[at], fine[at]);
        if (isPeak) peak.add(coarse[at], fine[at]);
      }
      if (part < edges.length && at > 0 && ends[at - 1] > until) {
        longestAcrossEdge = Math.max(longestAcrossEdge, ends[at - 1] - starts[at - 1]);
      }
    }
    all.push(scaled(total.amount, factor));
    if (hours) onPeak.push(scaled(peak.amount, factor));
  }
  return { all, onPeak, longestAcrossEdge };
}
