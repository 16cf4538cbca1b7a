/** The part of the form that takes the visitor's own prices. */

import { parseFigure } from "../../../billing/exact.js";
import { byId } from "../../../dom.js";
import { hasSupply } from "../../logic/draft/asks.js";
import { offersOf } from "../../logic/pricing/own-figures.js";
import { control, setText, syncFigures } from "../parts/fields.js";

/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Offer } from "../../logic/pricing/own-figures.js" */
/** @import { FigureField } from "../parts/fields.js" */

/** The fields stay while a fault elsewhere hides the bill. */
let shown = { rate: "", offers: /** @type {Offer[]} */ ([]) };

/** @param {Estimate} estimate */
export function showOwnForm(estimate) {
  const { draft, plans, parts, bare, request } = estimate;
  byId("own").hidden = !plans;
  if (!plans) return;
  const rate = `${draft.utility}/${draft.rate}`;
  if (bare || shown.rate !== rate) shown = { rate, offers: offersOf(estimate) };
  const fieldsOf = (/** @type {Offer["kind"]} */ kind) =>
    shown.offers.filter((offer) => offer.kind === kind).map((offer) => ownField(estimate, offer));
  syncFigures(byId("own-figures"), [...fieldsOf("missing"), ...fieldsOf("plan")]);
  syncFigures(byId("held-figures"), fieldsOf("held"));
  byId("held").hidden = !fieldsOf("held").length;
  byId("supply").hidden = !hasSupply(parts);
  control("supply").checked = Boolean(draft.supply);
  setText(byId("step-own"), request.supply ? "Your own plan and prices" : "Make it a whole bill");
}

/** @param {Estimate} estimate @param {Offer} offer @returns {FigureField} */
function ownField({ draft, bill, readings }, { id, label, units, standing }) {
  const value = draft.prices.get(id) ?? "";
  const namesUnit = /[^\d\s.,+−-]/.test(value) && !parseFigure(value);
  const billed = [...(bill?.lines ?? []), ...(bill?.extras ?? [])].find((line) => line.id === id && line.own);
  let help = "";
  if (namesUnit && billed) help = `Read as ${billed.printed}.`;
  else if (standing) help = `${value.trim() ? "Replaces" : "Now"} ${standing.replace(/^-/, "−")}.`;
  if (!units.length) help += " Type the unit too.";
  return {
    name: `price.${id}`,
    label,
    unit: namesUnit ? null : (draft.priceUnits.get(id) ?? units[0] ?? null),
    units: units.map((unit) => ({
      value: unit,
      label: unit === "$" ? `$/${readings ? "each " : ""}bill` : unit,
    })),
    help,
    value,
    takesText: true,
  };
}
