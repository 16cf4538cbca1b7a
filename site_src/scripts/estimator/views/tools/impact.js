/** The rate-impact table: what a change of version or of prices does at several levels of use. */

import { RequestError } from "../../../billing/errors.js";
import { findVersion } from "../../../billing/segments.js";
import { byId, element } from "../../../dom.js";
import {
  AFTER,
  BEFORE,
  OWN_PRICES,
  impactNotes,
  impactOf,
  levelLists,
  levelsField,
  proposedPrices,
  versionsCompared,
} from "../../logic/pricing/impact.js";
import { csvText } from "../../logic/wording/csv-text.js";
import { dollars, number, plainWords, signed, versionName } from "../../logic/wording/format.js";
import { button, focusOn, showFaults, syncFigures, syncSelect } from "../parts/fields.js";
import { bullets } from "../parts/lists.js";
import { fill, saveCsv, tableHead } from "../parts/nodes.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */

/** @param {Estimate} estimate @param {Bill} bill */
export function showImpact(estimate, bill) {
  const { draft, plans = [] } = estimate;
  const { before, after } = versionsCompared(estimate, bill);
  const versions = plans.map(({ rate }) => ({ value: rate.id, label: versionName(rate) }));
  const idOf = (/** @type {string} */ version) => findVersion(plans, version)?.rate.id ?? version;
  syncSelect(BEFORE, versions, idOf(before));
  syncSelect(AFTER, [...versions, { value: OWN_PRICES, label: "The same, at my own prices" }], idOf(after));
  const fields = levelLists(estimate).map(({ name, label, unit, usual }) => ({
    name: levelsField(name),
    label: `Levels of ${label.toLowerCase()}`,
    unit,
    help: "",
    value: draft.tools.get(levelsField(name)) ?? "",
    placeholder: usual,
    takesText: true,
  }));
  syncFigures(byId("impact-levels"), fields);
  showFaults(byId("impact"), new Map());
  const propose = button("Propose prices", () => focusOn(byId("held-figures").querySelector("input")));
  if (after === OWN_PRICES && !Object.keys(proposedPrices(estimate)).length) {
    const prompt = element(
      "p",
      { class: "quiet" },
      "Replace one of the rate’s prices to see what that would do.",
    );
    return fill("compare-body", prompt, propose);
  }
  try {
    fill("compare-body", ...impactTable(estimate, bill, propose));
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    showFaults(byId("impact"), new Map([[error.field, { message: error.message, gentle: false }]]));
    fill("compare-body", element("p", { class: "quiet" }, `No table yet. ${plainWords(error.message)}`));
  }
}

/** @param {Estimate} estimate @param {Bill} bill @param {HTMLElement} propose */
function impactTable(estimate, bill, propose) {
  const impact = impactOf(estimate, bill);
  const [{ rows }, lists, said] = [impact, levelLists(estimate), impactNotes(impact)];
  const body = rows.map(({ inputs, before, after, difference, percent }) => {
    const use = lists.map(({ name, unit }) => `${number(inputs[name])} ${unit}`).join(", ");
    const change = element("small", {}, percent === null ? "" : `${signed(percent)}%`);
    const cells = [[dollars(before)], [dollars(after)], [signed(difference, dollars), change]];
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, use || "Your figures"),
      ...cells.map((parts) => element("td", { class: "num" }, ...parts)),
    );
  });
  const cells = [
    [
      ...lists.map(({ label, unit }) => `${label} (${unit})`),
      "Before ($)",
      "After ($)",
      "Change ($)",
      "Change (%)",
    ],
    ...rows.map(({ inputs, before, after, difference, percent }) => [
      ...lists.map(({ name }) => inputs[name]),
      ...[before, after, difference, percent ?? ""],
    ]),
    ...[bill.title, ...said, location.href].map((note) => [note]),
  ];
  const save = button("Save this table", () =>
    saveCsv(`rate-impact-${bill.utility}-${bill.rate}.csv`, csvText(cells)),
  );
  return [
    element(
      "table",
      { class: "figures impact" },
      tableHead(["Use", "Before", "After", "Change"], 1),
      element("tbody", {}, ...body),
    ),
    bullets(said),
    element("div", { class: "actions no-print" }, propose, save),
  ];
}
