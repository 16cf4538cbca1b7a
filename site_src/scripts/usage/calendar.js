/**
 * Alberta's clock, from the site's own table. An instant is Unix time. A wall time is what the
 * clock shows, counted as though it were UTC. A day is a wall time divided by DAY.
 */

import { calendarOf, firstOfMonth } from "../dates.js";

/** @typedef {Pick<import("./types.js").Clock, "offsets">} Zone */

export const MINUTE = 60;
export const HOUR = 3600;
export const DAY = 86400;

/** @param {Zone} clock @param {number | null} fixedOffset @returns {Zone} */
export const zoneOf = (clock, fixedOffset) =>
  fixedOffset === null ? clock : { offsets: [[0, fixedOffset]] };

/** @param {Zone} zone @param {number} instant */
export function offsetAt({ offsets }, instant) {
  let low = 0;
  let high = offsets.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (offsets[middle][0] <= instant) low = middle;
    else high = middle - 1;
  }
  return offsets[low][1];
}

/** @param {Zone} zone @param {number} instant */
export const wallAt = (zone, instant) => instant + offsetAt(zone, instant);

/** @param {Zone} zone @param {number} instant */
export const dayAt = (zone, instant) => Math.floor(wallAt(zone, instant) / DAY);

/**
 * When the clock shows a time: twice in the repeated autumn hour, never in the skipped spring one.
 * @param {Zone} zone @param {number} wall
 */
export function instantsShowing(zone, wall) {
  const before = wall - offsetAt(zone, wall - DAY);
  const after = wall - offsetAt(zone, wall + DAY);
  if (before === after) return [before];
  return [before, after].filter((instant) => wallAt(zone, instant) === wall);
}

/** The first such instant. A skipped time counts as the hour after. @param {Zone} zone @param {number} wall */
export const instantOf = (zone, wall) => instantsShowing(zone, wall)[0] ?? wall - offsetAt(zone, wall - DAY);

/** @param {Zone} zone @param {number} day */
export const midnight = (zone, day) => instantOf(zone, day * DAY);

/** @param {number} wall */
export const isoTime = (wall) => new Date(wall * 1000).toISOString().slice(0, 16).replace("T", " ");

/** Monday is 1. @param {number} day */
export const weekday = (day) => ((day + 3) % 7) + 1;

/** The first day of this day's month, or of one `later`. @param {number} day */
export function monthStart(day, later = 0) {
  const { year, month } = calendarOf(day);
  return firstOfMonth(year, month + later);
}

/** The same day of another month, or that month's last. @param {number} day @param {number} months */
export const addMonths = (day, months) =>
  Math.min(monthStart(day, months) + day - monthStart(day), monthStart(day, months + 1) - 1);

/** @param {number} seconds The usual length of a reading. @returns {import("./types.js").Grain} */
export function grainOf(seconds) {
  if (seconds < DAY - HOUR) return "interval";
  return seconds <= DAY + HOUR ? "daily" : "monthly";
}
