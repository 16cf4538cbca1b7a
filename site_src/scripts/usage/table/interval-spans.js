/** The start and end of each interval row of a table, through the clock changes. */

import { DAY, HOUR, MINUTE, instantOf, instantsShowing, isoTime, offsetAt, wallAt } from "../calendar.js";
import { UsageError, quoted } from "../interview.js";
import { commonest, sortedDistinct, steps } from "../lists.js";
import { CLOCKS, zoneNamed } from "./zones.js";

/** @import { Zone } from "../calendar.js" */
/** @import { Interview } from "../interview.js" */
/** @import { Clock } from "../types.js" */
/** @import { Spans, TimedRows } from "./placing.js" */
/** @import { Stamp } from "./stamps.js" */

/** This many equal steps in a row are a change of interval, not gaps. */
const STEADY_RUN = 6;

/** Downloads cover whole days, so their edges show which end a time marks. @param {number[]} walls Sorted. @param {number} step */
function markedByEdges(walls, step) {
  const [first, last] = [walls[0] % DAY, walls[walls.length - 1] % DAY];
  const asStarts = first === 0 || last === DAY - step;
  const asEnds = first === step || last === 0;
  if (asStarts === asEnds) return null;
  return asStarts ? "start" : "end";
}

/** @param {TimedRows} rows @param {number[]} walls @param {number[]} local On Alberta's clock. @param {number} step @param {Interview} interview */
function startOrEnd({ marks }, walls, local, step, interview) {
  const choices = [
    ["start", "The start of its interval"],
    ["end", "The end of its interval"],
  ];
  const evident = marks ?? markedByEdges(walls, step) ?? markedByEdges(local, step);
  if (evident) return interview.offer("stamp", "Each time is", choices, evident);
  return interview.ask(
    "stamp",
    `Is a time such as ${isoTime(walls[0])} the start or the end of its interval?`,
    choices,
  );
}

/** Whether times change with Alberta's clock, whatever a heading such as "MST" says. @param {Stamp[]} stamps @param {Clock} clock */
function repeatsAutumnHour(stamps, clock) {
  /** @param {number} later Seconds from each time to the hour in question. */
  const hasRepeats = (later) => {
    const walls = stamps.flatMap(({ wall }) => (instantsShowing(clock, wall + later).length > 1 ? wall : []));
    return new Set(walls).size < walls.length;
  };
  return hasRepeats(0) && !hasRepeats(HOUR);
}

/** @param {TimedRows} rows @param {Clock} clock @param {Interview} interview */
function clockOf({ stamps, used, statedClock, strangeClock, hasOffsets }, clock, interview) {
  if (hasOffsets)
    return interview.offer("clock", "Time zone", [["stated", "As each time states"], ...CLOCKS], "stated");
  if (statedClock && !(statedClock === "standard" && repeatsAutumnHour(stamps, clock))) {
    const other = CLOCKS.some(([id]) => id === statedClock) ? [] : [[statedClock, statedClock]];
    return interview.offer("clock", "Time zone", [...CLOCKS, ...other], statedClock);
  }
  if (strangeClock) return interview.ask("clock", `Which clock does ${quoted(strangeClock)} mean?`, CLOCKS);
  const walls = new Set(stamps.flatMap(({ wall, offset }, at) => (used[at] && offset === null ? wall : [])));
  const skipped = [...walls].find((wall) => walls.has(wall + HOUR) && !instantsShowing(clock, wall).length);
  if (skipped === undefined) return interview.offer("clock", "Time zone", CLOCKS, "alberta");
  const text = `The file has a reading at ${isoTime(skipped)}, a time that Alberta's clock skipped. Which clock does it keep?`;
  return interview.ask("clock", text, CLOCKS.slice(1, 4));
}

/** The order of the rows tells the two runs of the autumn hour apart. @param {Stamp[]} stamps @param {Zone} zone */
function instantsOf(stamps, zone) {
  const order = stamps.map((_, at) => at);
  if (stamps[0].wall > stamps[stamps.length - 1].wall) order.reverse();
  const showing = stamps.map(({ wall, offset }) =>
    offset === null ? instantsShowing(zone, wall) : [wall - offset],
  );
  const followsRepeat = stamps.map(
    ({ wall, offset }) => offset === null && instantsShowing(zone, wall - HOUR).length > 1,
  );
  /** @type {Map<number, number>[]} */
  const [counts, turns] = [new Map(), new Map()];
  stamps.forEach(({ wall }, at) => {
    if (followsRepeat[at] || showing[at].length > 1) counts.set(wall, (counts.get(wall) ?? 0) + 1);
  });
  const instants = stamps.map(() => 0);
  for (const at of order) {
    const { wall } = stamps[at];
    let candidates = showing[at];
    // Many files write 02:00 twice: first as the old clock would have shown it.
    if (followsRepeat[at] && Number(counts.get(wall)) > (counts.get(wall - HOUR) ?? 1))
      candidates = [candidates[0] - HOUR, candidates[0]];
    const turn = turns.get(wall) ?? 0;
    if (candidates.length > 1) turns.set(wall, turn + 1);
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
function statedLengths({ stamps, places }, ends, starts, zone) {
  const lengths = ends.map((end, at) => {
    const seconds = end.wall - (end.offset ?? 0) - (stamps[at].wall - (stamps[at].offset ?? 0));
    // 00:00 to 00:14 is a quarter of an hour.
    return (seconds + MINUTE) % (5 * MINUTE) === 0 ? seconds + MINUTE : seconds;
  });
  const usual = commonest(lengths);
  return lengths.map((seconds, at) => {
    const clockChanges = offsetAt(zone, starts[at] - HOUR) !== offsetAt(zone, starts[at] + usual + HOUR);
    if (clockChanges && Math.abs(seconds - usual) === HOUR) return usual;
    if (seconds <= 0) throw new UsageError("This interval does not end after it starts.", places[at]);
    return seconds;
  });
}

/** @param {Interview} interview */
export function askLength(interview) {
  const minutes = interview.askNumber("minutes", "How long is each reading?", {
    unit: "minutes",
    min: 1,
    max: 720,
    whole: true,
  });
  return Number(minutes ?? 60) * MINUTE;
}

/** @param {TimedRows} rows @param {Stamp[]} stamps @param {Clock} clock @param {Interview} interview */
export function clockInstants(rows, stamps, clock, interview) {
  const kept = clockOf(rows, clock, interview);
  const walls = sortedDistinct(stamps.map(({ wall }) => wall));
  const zone = zoneNamed(kept === "stated" ? "alberta" : kept, clock, walls);
  const keepsOffsets = kept === "stated" || !rows.hasOffsets;
  const instants = instantsOf(
    keepsOffsets ? stamps : stamps.map(({ wall }) => ({ wall, offset: null })),
    zone,
  );
  return { walls, zone, instants, fixedOffset: kept === "written" ? clock.offsets[0][1] : null };
}

/** @param {TimedRows} rows @param {Clock} clock @param {Interview} interview @returns {Spans} */
export function intervalSpans(rows, clock, interview) {
  const { stamps, ends, used } = rows;
  const { walls, zone, instants, fixedOffset } = clockInstants(rows, stamps, clock, interview);
  const spacing = steps(walls);
  const usual = rows.lengths[0] || (spacing.length ? commonest(spacing) : ends ? HOUR : askLength(interview));
  const local = sortedDistinct(instants).map((instant) => wallAt(clock, instant));
  const areEnds = !ends && startOrEnd(rows, walls, local, usual, interview) === "end";
  let lengths = rows.lengths;
  if (ends) lengths = statedLengths(rows, ends, instants, zone);
  else if (!lengths.every(Boolean))
    lengths = spacedLengths(areEnds ? instants.map((at) => -at) : instants, usual);
  return {
    grain: "interval",
    fixedOffset,
    spans: instants.map((instant, at) => {
      // A zero can hold the place of the hour that was skipped.
      if (
        !used[at] &&
        stamps[at].offset === null &&
        !instantsShowing(zone, stamps[at].wall - Number(areEnds)).length
      )
        return null;
      return areEnds ? [instant - lengths[at], instant] : [instant, instant + lengths[at]];
    }),
  };
}
