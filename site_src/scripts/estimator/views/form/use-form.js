/** The part of the form that takes figures: dates, use, and the visitor's own prices. */

import { ENERGY, energyIds } from "../../../billing/evaluate.js";
import { EXTRAS } from "../../../billing/own-prices.js";
import { byId } from "../../../dom.js";
import { POWER_FACTOR } from "../../logic/pricing/pricing.js";
import { control, setText, setValue, syncFigures } from "../parts/fields.js";

/** @import { Ask } from "../../logic/draft/asks.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { FigureField } from "../parts/fields.js" */

/** @param {Estimate} estimate */
export function showUseForm(estimate) {
  const { draft, asks, file, plans } = estimate;
  byId("dates").hidden = Boolean(file.name) || !plans;
  setText(
    byId("dates-gap"),
    estimate.gap ? "The archive holds no prices for some or all of these days." : "",
  );
  setValue(control("from"), draft.from);
  setValue(control("to"), draft.to);
  const [main, rare] = [false, true].map((folded) =>
    asks.filter((ask) => ask.rare === folded).map((ask) => askField(estimate, ask)),
  );
  if (estimate.asksPowerFactor) {
    const help =
      "Your file gives only one of kW and kVA. Divide kW by kVA on a bill to find this, such as 0.9.";
    const tag = estimate.bill && !draft.powerFactor ? "Optional" : "";
    main.push({ name: POWER_FACTOR, label: "Power factor", unit: null, help, value: draft.powerFactor, tag });
  }
  syncFigures(byId("main-figures"), main);
  syncFigures(byId("rare-figures"), rare);
  byId("rare").hidden = !rare.length;
  setText(byId("rare-title"), rareTitle(asks.filter((ask) => ask.rare)));
  showOwnFigures(estimate);
}

/** @param {Ask[]} asks */
function rareTitle(asks) {
  const kinds = { "look-back": "earlier peaks", contract: "contract", equipment: "equipment" };
  const present = Object.entries(kinds).filter(([kind]) => asks.some((ask) => ask.kind === kind));
  const names = asks.length === 1 ? [asks[0].label.toLowerCase()] : present.map(([, words]) => words);
  return `More details: ${names.join(", ")}`;
}

/** @param {Estimate} estimate @param {Ask} ask @returns {FigureField} */
function askField({ draft, readings }, { name, label, unit, help, kind, rare, optional, default: usual }) {
  const isExample = draft.examples.has(name);
  const withFile =
    kind === "look-back"
      ? "From before your file begins, if you know it."
      : `${help} It is used for every month of your file.`;
  return {
    name,
    label,
    unit,
    help: readings ? withFile : help,
    value: readings && isExample ? "" : (draft.inputs.get(name) ?? ""),
    tag: isExample && !readings ? "Example" : optional && !rare ? "Optional" : "",
    placeholder: usual ?? "",
  };
}

/** The fields for missing charges stay while a fault elsewhere hides the bill. */
let shown = { rate: "", fields: /** @type {Map<string, Omit<FigureField, "value">>} */ (new Map()) };

/** @param {Estimate} estimate */
function showOwnFigures({ draft, plans, parts, bill, unpriced, request, readings }) {
  byId("own").hidden = !plans;
  const rate = `${draft.utility}/${draft.rate}`;
  if (bill || shown.rate !== rate) shown = { rate, fields: new Map() };
  const whichBill = readings ? " on each bill" : " for this bill";
  /** @param {string} id @param {string} label @param {string} unit */
  function offer(id, label, unit) {
    const help = unit === "$" ? `The amount${whichBill}.` : "A credit takes a minus.";
    if (!shown.fields.has(id)) shown.fields.set(id, { name: `price.${id}`, label, unit, help, signed: true });
  }
  for (const { id, name, unit } of unpriced) if (unit) offer(id, name, unit);
  for (const id of Object.keys(request.prices ?? {}).filter((key) => !EXTRAS.includes(key))) {
    const charges = parts.flatMap(({ schedule, options }) =>
      [schedule, ...options].flatMap((part) => part.charges),
    );
    const charge = charges.find((one) => one.id === id && one.missing);
    const factor = parts.map(({ schedule }) => schedule.factors[id]).find(Boolean);
    if (charge) offer(id, charge.name, charge.terms[0].unit);
    else if (factor) offer(id, factor.name, factor.unit);
  }
  const extras = [
    ["energy", "Energy price", ENERGY[draft.service].pricedIn, `For the ${draft.service} itself.`],
    ["retailer-fee", "Retailer’s fee", "$", `The amount${whichBill}.`],
    ["gst", "GST", "%", "Added to everything."],
  ].map(([id, label, unit, help]) => ({ name: `price.${id}`, label, unit, help }));
  const valueOf = (/** @type {string} */ name) => draft.prices.get(name.slice("price.".length)) ?? "";
  const ratePricesEnergy = energyIds(parts).length > 0 && !draft.prices.has("energy");
  const fields = [...shown.fields.values(), ...extras.slice(ratePricesEnergy ? 1 : 0)];
  syncFigures(
    byId("own-figures"),
    fields.map((field) => ({ ...field, value: valueOf(field.name) })),
  );
}
