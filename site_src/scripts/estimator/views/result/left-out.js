/** What a total leaves out or assumes, and the one click that changes that. */

import { unique } from "../../../billing/lookup.js";
import { byId, element } from "../../../dom.js";
import { hasSupply } from "../../logic/draft/asks.js";
import { DEFAULT_SUPPLY, LAST_KNOWN } from "../../logic/draft/draft.js";
import { ownDates } from "../../logic/wording/bill-words.js";
import { leftOutExtras } from "../../logic/wording/cautions.js";
import { listed, plainWords, whenHeld } from "../../logic/wording/format.js";
import { button, control, focusOn } from "../parts/fields.js";
import { sourceLink } from "../parts/nodes.js";
import { chargeEditions } from "./editions.js";

/** @import { Bill, Missing } from "../../../billing/types.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Child } from "../parts/nodes.js" */
/** @import { Revise } from "./result.js" */

/** @param {string} id @param {string} title @param {Child[]} items @param {Child[]} buttons */
function panel(id, title, items, buttons) {
  if (!items.some(Boolean)) return null;
  return element(
    "div",
    { class: "left-out", id },
    element("h3", {}, title),
    element("ul", { class: "remarks" }, ...items),
    element("div", { class: "actions no-print" }, ...buttons),
  );
}

/** @param {Estimate} estimate @param {Bill} bill @param {Missing} charge */
function missingItem({ draft }, bill, charge) {
  const { earlier } = charge;
  const dates = ownDates(bill, charge);
  const figure = earlier && sourceLink({ name: earlier.printed.replace(/^-/, "−"), source: earlier.source });
  return element(
    "li",
    { class: "missing" },
    sourceLink(charge),
    dates && ` (${dates})`,
    ". ",
    element("small", {}, plainWords(charge.why)),
    earlier &&
      element(
        "span",
        { class: "earlier" },
        ` In ${whenHeld(earlier.as_of, charge.from)} it was `,
        figure,
        ". ",
      ),
    chargeEditions(draft, charge),
  );
}

/** @param {Estimate} estimate @param {Bill} bill @param {Revise} revise */
export function leftOut(estimate, bill, revise) {
  const { draft, parts } = estimate;
  const extras = leftOutExtras(bill, estimate);
  const items = [
    ...bill.missing.map((charge) => missingItem(estimate, bill, charge)),
    bill.remarks.some(({ kind }) => kind === "no-place") &&
      element(
        "li",
        {},
        "Municipal charges. ",
        button("Choose a place", () => focusOn(control("place")), "link no-print"),
      ),
    extras.length > 0 && element("li", {}, `${listed(extras).replace(/^t/, "T")}.`),
  ];
  const earlier = bill.missing.flatMap((charge) =>
    charge.earlier ? whenHeld(charge.earlier.as_of, charge.from) : [],
  );
  const when = unique(earlier).length === 1 ? earlier[0] : "earlier";
  const assume = () => revise(() => (draft.assume = LAST_KNOWN));
  const supply = () => revise(() => draft.setSupply(DEFAULT_SUPPLY));
  return panel("bill-missing", "Not in this total", items, [
    earlier.length > 0 && button(`Use the ${when} figure${earlier.length > 1 ? "s" : ""}`, assume, "button"),
    !draft.supply && hasSupply(parts) && button("Add energy and GST", supply),
    button("Add your own figures", () => focusOn(byId("own").querySelector("[type=text]")), "link"),
  ]);
}

/** @param {Estimate} estimate @param {Bill} bill @param {Revise} revise */
export function assumed({ draft }, bill, revise) {
  const said = bill.remarks.filter(({ kind }) => kind === "assumed");
  const items = said.map(({ message }) => element("li", {}, plainWords(message)));
  const stop = button("Stop assuming", () => revise(() => (draft.assume = "")), "link");
  return panel("bill-assumed", "Assumed in this total", items, [stop]);
}
