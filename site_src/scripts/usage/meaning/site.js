/** Narrows a file to one service, and to the meters that are billed together. */

import { groupBy } from "../lists.js";
import { isEnergy, isGas } from "../units.js";
import { neverOverlap } from "./figures.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column } from "../types.js" */

/** @param {Column} column */
function serviceOf({ unit, series: { clues } }) {
  if (unit) return isGas(unit) ? "gas" : "electricity";
  return clues.service;
}

/** @param {Column[]} pool @param {Interview} interview */
export function oneService(pool, interview) {
  if (new Set(pool.map(serviceOf).filter(Boolean)).size < 2) return pool;
  const choices = [
    ["electricity", "Electricity"],
    ["gas", "Gas"],
  ];
  const service = interview.ask(
    "service",
    "The file has both electricity and gas. Which should be priced?",
    choices,
  );
  const kept = pool.filter((column) => (serviceOf(column) ?? service) === service);
  for (const column of pool) if (!kept.includes(column)) column.why = `not ${service}`;
  return kept;
}

/** The meters to bill. One that follows another in time replaced it. @param {Column[]} pool @param {Interview} interview */
export function chosenMeters(pool, interview) {
  const meters = groupBy(pool, ({ series }) => series.meter);
  if (meters.size < 2) return [...meters.keys()];
  const firsts = Array.from(meters.values(), (own) => own.find(({ unit }) => isEnergy(unit)) ?? own[0]);
  const choices = [
    ...Array.from(meters.keys(), (meter) => [meter || "unnamed", meter || "Unnamed"]),
    ["all", "All of them, as one site"],
  ];
  const answer = neverOverlap(firsts)
    ? interview.offer("meter", "Meter", choices, "all")
    : interview.ask(
        "meter",
        "There are readings from more than one meter for the same time. Which should be priced?",
        choices,
      );
  const chosen = [...meters.keys()].filter((meter) => answer === "all" || (meter || "unnamed") === answer);
  for (const column of pool) if (!chosen.includes(column.series.meter)) column.why = "another meter's";
  return chosen;
}
