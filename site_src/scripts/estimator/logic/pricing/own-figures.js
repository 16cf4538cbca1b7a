/** The prices that a visitor may give, and the units that each will take. */

import { energyIds } from "../../../billing/evaluate.js";
import { parseFigure } from "../../../billing/exact.js";
import { entry, unique } from "../../../billing/lookup.js";
import { ENERGY, EXTRAS } from "../../../billing/own-prices.js";
import { AMOUNT } from "../../../billing/typed-prices.js";
import { priceText } from "../wording/format.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Part } from "../draft/asks.js" */
/** @import { Estimate } from "./estimate.js" */

/**
 * @typedef {object} Offer
 * @property {string} id
 * @property {string} label
 * @property {"plan" | "missing" | "held"} kind
 * @property {string[]} units The first is that of a bare figure. Empty if the figure must name its own.
 * @property {string} standing What is billed while the field is empty.
 */

/** A figure in a unit that was picked from a list, as an address gives it. @param {string} typed @param {string} [unit] */
export function withUnit(typed, unit) {
  const figure = unit && typed.replace(unit[0], "").trim().replace(/^\+/, "");
  if (!unit || !figure || !parseFigure(figure)) return typed.trim();
  return priceText(figure, unit === AMOUNT ? "$/bill" : unit);
}

/** @param {Part[]} parts @param {string} id */
function pricedAs(parts, id) {
  const factor = parts.map(({ schedule }) => entry(schedule.factors, id)).find(Boolean);
  const charge = parts
    .flatMap(({ schedule, options }) => [schedule, ...options].flatMap((part) => part.charges))
    .find((one) => one.id === id);
  return { factor, charge };
}

/** @param {Bill | null} bill @param {string} id */
const standingPrice = (bill, id) =>
  unique(
    [...(bill?.lines ?? []), ...(bill?.extras ?? [])].flatMap((line) => (line.id === id ? line.printed : [])),
  ).join(", ");

/** @param {Estimate} estimate @returns {Offer[]} */
function planOffers({ draft, parts, request, bare }) {
  const { pricedIn } = ENERGY[draft.service];
  const sellsEnergy = energyIds(parts).length > 0 && !draft.prices.has("energy");
  const exports = request.inputs?.kwh_exported || draft.prices.get("export-credit");
  const offers = [
    !sellsEnergy && { id: "energy", label: "Energy price", units: [pricedIn, AMOUNT] },
    { id: "retailer-fee", label: "Retailer’s fee", units: [AMOUNT, "$/day", "$/month"] },
    { id: "gst", label: "GST", units: ["%", AMOUNT] },
    (exports ||
      bare?.remarks.some(({ kind }) => kind === "export") ||
      standingPrice(bare, "export-credit")) && {
      id: "export-credit",
      label: "Price paid for exports",
      units: [pricedIn, AMOUNT],
    },
  ];
  return offers.flatMap((offer) =>
    offer ? { ...offer, kind: "plan", standing: standingPrice(bare, offer.id) } : [],
  );
}

/** @param {Estimate} estimate @returns {Offer[]} */
export function offersOf(estimate) {
  const { draft, parts, request, bare, bill } = estimate;
  const missing = [bare, bill].flatMap((one) => one?.missing ?? []).filter(({ unit }) => unit);
  const lines = bare?.lines ?? [];
  const ids = unique([...missing, ...lines].map(({ id }) => id).concat(Object.keys(request.prices ?? {})));
  const charges = ids
    .filter((id) => !EXTRAS.includes(id))
    .flatMap((id) => {
      const { factor, charge } = pricedAs(parts, id);
      const lacking = missing.find((one) => one.id === id);
      const usual = factor?.unit ?? lacking?.unit ?? charge?.bare_unit;
      const label = lacking?.name ?? factor?.name ?? charge?.name;
      if (!label) return [];
      const isMissing = lacking || lines.some((line) => line.id === id && line.assumed && charge?.missing);
      const isPercentage = charge && [charge, ...charge.earlier].some((one) => one.of.length || one.table);
      const others = factor ? [] : [AMOUNT, ENERGY[draft.service].pricedIn, ...(isPercentage ? ["%"] : [])];
      const units = usual ? unique([usual, ...(isMissing ? others : [])]) : [];
      const kind = /** @type {Offer["kind"]} */ (
        isMissing || (!bare && (factor ?? charge)?.missing) ? "missing" : "held"
      );
      return { id, label, kind, units, standing: standingPrice(bare, id) };
    });
  return [...charges, ...planOffers(estimate)];
}
