/** Printing, saving and sharing an estimate. */

import { ROOT, byId } from "../../../dom.js";
import { plainCsv } from "../../../usage/plain-csv.js";
import { estimateCsv } from "../../logic/wording/csv.js";
import { setText } from "../parts/fields.js";
import { saveCsv } from "../parts/nodes.js";

/** @import { Estimate } from "../../logic/pricing/estimate.js" */

/** @param {Estimate} estimate */
function saveEstimate(estimate) {
  const { bill } = estimate;
  if (!bill) return;
  saveCsv(
    `estimate-${bill.utility}-${bill.rate}-${bill.from}.csv`,
    estimateCsv(estimate, bill, location.href, ROOT),
  );
}

/** @param {Estimate} estimate */
function saveReadings({ readings }) {
  if (readings) saveCsv("readings.csv", plainCsv(readings.usage, readings.clock));
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    setText(byId("bill-copied"), "Link copied.");
  } catch {
    setText(byId("bill-copied"), "Copy the link from your browser’s address bar.");
  }
}

/** @param {() => Estimate} current */
export function watchActions(current) {
  byId("bill-print").addEventListener("click", () => print());
  byId("bill-csv").addEventListener("click", () => saveEstimate(current()));
  byId("bill-link").addEventListener("click", copyLink);
  byId("usage-save").addEventListener("click", () => saveReadings(current()));
}
