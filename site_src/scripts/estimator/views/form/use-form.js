/** The part of the form that takes the dates and the use. */

import { byId } from "../../../dom.js";
import { isExport } from "../../logic/draft/asks.js";
import { CYCLE_DAY, POWER_FACTOR, READ_DATES } from "../../logic/pricing/pricing.js";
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
  const solar = asks.filter(({ name, rare }) => rare && isExport(name));
  const rare = asks.filter((ask) => ask.rare && !solar.includes(ask));
  const fieldsOf = (/** @type {Ask[]} */ some) => some.map((ask) => askField(estimate, ask));
  const main = fieldsOf(asks.filter((ask) => !ask.rare));
  if (estimate.asksPowerFactor) {
    const help =
      "Your file gives only one of kW and kVA. Divide kW by kVA on a bill to find this, such as 0.9.";
    const tag = estimate.bill && !draft.powerFactor ? "Optional" : "";
    main.push({ name: POWER_FACTOR, label: "Power factor", unit: null, help, value: draft.powerFactor, tag });
  }
  syncFigures(byId("main-figures"), main);
  syncFigures(byId("rare-figures"), fieldsOf(rare));
  syncFigures(byId("solar-figures"), fieldsOf(solar));
  byId("rare").hidden = !rare.length;
  byId("solar").hidden = !solar.length;
  setText(byId("rare-title"), rareTitle(rare));
  byId("usage-save").hidden = !file.readings;
  byId("cycle").hidden = !file.readings || !plans;
  for (const name of [CYCLE_DAY, READ_DATES]) setValue(control(name), draft.tools.get(name) ?? "");
}

/** @param {Ask[]} asks */
function rareTitle(asks) {
  const kinds = { "look-back": "earlier peaks", contract: "contract", equipment: "equipment" };
  const present = Object.entries(kinds).filter(([kind]) => asks.some((ask) => ask.kind === kind));
  const names = asks.length === 1 ? [asks[0].label.toLowerCase()] : present.map(([, words]) => words);
  return `More details: ${names.join(", ")}`;
}

/** @param {Estimate} estimate @param {Ask} ask @returns {FigureField} */
function askField(
  { draft, readings, file },
  { name, label, unit, help, kind, rare, optional, default: usual },
) {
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
    placeholder: name === file.summary?.contract?.input ? file.summary.contract.value : (usual ?? ""),
  };
}
