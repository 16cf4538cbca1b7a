/** How a usage file was read: its first rows with each column's role, and the controls that change them. */

import { byId, element } from "../../../dom.js";
import { counted, inSentence } from "../../logic/wording/format.js";
import { button, setText, syncChildren } from "../parts/fields.js";

/** @import { Interpretation, Preview, Setting } from "../../../usage/types.js" */
/** @import { UsageFile } from "../../logic/draft/usage-file.js" */

/** @param {Preview} preview @param {boolean} isNamed */
function previewTable({ name, columns, rows, count }, isNamed) {
  const extent =
    rows.length < count ? `The first ${rows.length} of ${counted(count, "row")}` : counted(count, "row");
  const caption = isNamed ? `${extent} in ${name}` : extent;
  const classOf = (/** @type {number} */ at) => !columns[at].used && "unused";
  const headings = columns.map(({ heading, role }, at) =>
    element(
      "th",
      { scope: "col", class: classOf(at) },
      heading,
      " ",
      element("span", { class: "role" }, role),
    ),
  );
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map((cell, at) => element("td", { class: classOf(at) }, cell))),
  );
  const table = element(
    "table",
    { class: "first-rows" },
    element("caption", {}, caption),
    element("thead", {}, element("tr", {}, ...headings)),
    element("tbody", {}, ...body),
  );
  return element("div", { class: "sideways", tabindex: "0", role: "group", "aria-label": caption }, table);
}

/** @param {HTMLElement} container @param {Setting[]} settings @param {UsageFile} file */
function syncSettings(container, settings, file) {
  syncChildren(
    container,
    settings,
    ({ id, label, choices }) => JSON.stringify([id, label, choices]),
    ({ id, label, choices }) => {
      const options = choices.map((choice) => element("option", { value: choice.value }, choice.label));
      const select = element("select", { "data-setting": id }, ...options);
      select.addEventListener("change", () => file.answer(id, select.value));
      return element("label", {}, element("span", {}, label), select);
    },
    (child, { id, value }) => {
      /** @type {HTMLSelectElement} */ (child.lastElementChild).value = file.result
        ? value
        : (file.answers[id] ?? value);
    },
  );
}

/** @param {HTMLElement} container @param {Interpretation} interpretation @param {UsageFile} file */
function syncControls(container, { columns, settings }, file) {
  const groups = [
    ...columns.map(({ name, sample, why, settings }) => ({
      name,
      settings,
      about: `Starts ${sample}.${why ? ` Not used: ${why}.` : ""}`,
    })),
    ...(settings.length
      ? [
          {
            name: "Dates and times",
            about: "",
            settings: settings.filter(({ id }) => !/^(meter|decimal)/.test(id)),
          },
        ]
      : []),
    { name: "Other settings", about: "", settings: settings.filter(({ id }) => /^(meter|decimal)/.test(id)) },
  ];
  syncChildren(
    container,
    groups.filter((group) => group.settings.length),
    ({ name }) => name,
    ({ name }) =>
      element(
        "fieldset",
        {},
        element("legend", {}, name),
        element("p", { class: "help" }),
        element("div", { class: "settings" }),
      ),
    (child, group) => {
      setText(child.children[1], group.about);
      syncSettings(/** @type {HTMLElement} */ (child.children[2]), group.settings, file);
    },
  );
}

/** @param {Setting[]} settings @param {Interpretation["questions"]} questions */
function clockSentence(settings, questions) {
  if (questions.some(({ id, answer }) => answer === null || id.startsWith("clock"))) return "";
  /** @param {RegExp} ids */
  const chosen = (ids) =>
    settings.flatMap(({ id, label, choices, value }) =>
      ids.test(id) ? { label, text: choices.find((choice) => choice.value === value)?.label ?? "" } : [],
    );
  const clocks = new Set(chosen(/^clock\b/).map(({ text }) => text));
  const stamps = chosen(/^stamp\b/).map(({ label, text }) => `${label} ${inSentence(text)}.`);
  return [`Time zone: ${[...clocks].join("; ") || "Alberta's clock"}.`, ...stamps].join(" ");
}

/** @param {UsageFile} file */
function frame(file) {
  return [
    element("h3", {}, "How it was read"),
    element("div", { id: "usage-rows" }),
    element("p", { id: "usage-clock", class: "help" }),
    element(
      "details",
      { id: "usage-change" },
      element("summary", {}, "Change how it is read"),
      element("p", { class: "help" }, "Columns that you mark as energy used are added together."),
      element("div", { id: "usage-settings" }),
      button("Undo my changes and answers", () => file.reset(), "link"),
    ),
  ];
}

/** The one on show. @type {Interpretation | null} */
let shown = null;

/** @param {UsageFile} file */
export function showInterpretation(file) {
  const { interpretation, result } = file;
  const container = byId("usage-reading");
  if (!interpretation) return container.replaceChildren();
  if (!container.firstChild) container.append(...frame(file));
  if (interpretation !== shown) {
    const { previews, settings, questions } = (shown = interpretation);
    byId("usage-rows").replaceChildren(
      ...previews.map((preview) => previewTable(preview, previews.length > 1)),
    );
    setText(byId("usage-clock"), clockSentence(settings, questions));
    if (result?.status === "error") byId("usage-change").setAttribute("open", "");
  }
  syncControls(byId("usage-settings"), interpretation, file);
}
