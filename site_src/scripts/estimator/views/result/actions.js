/** Printing, saving and sharing an estimate, and the total that follows a scrolling visitor. */

import { ROOT, byId, element } from "../../../dom.js";
import { estimateCsv } from "../../logic/wording/csv.js";
import { setText } from "../parts/fields.js";

/** @import { Estimate } from "../../logic/pricing/estimate.js" */

/** @param {Estimate} estimate */
function saveCsv(estimate) {
  const { bill } = estimate;
  if (!bill) return;
  const href = URL.createObjectURL(
    new Blob([estimateCsv(estimate, bill, location.href, ROOT)], { type: "text/csv" }),
  );
  element("a", { href, download: `estimate-${bill.utility}-${bill.rate}-${bill.from}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
  byId("bill-csv").addEventListener("click", () => saveCsv(current()));
  byId("bill-link").addEventListener("click", copyLink);
  byId("running").addEventListener("click", () => byId("bill-title").focus());
  /** @type {Map<string, boolean>} */
  const inView = new Map();
  const observer = new IntersectionObserver((seen) => {
    for (const { target, isIntersecting } of seen) inView.set(target.id, isIntersecting);
    const atForm = inView.get("steps") || inView.get("own");
    byId("running").hidden = !atForm || Boolean(inView.get("bill-status") || inView.get("compare-body"));
  });
  for (const id of ["steps", "own", "bill-status", "compare-body"]) observer.observe(byId(id));
}
