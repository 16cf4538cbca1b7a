/** Puts readings in order, and combines those of several columns. */

import { dayOf } from "../dates.js";
import { DAY, isoTime, wallAt } from "./calendar.js";
import { UsageError, quoted } from "./interview.js";

/** @import { Interview } from "./interview.js" */
/** @import { Clock, Placed, Reading, Run } from "./types.js" */

/** @param {Reading} a @param {Reading} b */
const byStart = (a, b) => a.start - b.start;

/** @param {Reading} reading @param {Reading} other */
const placeOf = ({ where }, other) =>
  `line ${where.line}${where.source === other.where.source ? "" : ` of ${where.source}`}`;

/** Sets of readings that cover the very same time, in time order. @param {Reading[]} readings @param {(a: Reading, b: Reading) => Error} clash */
function byTime(readings, clash) {
  /** @type {Reading[][]} */
  const sets = [];
  for (const reading of [...readings].sort(byStart)) {
    const set = sets.at(-1);
    if (!set || set[0].end <= reading.start) sets.push([reading]);
    else if (set[0].start === reading.start && set[0].end === reading.end) set.push(reading);
    else throw clash(set[0], reading);
  }
  return sets;
}

/** @param {Reading[]} set */
const addedUp = (set) => ({ ...set[0], value: set.reduce((total, { value }) => total + value, 0n) });

/** @param {Reading[]} set */
const highest = (set) => set.reduce((a, b) => (b.value > a.value ? b : a));

/**
 * One reading for each time. A row that repeats another exactly is left out; rows that differ are a question.
 * @param {Placed} placed @param {boolean} isAmount Whether its figures can be added. @param {Clock} clock @param {Interview} interview
 */
export function ordered(placed, isAmount, clock, interview) {
  const [first, last] = [
    dayOf(`${clock.first_year}-01-01`) * DAY,
    (dayOf(`${clock.last_year}-12-31`) + 2) * DAY,
  ];
  const outside = placed.readings.find(({ start, end }) => !(start >= first && end <= last));
  if (outside)
    throw new UsageError(
      `This reading is dated outside ${clock.first_year} to ${clock.last_year}.`,
      outside.where,
    );
  const when = (/** @type {Reading} */ { start }) =>
    isoTime(wallAt(clock, start)).slice(0, placed.grain === "interval" ? 16 : 10);
  const sets = byTime(
    placed.readings,
    (a, b) =>
      new UsageError(
        `This reading overlaps the one on ${placeOf(a, b)} at ${when(b)}. Check their dates.`,
        b.where,
      ),
  );
  const shared = sets.filter(({ length }) => length > 1);
  // Equal figures on adjoining lines are as likely to be parts as repeats.
  const doubtful = shared.find(
    (set) =>
      set.some(({ value }) => value !== set[0].value) ||
      (set.length > 2 &&
        set[0].value &&
        set[0].where.source === set[2].where.source &&
        set[2].where.line - set[0].where.line <= 2),
  );
  if (!doubtful) {
    interview.noteLeftOut(
      shared.flatMap((set) => set.slice(1).map(({ where }) => where)),
      "that repeated another exactly",
    );
    return { ...placed, readings: sets.map(([reading]) => reading) };
  }
  if (!isAmount) return { ...placed, readings: sets.map(highest) };
  const [a, b] = doubtful;
  const answer = interview.ask(
    "same_time",
    `There is more than one figure for ${when(a)}, on ${placeOf(a, b)} and line ${b.where.line}. What are they?`,
    [
      ["add", "Parts of one whole: add them together"],
      ["later", "Corrections: the last one replaces the others"],
    ],
  );
  return { ...placed, readings: sets.map((set) => (answer === "add" ? addedUp(set) : set[set.length - 1])) };
}

/** @param {(Run & {name: string})[]} runs Not empty. @param {"sum" | "highest"} how @returns {Run & {name: string}} */
export function combined(runs, how) {
  const [first] = runs;
  const other = runs.find(({ base, grain }) => base !== first.base || grain !== first.grain);
  if (other)
    throw new UsageError(
      `${quoted(first.name)} and ${quoted(other.name)} cannot be combined: their units or spacings differ.`,
    );
  if (runs.length === 1) return first;
  const clash = (/** @type {Reading} */ a, /** @type {Reading} */ b) =>
    new UsageError(
      `This reading only partly overlaps the one on ${placeOf(a, b)}, so the two cannot be combined.`,
      b.where,
    );
  return {
    ...first,
    readings: byTime(
      runs.flatMap(({ readings }) => readings),
      clash,
    ).map(how === "sum" ? addedUp : highest),
  };
}

/** @template {Placed} T @param {T} run @param {(reading: Reading) => bigint | null} valueOf Null leaves the reading out. @returns {T} */
export function mapped(run, valueOf) {
  const readings = [];
  for (const reading of run.readings) {
    const value = valueOf(reading);
    if (value !== null) readings.push(value === reading.value ? reading : { ...reading, value });
  }
  return { ...run, readings };
}

/** Looks up the value in force at an instant. @param {Placed} run In time order. */
export function valueAt({ readings }) {
  return (/** @type {number} */ instant) => {
    let [low, high] = [0, readings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (readings[middle].end <= instant) low = middle + 1;
      else high = middle;
    }
    return readings[low]?.start <= instant ? readings[low].value : null;
  };
}
