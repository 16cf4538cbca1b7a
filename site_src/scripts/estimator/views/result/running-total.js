/** The total that follows a visitor who has scrolled from the bill to the form. */

import { byId } from "../../../dom.js";

/** @param {Element} node */
function isInView(node) {
  const { top, bottom } = node.getBoundingClientRect();
  return bottom > 0 && top < innerHeight && top < bottom;
}

/** @param {Element} over @param {Element} under */
function covers(over, under) {
  const [a, b] = [over, under].map((node) => node.getBoundingClientRect());
  return a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;
}

/** It steps aside for a heading, the footer, or the field being typed in. */
export function placeRunningTotal() {
  const running = byId("running");
  const anyInView = (/** @type {string[]} */ ...ids) => ids.map(byId).some(isInView);
  running.hidden = !byId("running-total").textContent || !anyInView("steps", "own");
  running.hidden ||= anyInView("bill-status", "compare-body");
  const kept = running.hidden
    ? []
    : document.querySelectorAll("h1, h2, h3, footer, input:focus, select:focus");
  running.hidden ||= [...kept].some((node) => covers(running, node));
}

export function watchRunningTotal() {
  byId("running").addEventListener("click", () => byId("bill-title").focus());
  for (const event of ["scroll", "resize", "focusin"])
    addEventListener(event, placeRunningTotal, { passive: true });
}
