/** Makes one amount of the parts of a charge, in each of the ways that model/combinations.py lists. */

import { money, sum } from "./exact.js";
import { amountOf, lump } from "./priced.js";

/** @import { Priced } from "./priced.js" */
/** @import { Charge } from "./types.js" */

/** The greater of two credits is the larger credit. @param {Priced} part */
const sizeOf = (part) => amountOf(part).abs();

/** @type {Record<Charge["pick"], {combine: (parts: Priced[]) => Priced, needsEveryPart: boolean}>} */
const WAYS = {
  greater: {
    combine: (parts) => parts.reduce((best, part) => (sizeOf(part).gt(sizeOf(best)) ? part : best)),
    needsEveryPart: false,
  },
  lesser: {
    combine: (parts) => parts.reduce((best, part) => (sizeOf(part).lt(sizeOf(best)) ? part : best)),
    needsEveryPart: false,
  },
  sum: {
    combine: (parts) =>
      lump(
        sum(parts.map(amountOf)),
        parts.some((part) => part.own),
      ),
    needsEveryPart: true,
  },
};

/**
 * The amount and its working, from those of `count` parts that could be priced. Null if too few could.
 * @param {Charge["pick"]} pick @param {Priced[]} parts @param {number} count
 */
export function combine(pick, parts, count) {
  const [way, [first]] = [WAYS[pick], parts];
  if (!first || (way.needsEveryPart && parts.length < count)) return null;
  if (count === 1) return { priced: first, why: null };
  if (parts.length === 1)
    return { priced: first, why: `Only the ${first.printed} price could be used with the figures given.` };
  const worked = parts.map((part) => `$${money(sizeOf(part))} at ${part.printed}`).join(" and ");
  return { priced: way.combine(parts), why: `The ${pick} of ${worked}.` };
}
