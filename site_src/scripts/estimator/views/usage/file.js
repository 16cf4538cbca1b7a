/** Shows a usage file: its questions, what was read from it, and a plot. */

import { byId, element } from "../../../dom.js";
import { counted, metered, number, shortDay, span } from "../../logic/wording/format.js";
import { button, setText, syncChildren } from "../parts/fields.js";
import { bullets, factList } from "../parts/lists.js";
import { usagePlot } from "./plot.js";

/** @import { Question, Summary } from "../../../usage/types.js" */
/** @import { UsageFile } from "../../logic/draft/usage-file.js" */

const GAPS_NAMED = 3;

/** Takes a file from the input, or one dropped anywhere on the page. @param {UsageFile} file */
export function watchForFiles(file) {
  const input = /** @type {HTMLInputElement} */ (byId("usage-file"));
  const zone = byId("drop-zone");
  const take = () => input.files?.length && file.open(input.files[0]);
  input.addEventListener("change", take);
  byId("usage-remove").addEventListener("click", () => {
    input.value = "";
    file.open(null);
    input.focus();
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    const [first] = event.dataTransfer?.files ?? [];
    if (!first) return;
    event.preventDefault();
    zone.classList.remove("over");
    const one = new DataTransfer();
    one.items.add(first);
    input.files = one.files;
    take();
  });
  take();
}

/** @param {UsageFile} file */
export function showUsage(file) {
  const { result, summary, name } = file;
  const total = result && "total" in result ? result.total : null;
  byId("usage-remove").hidden = !name;
  byId("usage").hidden = !total && !summary;
  setText(byId("usage-error"), result?.status === "error" ? result.message : "");
  setText(byId("usage-name"), name);
  setText(byId("usage-total"), total ? metered(total) : "");
  setText(
    byId("usage-status"),
    !name || result?.status === "error"
      ? ""
      : summary && file.readings
        ? `Read ${counted(summary.count, "reading")}.`
        : file.obstacle,
  );
  byId("usage-summary").replaceChildren(...(summary ? summaryParts(summary) : []));
  syncChildren(
    byId("usage-questions"),
    [...file.questions.values()],
    (question) => JSON.stringify([name, question.id, question.text, question.choices]),
    (question) => (question.choices ? choiceQuestion : numberQuestion)(question, file),
    (child, { problem }) => setText(/** @type {Element} */ (child.lastElementChild), problem ?? ""),
  );
}

/** @param {Question} question @param {UsageFile} file */
function choiceQuestion({ id, text, choices = [] }, file) {
  const labels = choices.map(({ value, label }) => {
    const input = element("input", { type: "radio", name: `answer.${id}`, value });
    input.addEventListener("change", () => file.answer(id, value));
    return element("label", { class: "tick" }, input, element("span", {}, label));
  });
  return element(
    "fieldset",
    { class: "question" },
    element("legend", {}, text),
    ...labels,
    element("p", { class: "fault" }),
  );
}

/** @param {Question} question @param {UsageFile} file */
function numberQuestion({ id, text, number: range }, file) {
  const input = element("input", {
    type: "text",
    inputmode: "decimal",
    id: `answer-${id}`,
    "aria-describedby": `problem-${id}`,
  });
  const answer = () => file.answer(id, input.value);
  input.addEventListener("change", answer);
  return element(
    "div",
    { class: "question" },
    element("label", { for: input.id }, text),
    element("div", { class: "figure-box" }, input, element("span", {}, range?.unit)),
    button("Use this figure", answer),
    element("p", { class: "fault", id: `problem-${id}` }),
  );
}

/** @param {string} time A date, perhaps with a time. */
const moment = (time) => shortDay(time.slice(0, 10)) + time.slice(10);

/** @param {Summary} summary */
function summaryParts(summary) {
  const { peak, gaps, exported, converted, interval } = summary;
  const rows = [
    ["Span", span(summary, shortDay)],
    ["Readings", `${number(String(summary.count))}, ${interval.label.toLowerCase()}`],
    [peak.label, `${number(peak.value)} ${peak.unit}, ${moment(peak.at)}`],
    [
      "Gaps",
      gaps.count
        ? `${counted(gaps.count, "gap")}, ${gaps.count > 1 ? "adding up to" : "of"} ${counted(gaps.hours, "hour")}`
        : "None",
    ],
    ["In gigajoules", converted && metered(converted)],
    ["Exported, and not counted", exported && metered(exported)],
  ];
  const named = gaps.spans
    .slice(0, GAPS_NAMED)
    .map(({ from, to }) => `No readings from ${moment(from)} to ${moment(to)}.`);
  if (gaps.count > GAPS_NAMED) named.push(`And ${counted(gaps.count - GAPS_NAMED, "more gap")}.`);
  return [factList(rows), usagePlot(summary), bullets([...summary.warnings, ...named]) ?? ""];
}
