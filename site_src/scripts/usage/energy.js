/** Adds up a period's energy by day and by time of use. */

import { isoOf } from "../dates.js";
import { DAY, HOUR, MINUTE, instantOf, midnight, weekday } from "./calendar.js";
import { indexAt } from "./channel.js";
import { Sum, scaled } from "./exact.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Channel, Clock, OnPeak } from "./types.js" */

/** @typedef {(day: number) => number[]} PeakHours The instants between which a day is on peak, in pairs. */

/** @param {OnPeak} onPeak @param {Clock} clock @param {Zone} zone @returns {PeakHours} */
export function peakHours({ from, to, weekdays, except_holidays }, clock, zone) {
  const [opens, closes] = [from, to].map((time) => {
    const match = /^(\d\d?):(\d\d)$/.exec(time);
    if (!match) throw new RangeError(`An on-peak time must be HH:MM, not ${time}.`);
    return Number(match[1]) * HOUR + Number(match[2]) * MINUTE;
  });
  const edges = opens < closes ? [opens, closes] : [0, closes, opens, DAY];
  return (day) => {
    if (!weekdays.includes(weekday(day)) || (except_holidays && isoOf(day) in clock.holidays)) return [];
    return edges.map((seconds) => instantOf(zone, day * DAY + seconds));
  };
}

/**
 * One pass over the readings that start on the given days.
 * @param {Channel} channel @param {number} firstDay @param {number} lastDay
 * @param {Zone} zone @param {PeakHours | null} hours
 * @returns {{all: bigint[], onPeak: bigint[], longestAcrossEdge: number}} Running totals at each day's
 *   end, and the length of the longest reading that is only partly on peak.
 */
export function energyByDay(channel, firstDay, lastDay, zone, hours) {
  const { starts, ends, coarse, fine, factor } = channel;
  const [total, peak] = [new Sum(), new Sum()];
  const all = [];
  const onPeak = [];
  let longestAcrossEdge = 0;
  let at = indexAt(channel, midnight(zone, firstDay));
  for (let day = firstDay; day <= lastDay; day++) {
    const edges = hours ? hours(day) : [];
    for (let part = 0; part <= edges.length; part++) {
      const until = part < edges.length ? edges[part] : midnight(zone, day + 1);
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
