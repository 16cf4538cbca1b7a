/** The start and end of each interval row of a table, through the clock changes. */

import { DAY, HOUR, MINUTE, instantOf, instantsShowing, isoTime, offsetAt, zoneOf } from "./calendar.js";
import { UsageError } from "./interview.js";
import { commonest, sortedDistinct, steps } from "./lists.js";

/** @import { Zone } from "./calendar.js" */
/** @import { Interview } from "./interview.js" */
/** @import { Clock } from "./types.js" */
/** @import { Spans, TimedRows } from "./table-series.js" */

/** This many equal steps in a row are a change of interval, not gaps. */
const STEADY_RUN = 6;

/** @param {number[]} walls Sorted. @param {number} step @param {Interview} interview */
function startOrEnd(walls, step, interview) {
  const [first, last] = [walls[0] % DAY, walls[walls.length - 1] % DAY];
  const fits = first === 0 && last === DAY - step ? "start" : first === step && last === 0 ? "end" : null;
  if (fits && !interview.answers.stamp) {
    interview.warn(
      `Each time was read as the ${fits} of its interval, because the readings then cover whole days.`,
    );
    return fits;
  }
  return interview.choose(
    "stamp",
    `Is a time such as ${isoTime(walls[0])} the start or the end of its interval?`,
    [
      ["start", "The start"],
      ["end", "The end"],
    ],
  );
}

/** Readings in the hour that Alberta skips show that the file keeps another clock.
 * @param {TimedRows} rows @param {number[]} walls @param {Clock} clock @param {Interview} interview
 */
function otherClock({ stamps }, walls, clock, interview) {
  if (stamps[0].offset !== null) return null;
  const all = new Set(walls);
  const skipped = walls.find((wall) => !instantsShowing(clock, wall).length && all.has(wall + HOUR));
  if (skipped === undefined) return null;
  const text = `The file has a reading at ${isoTime(skipped)}, a time that Alberta's clock skipped. Which clock does it keep?`;
  return interview.choose("clock", text, [
    ["standard", "Mountain Standard Time all year"],
    ["written", "Local time, with every day made 24 hours long"],
    ["utc", "UTC"],
  ]);
}

/** @param {TimedRows["stamps"]} stamps @param {Zone} zone @param {boolean} areEnds */
function instantsOf(stamps, zone, areEnds) {
  const order = stamps.map((_, at) => at);
  if (stamps[0].wall > stamps[stamps.length - 1].wall) order.reverse();
  /** @type {Map<number, number>} */
  const seen = new Map();
  const instants = stamps.map(() => 0);
  const twoOClocks = areEnds
    ? stamps.filter(({ wall }) => instantsShowing(zone, wall - 1).length > instantsShowing(zone, wall).length)
    : [];
  for (const at of order) {
    const { wall, offset } = stamps[at];
    let candidates = offset === null ? instantsShowing(zone, wall) : [wall - offset];
    // Hour ending 2 comes twice in autumn, though the clock shows 02:00 once.
    if (offset === null && twoOClocks.filter((stamp) => stamp.wall === wall).length > 1) {
      candidates = instantsShowing(zone, wall - 1).map((instant) => instant + 1);
    }
    const turn = seen.get(wall) ?? 0;
    if (candidates.length > 1) seen.set(wall, turn + 1);
    instants[at] = candidates[turn % candidates.length] ?? instantOf(zone, wall);
  }
  return instants;
}

/** Lengths from the spacing, which changes when a meter is replaced. @param {number[]} instants @param {number} usual */
function spacedLengths(instants, usual) {
  const sorted = sortedDistinct(instants);
  const gaps = steps(sorted);
  let current = usual;
  const lengths = new Map(
    sorted.map((instant, at) => {
      const gap = gaps[at] ?? Infinity;
      const changes = gap !== current && (gap <= HOUR || gap === usual);
      if (changes && gaps.slice(at, at + STEADY_RUN).filter((next) => next === gap).length === STEADY_RUN)
        current = gap;
      return [instant, Math.min(gap, current)];
    }),
  );
  return instants.map((instant) => Number(lengths.get(instant)));
}

/** @param {TimedRows} rows @param {NonNullable<TimedRows["ends"]>} ends @param {number[]} starts @param {Zone} zone */
function statedLengths({ stamps, lines }, ends, starts, zone) {
  const lengths = ends.map((end, at) => {
    const seconds = end.wall - (end.offset ?? 0) - (stamps[at].wall - (stamps[at].offset ?? 0));
    // 00:00 to 00:14 is a quarter of an hour.
    return (seconds + MINUTE) % (5 * MINUTE) === 0 ? seconds + MINUTE : seconds;
  });
  const usual = commonest(lengths);
  return lengths.map((seconds, at) => {
    const clockChanges = offsetAt(zone, starts[at] - HOUR) !== offsetAt(zone, starts[at] + usual + HOUR);
    if (clockChanges && Math.abs(seconds - usual) === HOUR) return usual;
    if (seconds <= 0) throw new UsageError("This interval does not end after it starts.", lines[at]);
    return seconds;
  });
}

/** @param {Interview} interview */
function askLength(interview) {
  const minutes = interview.number("minutes", "How long is each reading?", {
    unit: "minutes",
    min: 1,
    max: 720,
  });
  return minutes === null ? HOUR : Math.round(Number(minutes)) * MINUTE;
}

/** @param {TimedRows} rows @param {Clock} clock @param {Interview} interview @returns {Spans} */
export function intervalSpans(rows, clock, interview) {
  const { stamps, ends } = rows;
  const walls = sortedDistinct(stamps.map(({ wall }) => wall));
  const spacing = steps(walls);
  const usual = rows.lengths[0] || (spacing.length ? commonest(spacing) : ends ? HOUR : askLength(interview));
  const areEnds = (rows.marks ?? startOrEnd(walls, usual, interview)) === "end";
  const kept = otherClock(rows, walls, clock, interview);
  const standard = clock.offsets[0][1];
  const zone = zoneOf(clock, kept === null ? null : kept === "utc" ? 0 : standard);
  const instants = instantsOf(stamps, zone, areEnds);
  let lengths = rows.lengths;
  if (ends) lengths = statedLengths(rows, ends, instants, zone);
  else if (!lengths.every(Boolean))
    lengths = spacedLengths(areEnds ? instants.map((at) => -at) : instants, usual);
  return {
    grain: "interval",
    fixedOffset: kept === "written" ? standard : null,
    spans: instants.map((instant, at) =>
      areEnds ? [instant - lengths[at], instant] : [instant, instant + lengths[at]],
    ),
  };
}
