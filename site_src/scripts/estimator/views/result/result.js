/** The bill beside the form. */

import { Span } from "../../../billing/days.js";
import { byId, element } from "../../../dom.js";
import {
  demandSentences,
  exportSentence,
  figuresGiven,
  sourcesOf,
  totalLabel,
  wholeLabel,
} from "../../logic/wording/bill-words.js";
import { remarks, warnings } from "../../logic/wording/cautions.js";
import { counted, dollars, listed, span, year } from "../../logic/wording/format.js";
import { moneyPicture } from "../parts/bars.js";
import { button, control, focusOn, setText } from "../parts/fields.js";
import { bullets, factList } from "../parts/lists.js";
import { fill, sourceLink } from "../parts/nodes.js";
import { billTable } from "./bill-table.js";
import { assumed, leftOut } from "./left-out.js";
import { monthList } from "./months.js";
import { obstacle, waysOn } from "./obstacles.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Warning } from "../../logic/wording/cautions.js" */

/**
 * Changes the draft, and shows the result. With `keep`, Back returns to the estimate as it was.
 * @typedef {(change: () => void, how?: {keep: boolean}) => void} Revise
 */

/** @param {Estimate} estimate @param {Revise} revise @param {boolean} loadFailed */
export function showResult(estimate, revise, loadFailed) {
  const { bill, gap, inUse } = estimate;
  const plan = inUse.at(-1);
  const title =
    plan && sourceLink({ name: `${plan.utility_name} ${plan.rate.title}`, source: plan.rate.source });
  fill("bill-title", title ?? "Your estimate");
  fill("bill-facts", bill && facts(estimate, bill));
  const said = (gap ? [] : warnings(estimate)).map(warningParagraph);
  fill("bill-warnings", said.length > 0 && element("div", { class: "notice" }, ...said));
  showTotals(estimate);
  setText(byId("bill-problem"), bill ? "" : obstacle(estimate, loadFailed));
  byId("bill-actions").hidden = !bill;
  byId("bill").classList.toggle("waiting", !plan);
  fill("bill-body", ...(bill ? billBody(estimate, bill, revise) : waysOn(estimate, revise, loadFailed)));
}

/** @param {Warning} warning */
function warningParagraph({ message, field }) {
  const mend =
    field && control(field) && button("Go to the field", () => focusOn(control(field)), "link no-print");
  return element("p", {}, message, mend && " ", mend);
}

/** @param {Estimate} estimate */
function showTotals(estimate) {
  const { bill } = estimate;
  const isUnknown = bill && !bill.lines.length && bill.missing.length > 0;
  const total = isUnknown ? "Not known" : bill ? dollars(bill.total) : "";
  const whole = bill?.whole_total && !isUnknown ? dollars(bill.whole_total) : "";
  const wholeName = bill && whole ? wholeLabel(estimate, bill) : "";
  setText(byId("bill-label"), bill ? totalLabel(estimate, bill) : "");
  setText(byId("bill-total"), total);
  setText(byId("bill-whole-label"), wholeName);
  setText(byId("bill-whole"), whole);
  setText(byId("bill-export"), bill ? exportSentence(bill) : "");
  byId("bill-status").classList.toggle("has-whole", Boolean(whole));
  const overall = bill?.missing.length ? "So far" : bill?.assumed ? "About" : "In all";
  const delivery = `${year(estimate.inUse.at(-1)?.rate.start ?? "")} delivery`;
  setText(byId("running-label"), whole || bill?.includes_energy ? overall : delivery);
  setText(byId("running-total"), whole || total);
}

/** @param {Estimate} estimate @param {Bill} bill */
function facts(estimate, bill) {
  const { draft, parts } = estimate;
  const [{ variant, schedule, options }] = parts;
  return factList([
    ["Period", `${span(bill)} (${counted(Span.of(bill.from, bill.to).days, "day")})`],
    ["Place", draft.catalogue.places.name(draft.place)],
    ["Kind of service", variant && schedule.name],
    ["Options", listed(options.map((option) => option.name))],
    ["Power factor", estimate.asksPowerFactor && draft.powerFactor],
    ...figuresGiven(estimate).map(({ label, text }) => [label, text]),
  ]);
}

/** @param {Estimate} estimate @param {Bill} bill @param {Revise} revise */
function billBody(estimate, bill, revise) {
  const [demands, notes] = [demandSentences(bill), remarks(estimate, bill)];
  const several = estimate.periods.length > 1;
  const heading = (/** @type {string} */ text) => element("h3", {}, text);
  const caveats = [assumed(estimate, bill, revise), leftOut(estimate, bill, revise)];
  if (!bill.lines.length && !bill.extras.length) return [...caveats, bullets(notes)];
  return [
    ...caveats,
    nextSteps(estimate),
    moneyPicture([...bill.lines, ...bill.extras]),
    several && heading("Bill by bill"),
    several && monthList(estimate),
    heading(several ? "All the bills, line by line" : "Line by line"),
    demands.length > 0 &&
      element("div", { class: "rule", id: "bill-demands" }, ...demands.map((text) => element("p", {}, text))),
    billTable(bill),
    bullets(notes),
    heading("Where the prices come from"),
    sourceList(estimate, bill),
  ];
}

/** @param {Estimate} estimate */
function nextSteps({ readings, request }) {
  const open = (/** @type {string} */ name) => () => focusOn(control(name));
  const buttons = [
    !readings && button("Check my bill", open("billed.distribution")),
    request.supply && control("price.energy") && button("Use my own plan", open("price.energy")),
  ];
  return buttons.some(Boolean) && element("div", { class: "actions no-print" }, ...buttons);
}

/** @param {Estimate} estimate @param {Bill} bill */
function sourceList({ draft }, bill) {
  const items = sourcesOf(bill, draft.catalogue.index.documents).map(({ charges, document }) =>
    element(
      "li",
      {},
      `${charges}: `,
      sourceLink(document),
      " ",
      element("span", { class: "tag" }, document.closeness),
    ),
  );
  return element("ul", { class: "remarks", id: "bill-sources" }, ...items);
}
