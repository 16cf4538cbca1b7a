/** The bills of a usage file, month by month. Each opens to show its lines. */

import { element } from "../../../dom.js";
import { queryFor } from "../../logic/draft/address.js";
import { inputsUsed, isExport } from "../../logic/draft/asks.js";
import { demandSentences } from "../../logic/wording/bill-words.js";
import { dollars, number, periodName } from "../../logic/wording/format.js";
import { bar } from "../parts/bars.js";
import { bullets } from "../parts/lists.js";
import { billTable } from "./bill-table.js";

/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { PricedPeriod } from "../../logic/pricing/pricing.js" */

/** @param {Estimate} estimate */
export function monthList(estimate) {
  const longest = Math.max(...estimate.periods.map(({ bill }) => Number(bill.total)));
  const used = estimate.request.supply ? [...inputsUsed(estimate.parts), "kwh"] : inputsUsed(estimate.parts);
  return element(
    "div",
    { class: "months" },
    ...estimate.periods.map((period) => month(period, longest, used)),
  );
}

/** @param {PricedPeriod} period @param {number} longest @param {string[]} used */
function month({ bill, request, lookBacks, notes }, longest, used) {
  const { kwh, gj } = request.inputs ?? {};
  const energy = kwh ? `${number(kwh, 1)} kWh.` : gj ? `${number(gj, 2)} GJ.` : "";
  const summary = element(
    "summary",
    {},
    element("span", { class: "month-name" }, periodName(bill)),
    element("span", { class: "month-bar" }, bar(bill.lines, longest)),
    element("strong", {}, dollars(bill.total)),
    element("small", {}, [energy, ...demandSentences(bill)].join(" ")),
  );
  const details = element("details", {}, summary);
  const fill = () => {
    const inputs = Object.fromEntries(
      Object.entries({ ...request.inputs, ...lookBacks }).filter(
        ([name]) => used.includes(name) || isExport(name),
      ),
    );
    const href = queryFor({ ...request, utility: bill.utility, rate: bill.rate, inputs });
    const link = element(
      "p",
      { class: "no-print" },
      element("a", { href }, "Open this month’s figures as their own estimate"),
    );
    details.append(element("div", {}, bullets(notes.map(({ message }) => message)), billTable(bill), link));
  };
  details.addEventListener("toggle", fill, { once: true });
  return details;
}
