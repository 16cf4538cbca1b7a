/** The audit page: a sheet of bills in, and each one's difference out. */

import { byId, checkForNewBuild } from "../dom.js";
import { watchDropZone } from "../estimator/views/parts/drop-zone.js";
import { setText } from "../estimator/views/parts/fields.js";
import { saveFile } from "../estimator/views/parts/nodes.js";
import { RemoteJob } from "./client.js";
import { showSummary } from "./views/summary.js";
import { FindingsTable } from "./views/table.js";

const FAILED = "could not be checked. Check your connection and choose the file again.";
/** @type {RemoteJob | null} */
let job = null;
const [fileInput, assuming] = /** @type {HTMLInputElement[]} */ (["audit-file", "audit-assume"].map(byId));
const table = new FindingsTable(async (row) => job?.call("bill", row));

/** @param {File} file */
async function audit(file) {
  job?.stop();
  job = new RemoteJob();
  byId("audit-result").hidden = true;
  setText(byId("audit-error"), "");
  setText(byId("audit-status"), `Checking ${file.name}…`);
  const result = await job
    .call("audit", { file, assume: assuming.checked ? assuming.value : "" })
    .catch(() => {
      checkForNewBuild();
      return { refusal: `${file.name} ${FAILED}` };
    });
  if ("refusal" in result) {
    setText(byId("audit-status"), "");
    return setText(byId("audit-error"), result.refusal);
  }
  setText(byId("audit-status"), `Checked ${file.name}.`);
  setText(byId("audit-note"), result.note);
  showSummary(result.findings);
  table.show(result.findings);
  byId("audit-result").hidden = false;
  byId("audit-title").focus();
}

for (const format of /** @type {const} */ (["csv", "xlsx"])) {
  byId(`audit-${format}`).addEventListener("click", async () => {
    if (job) saveFile(`audit.${format}`, await job.call("save", format));
  });
}
assuming.addEventListener("change", () => fileInput.files?.length && audit(fileInput.files[0]));
byId("audit").hidden = false;
watchDropZone(byId("drop-zone"), ([file]) => audit(file));
