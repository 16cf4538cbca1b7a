/** Shows a usage file: its questions, what was read from it, and how. */

import { byId } from "../../../dom.js";
import { counted, metered, number, shortDay, span } from "../../logic/wording/format.js";
import { watchDropZone } from "../parts/drop-zone.js";
import { setText } from "../parts/fields.js";
import { bullets, factList } from "../parts/lists.js";
import { showInterpretation } from "./interpretation.js";
import { usagePlot } from "./plot.js";
import { showQuestions } from "./questions.js";

/** @import { Summary } from "../../../usage/types.js" */
/** @import { UsageFile } from "../../logic/draft/usage-file.js" */

const GAPS_NAMED = 3;

/** @param {UsageFile} file */
export function watchForFiles(file) {
  const input = /** @type {HTMLInputElement} */ (byId("usage-file"));
  byId("usage-remove").addEventListener("click", () => {
    input.value = "";
    file.open([]);
    input.focus();
  });
  watchDropZone(byId("drop-zone"), (files) => file.open(files));
}

/** @param {UsageFile} file */
export function showUsage(file) {
  const { result, summary, name, interpretation } = file;
  const total = summary?.total;
  byId("usage-remove").hidden = !name;
  byId("usage").hidden = !interpretation;
  setText(byId("usage-error"), result?.status === "error" ? result.message : "");
  setText(byId("usage-name"), name);
  setText(byId("usage-total"), total ? metered(total) : "");
  const progress = summary && file.readings ? `Read ${counted(summary.count, "reading")}.` : file.obstacle;
  setText(byId("usage-status"), name && result?.status !== "error" ? progress : "");
  // While the file is read again the summary keeps its room, so that the controls under it stay put.
  const box = byId("usage-summary");
  box.style.minHeight = !result && interpretation ? `${box.offsetHeight}px` : "";
  box.replaceChildren(...(summary ? summaryParts(summary) : []));
  showQuestions(file);
  showInterpretation(file);
}

/** @param {string} time A date, perhaps with a time. */
const moment = (time) => shortDay(time.slice(0, 10)) + time.slice(10);

/** @param {Summary["gaps"]} gaps */
function gapsText({ count, hours }) {
  if (!count) return "None";
  const length = hours > 48 ? counted(Math.round(hours / 24), "day") : counted(hours, "hour");
  return `${counted(count, "gap")}, ${count > 1 ? "adding up to" : "of"} ${length}`;
}

/** @param {Summary} summary */
function summaryParts(summary) {
  const { peak, gaps, exported, onPeak, contract, converted, interval } = summary;
  const rows = [
    ["Span", span(summary, shortDay)],
    ["Readings", `${number(String(summary.count))}, ${interval.label.toLowerCase()}`],
    [peak.label, `${number(peak.value)} ${peak.unit}, ${moment(peak.at)}`],
    ["Gaps", gapsText(gaps)],
    ["On peak", onPeak && metered(onPeak)],
    ["Contract demand", contract && metered(contract)],
    ["In gigajoules", converted && metered(converted)],
    ["Exported", exported && metered(exported)],
  ];
  const named = gaps.spans.slice(0, GAPS_NAMED).map(({ from, to, of }) => {
    const when = `from ${moment(from)} to ${moment(to)}`;
    return of ? `No ${of} readings ${when}, so a peak may be missed.` : `No readings ${when}.`;
  });
  if (gaps.count > GAPS_NAMED) named.push(`And ${counted(gaps.count - GAPS_NAMED, "more gap")}.`);
  return [factList(rows), usagePlot(summary), bullets([...summary.warnings, ...named]) ?? ""];
}
