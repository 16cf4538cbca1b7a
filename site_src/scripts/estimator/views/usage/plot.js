/** A plot of a usage file's readings. */

import { element } from "../../../dom.js";
import { number, shortDay, span } from "../../logic/wording/format.js";

/** @import { Summary } from "../../../usage/types.js" */

const SVG = "http://www.w3.org/2000/svg";
const [WIDTH, HEIGHT] = [1000, 100];

/** A round figure at or above the highest. @param {number} highest */
function ceiling(highest) {
  if (highest <= 0) return 1;
  const scale = 10 ** Math.floor(Math.log10(highest));
  return scale * ([1, 1.5, 2, 3, 4, 5, 6, 8].find((step) => step * scale >= highest) ?? 10);
}

/** @param {Summary} summary */
export function usagePlot(summary) {
  const { times, values, unit, label } = summary.series;
  const top = ceiling(Math.max(...values.map(Number)));
  const last = times.length - 1;
  const edges = [...times, times[last] + (last ? times[last] - times[last - 1] : 1)];
  const x = (/** @type {number} */ at) =>
    ((WIDTH * (edges[at] - edges[0])) / (edges[last + 1] - edges[0])).toFixed(1);
  const steps = values.map((value, at) => `V${(HEIGHT * (1 - (value ?? 0) / top)).toFixed(1)}H${x(at + 1)}`);
  const svg = document.createElementNS(SVG, "svg");
  const attributes = {
    viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
    preserveAspectRatio: "none",
    role: "img",
    "aria-label": `${label}, in ${unit}, ${span(summary)}`,
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, value);
  svg
    .appendChild(document.createElementNS(SVG, "path"))
    .setAttribute("d", `M0 ${HEIGHT}${steps.join("")}V${HEIGHT}Z`);
  const marks = (/** @type {string} */ axis, /** @type {string[]} */ texts) =>
    element("div", { class: axis, "aria-hidden": "true" }, ...texts.map((text) => element("span", {}, text)));
  return element(
    "figure",
    { class: "usage-plot" },
    element("figcaption", {}, `${label}, ${unit}`),
    marks(
      "up",
      [top, top / 2, 0].map((value) => number(value.toFixed(4), 4)),
    ),
    svg,
    marks("along", [summary.from, summary.to].map(shortDay)),
  );
}
