/** Says when a place does not seem to be served on the rate that a bill names. */

import { remark } from "./ledger.js";
import { entry } from "./lookup.js";

/** @import { Plan, SheetNames } from "./types.js" */

/** @param {Plan} plan @param {string} place @param {string} name @param {SheetNames["distributors"]} distributors */
export function placeDoubts(plan, place, name, distributors) {
  const own = entry(distributors, place)?.[plan.commodity];
  const used = Object.values(plan.rate.variants)
    .flatMap(({ charges }) => charges.flatMap((charge) => [charge, ...charge.earlier]))
    .flatMap(({ table }) => (table ? [plan.tables[table]] : []));
  let doubt = "";
  if (own === "") doubt = `${name} runs its own system, whose tariff is not held.`;
  else if (own && own !== plan.utility) doubt = `The distributor for ${name} is ${own}.`;
  else if (used.length && used.every((table) => !entry(table, place)))
    doubt = `No municipal table of this rate names ${name}.`;
  return doubt ? [remark("place", `${doubt} Check that the site is on this rate.`, "place")] : [];
}
