/** A bill, line by line. */

import { element } from "../../../dom.js";
import { byGroup, missingDelivery, ownDates, totalName, wholeName } from "../../logic/wording/bill-words.js";
import { GROUP_NAMES, dollars, plainWords, whenHeld, working } from "../../logic/wording/format.js";
import { swatch } from "../parts/bars.js";
import { sourceLink, tableHead } from "../parts/nodes.js";

/** @import { Bill, Line } from "../../../billing/types.js" */

const GROUP_MEANINGS = /** @type {Record<string, string>} */ ({
  distribution: "the local network and your meter",
  transmission: "the provincial system",
  rider: "adjustments, up or down",
  municipal: "collected for your municipality",
});

/** @param {Bill} bill @param {Line} line */
function lineRow(bill, line) {
  const detail = [working(line), ownDates(bill, line)].filter(Boolean).join(" · ");
  const heading = element(
    "th",
    { scope: "row" },
    sourceLink(line),
    line.own && " ",
    line.own && element("span", { class: "tag tag-own" }, "Your figure"),
    line.assumed && " ",
    line.assumed &&
      element("span", { class: "tag tag-missing" }, `Assumed from ${whenHeld(line.assumed, line.from)}`),
    detail && element("small", {}, detail),
    line.why && element("small", {}, plainWords(line.why)),
  );
  return element("tr", { class: "line" }, heading, element("td", { class: "num" }, dollars(line.amount)));
}

/** @param {Bill} bill @param {Line[]} lines */
function groupBodies(bill, lines) {
  return byGroup(lines).map(({ group, lines: own, amount }) => {
    const meaning =
      GROUP_MEANINGS[group] && element("span", { class: "quiet" }, ` · ${GROUP_MEANINGS[group]}`);
    const heading = element("th", { scope: "rowgroup" }, swatch(group), GROUP_NAMES[group], meaning);
    return element(
      "tbody",
      {},
      element("tr", { class: "group" }, heading, element("td", { class: "num" }, dollars(amount))),
      ...own.map((line) => lineRow(bill, line)),
    );
  });
}

/** @param {string} label @param {string} amount */
function totalBody(label, amount) {
  const cells = [element("th", { scope: "row" }, label), element("td", { class: "num" }, dollars(amount))];
  return element("tbody", { class: "sum" }, element("tr", {}, ...cells));
}

/** @param {Bill} bill */
export function billTable(bill) {
  const without = (/** @type {unknown[]} */ missing) =>
    missing.length ? ", without the missing charges" : "";
  return element(
    "table",
    { class: "figures bill" },
    tableHead(["Charge", "Amount"], 1),
    ...groupBodies(bill, bill.lines),
    totalBody(totalName(bill) + without(missingDelivery(bill)), bill.total),
    ...groupBodies(bill, bill.extras),
    bill.whole_total && totalBody(wholeName(bill) + without(bill.missing), bill.whole_total),
  );
}
