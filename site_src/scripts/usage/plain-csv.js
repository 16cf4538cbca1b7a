/** Writes any file's readings as the plain CSV that `tariff-archive bill --usage` reads. */

import { isoOf } from "../dates.js";
import { HOUR, MINUTE, dayAt, isoTime, offsetAt, zoneOf } from "./calendar.js";
import { Sum, decimal, scaled, times } from "./exact.js";

/** @import { Channel, Clock, Usage } from "./types.js" */

/** @param {number} offset Seconds ahead of UTC. */
function offsetText(offset) {
  const parts = [Math.floor(Math.abs(offset) / HOUR), (Math.abs(offset) % HOUR) / MINUTE];
  return (offset < 0 ? "-" : "+") + parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/**
 * Dated rows include their last day, and timed rows end where the next starts. Times that ignore daylight
 * time are written with no offset, as the file had them.
 * @param {Usage} usage @param {Clock} clock
 */
export function plainCsv(usage, clock) {
  const zone = zoneOf(clock, usage.fixedOffset);
  /** @param {number} instant */
  const time = (instant) =>
    isoTime(instant + offsetAt(zone, instant)) +
    (usage.fixedOffset === null ? offsetText(offsetAt(zone, instant)) : "");
  /** @type {[string, Channel | undefined, boolean][]} */
  const named = [
    [usage.service === "gas" ? "GJ" : "kWh", usage.energy, false],
    ["On-peak kWh", usage.onPeak, false],
    ["Export kWh", usage.exported, false],
    ["kW", usage.kw, true],
    ["kVA", usage.kva, true],
  ];
  const columns = named.flatMap(([heading, channel, isDemand]) =>
    channel ? { heading, channel, isDemand } : [],
  );
  /** @type {Map<string, {start: number, cells: string[]}>} */
  const rows = new Map();
  const value = new Sum();
  columns.forEach(({ channel: { grain, starts, ends, coarse, fine, factor }, isDemand }, column) => {
    const timed = grain === "interval";
    starts.forEach((start, at) => {
      const end = ends[at];
      const when = timed
        ? `${time(start)},${time(end)}`
        : `${isoOf(dayAt(zone, start))},${isoOf(dayAt(zone, end - 1))}`;
      const row = rows.get(when) ?? { start, cells: columns.map(() => "") };
      value.set(coarse[at], fine[at]);
      row.cells[column] = decimal(
        scaled(value.amount, timed && isDemand ? times(factor, [BigInt(HOUR), BigInt(end - start)]) : factor),
      );
      rows.set(when, row);
    });
  });
  const lines = [...rows]
    .sort(([, a], [, b]) => a.start - b.start)
    .map(([when, { cells }]) => `${when},${cells}`);
  return [`Start,End,${columns.map(({ heading }) => heading)}`, ...lines, ""].join("\n");
}
