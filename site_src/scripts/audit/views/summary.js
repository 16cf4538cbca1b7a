/** An audit's answer, its totals and its chart. */

import { byId, element } from "../../dom.js";
import { counted, dollars, signed } from "../../estimator/logic/wording/format.js";
import { setText } from "../../estimator/views/parts/fields.js";
import { factList } from "../../estimator/views/parts/lists.js";
import { fill } from "../../estimator/views/parts/nodes.js";
import { chartOf, headline, totalsOf } from "../logic/findings.js";

/** @import { Finding } from "../logic/findings.js" */

/** @param {Finding[]} findings */
export function showSummary(findings) {
  const { answer, tally } = headline(findings);
  const totals = totalsOf(findings);
  setText(byId("audit-answer"), answer);
  setText(byId("audit-tally"), tally);
  fill(
    "audit-totals",
    totals &&
      factList([
        ["Compared", counted(totals.count, "bill")],
        ["Billed", dollars(totals.billed)],
        ["Expected", dollars(totals.expected)],
        ["Billed less expected", signed(totals.difference, dollars)],
      ]),
  );
  fill("audit-chart", chart(findings));
}

/** Bars run right for more than expected, and left for less. @param {Finding[]} findings */
function chart(findings) {
  const { by, bars, isCut } = chartOf(findings);
  if (!bars.length) return null;
  const amounts = bars.map(({ amount }) => Number(amount));
  const [lowest, highest] = [Math.min(0, ...amounts), Math.max(0, ...amounts)];
  const percent = (/** @type {number} */ amount) => `${(100 * amount) / (highest - lowest)}%`;
  const rows = bars.map(({ label, amount, isUnsure }, at) => {
    const bar = element("span", { class: isUnsure ? "unsure" : amounts[at] > 0 ? "over" : "under" });
    bar.style.width = percent(Math.abs(amounts[at]));
    bar.style.marginLeft = percent(Math.min(0, amounts[at]) - lowest);
    const track = element("span", { class: "track-of-bar", "aria-hidden": "true" }, bar);
    const unsure = isUnsure && element("span", { class: "visually-hidden" }, ", which cannot be judged");
    return element(
      "li",
      {},
      element("span", {}, label),
      track,
      element("strong", {}, signed(amount, dollars), unsure),
    );
  });
  const caption = `Billed less expected, added up by ${by}${isCut ? `: the ${bars.length} largest` : ""}`;
  const key = bars.some(({ isUnsure }) => isUnsure) && "A striped bar includes bills that cannot be judged.";
  return element(
    "figure",
    { class: "differences" },
    element("figcaption", {}, caption),
    element("ol", {}, ...rows),
    key && element("p", { class: "help" }, key),
  );
}
