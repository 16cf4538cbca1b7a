/** Bars that show where the money goes. */

import { sumOf } from "../../../billing/extras.js";
import { element } from "../../../dom.js";
import { byGroup } from "../../logic/wording/bill-words.js";
import { GROUP_NAMES, dollars } from "../../logic/wording/format.js";

/** @import { Line } from "../../../billing/types.js" */

/** Credits have no length of their own: they shorten the bar. @param {Line[]} lines @param {number} [longest] */
export function bar(lines, longest) {
  const made = element("div", { class: "money-bar", "aria-hidden": "true" });
  if (longest) made.style.width = `${Math.max(0, (100 * sumOf(lines).valueOf()) / longest)}%`;
  const parts = byGroup(lines).filter(({ amount }) => Number(amount) > 0);
  const whole = parts.reduce((total, { amount }) => total + Number(amount), 0);
  for (const { group, amount } of parts) {
    made.appendChild(element("span", { class: `paint-${group}` })).style.flexGrow =
      `${(100 * Number(amount)) / whole}`;
  }
  return made;
}

/** @param {string} group */
export const swatch = (group) => element("span", { class: `swatch paint-${group}` });

/** @param {Line[]} lines */
export function colourKey(lines) {
  const items = byGroup(lines).map(({ group }) => element("span", {}, swatch(group), GROUP_NAMES[group]));
  return element("p", { class: "colour-key", "aria-hidden": "true" }, ...items);
}

/** @param {Line[]} lines */
export function moneyPicture(lines) {
  const groups = byGroup(lines);
  const charged = groups.reduce((total, { amount }) => total + Math.max(0, Number(amount)), 0);
  if (!charged) return null;
  const items = groups.map(({ group, amount }) => {
    const percent = (100 * Number(amount)) / charged;
    const share =
      percent < 0 ? "a credit" : percent > 0 && percent < 0.5 ? "under 1%" : `${Math.round(percent)}%`;
    const figure = element(
      "span",
      {},
      element("strong", {}, dollars(amount)),
      " ",
      element("small", {}, share),
    );
    return element("div", {}, element("span", {}, swatch(group), GROUP_NAMES[group]), figure);
  });
  const caption = element("figcaption", {}, "Where the money goes");
  return element(
    "figure",
    { class: "money" },
    caption,
    bar(lines),
    element("div", { class: "money-key" }, ...items),
  );
}
