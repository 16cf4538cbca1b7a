/** The doubts that a usage file leaves. An answered one stays, so that the answer can be changed. */

import { byId, element } from "../../../dom.js";
import { button, setText, setValue, syncChildren } from "../parts/fields.js";

/** @import { Question } from "../../../usage/types.js" */
/** @import { UsageFile } from "../../logic/draft/usage-file.js" */

/** @param {Question} question @param {UsageFile} file */
function choiceQuestion({ id, text, choices = [] }, file) {
  const labels = choices.map(({ value, label }) => {
    const input = element("input", { type: "radio", name: `answer.${id}`, value });
    input.addEventListener("change", () => file.answer(id, value));
    return element("label", { class: "tick" }, input, element("span", {}, label));
  });
  return element("fieldset", { class: "question" }, element("legend", {}, text), ...labels);
}

/** @param {Question} question @param {UsageFile} file */
function numberQuestion({ id, text, number: range }, file) {
  const input = element("input", {
    type: "text",
    inputmode: range?.whole ? "numeric" : "decimal",
    id: `answer-${id}`,
    autocomplete: "off",
    "aria-describedby": `problem-${id}`,
  });
  const answer = () => file.answer(id, input.value);
  input.addEventListener("change", answer);
  return element(
    "div",
    { class: "question" },
    element("label", { for: input.id }, text),
    element("div", { class: "figure-box" }, input, range?.unit && element("span", {}, range.unit)),
    button("Use this figure", answer),
    element("p", { class: "fault", id: `problem-${id}`, role: "status" }),
  );
}

/** @param {UsageFile} file */
export function showQuestions(file) {
  syncChildren(
    byId("usage-questions"),
    file.interpretation?.questions ?? [],
    ({ id, text, choices }) => JSON.stringify([id, text, choices]),
    (question) => (question.choices ? choiceQuestion : numberQuestion)(question, file),
    (child, { id, answer, problem }) => {
      child.classList.toggle("answered", answer !== null);
      for (const input of child.querySelectorAll("input")) {
        if (input.type === "radio") input.checked = input.value === file.answers[id];
        else setValue(input, file.answers[id] ?? "");
      }
      const fault = child.querySelector(".fault");
      if (fault) setText(fault, problem ?? "");
    },
  );
}
