/** The form's controls. They are updated in place, so that typing never loses its focus or its text. */

import { byId, element } from "../../../dom.js";

/** @import { Fault } from "../../logic/pricing/estimate.js" */

/**
 * @typedef {object} FigureField
 * @property {string} name
 * @property {string} label
 * @property {string | null} unit
 * @property {string} help
 * @property {string} value
 * @property {string} [tag] A word beside the label.
 * @property {string} [placeholder]
 * @property {SelectChoice[]} [units] Where the figure may be given in several. `unit` is the one chosen.
 * @property {boolean} [takesText] It may hold a sign or a unit, which phones' decimal keypads lack.
 */

/** @typedef {{value: string, label: string, group?: string}} SelectChoice */

/** @param {string} name */
export const control = (name) => /** @type {HTMLInputElement} */ (byId(`field-${name}`));

/** Opens whatever folds it away. @param {HTMLElement | null} field */
export function focusOn(field) {
  field?.closest("details")?.setAttribute("open", "");
  field?.focus();
}

/** Leaves equal text alone, so that a screen reader does not repeat it. @param {Element} node @param {string} text */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** @param {HTMLInputElement} input @param {string} value */
export function setValue(input, value) {
  if (input.value !== value && input !== document.activeElement) input.value = value;
}

/**
 * Makes a container hold one child for each item, keeping the children that it has.
 * @template T
 * @param {HTMLElement} container @param {T[]} items @param {(item: T) => string} keyOf
 * @param {(item: T) => HTMLElement} create @param {(child: HTMLElement, item: T) => void} update
 */
export function syncChildren(container, items, keyOf, create, update) {
  const keys = items.map(keyOf);
  const children = /** @type {HTMLElement[]} */ ([...container.children]);
  const kept = new Map(children.map((child) => [child.dataset.key ?? "", child]));
  for (const [key, child] of kept) if (!keys.includes(key)) child.remove();
  items.forEach((item, at) => {
    const child = kept.get(keys[at]) ?? create(item);
    child.dataset.key = keys[at];
    if (container.children[at] !== child) container.insertBefore(child, container.children[at] ?? null);
    update(child, item);
  });
}

/** @param {FigureField} field */
function figureField({ name, label, unit, units = [], takesText }) {
  const picks = units.length > 1;
  const id = `field-${name}`;
  return element(
    "div",
    { class: "field" },
    element(
      "label",
      { for: id, id: `label-${name}` },
      label,
      !picks && unit && element("span", { class: "visually-hidden" }, ` (${unit})`),
    ),
    element("span", { class: "tag" }),
    element(
      "div",
      { class: "figure-box" },
      element("input", {
        id,
        name,
        type: "text",
        inputmode: !takesText && "decimal",
        autocomplete: "off",
        "data-unit": unit,
        "aria-describedby": `fault-${name} help-${name}`,
      }),
      picks
        ? element(
            "select",
            { name: `unit.${name}`, "aria-label": "Unit", "aria-describedby": `label-${name}` },
            ...units.map(({ value, label: text }) => element("option", { value }, text)),
          )
        : element("span", { "aria-hidden": "true" }, units[0]?.label ?? unit),
    ),
    element("p", { class: "fault", id: `fault-${name}` }),
    element("p", { class: "help", id: `help-${name}` }),
  );
}

/** @param {HTMLElement} container @param {FigureField[]} fields */
export function syncFigures(container, fields) {
  const keyOf = (/** @type {FigureField} */ field) =>
    JSON.stringify([field.name, field.label, field.units ?? field.unit]);
  syncChildren(container, fields, keyOf, figureField, (child, { value, unit, help, tag, placeholder }) => {
    const unitBox = /** @type {HTMLSelectElement} */ (child.querySelector(".figure-box > :last-child"));
    unitBox.hidden = !unit;
    unitBox.value = unit ?? "";
    const [input, words, badge] = ["input", ".help", ".tag"].map((part) => child.querySelector(part));
    setValue(/** @type {HTMLInputElement} */ (input), value);
    input?.setAttribute("placeholder", placeholder ?? "");
    if (words) setText(words, help);
    if (badge) setText(badge, tag ?? "");
  });
}

/** A value that is not among the choices is added, so that the visitor sees what to change.
 * @param {string} name @param {SelectChoice[]} choices @param {string} value */
export function syncSelect(name, choices, value) {
  const select = control(name);
  const known = choices.some((choice) => choice.value === value);
  const all = known ? choices : [{ value, label: value ? `“${value}”` : "Choose…" }, ...choices];
  const signature = JSON.stringify(all);
  if (select.dataset.choices !== signature) {
    select.dataset.choices = signature;
    select.replaceChildren();
    /** @type {Map<string | undefined, HTMLElement>} */
    const groups = new Map([[undefined, select]]);
    for (const { value, label, group } of all) {
      if (!groups.has(group)) groups.set(group, select.appendChild(element("optgroup", { label: group })));
      groups.get(group)?.append(element("option", { value }, label));
    }
  }
  select.value = value;
}

/** @param {HTMLElement} form @param {Map<string, Fault>} faults */
export function showFaults(form, faults) {
  for (const note of form.querySelectorAll('[id^="fault-"]')) {
    const name = note.id.slice("fault-".length);
    const fault = faults.get(name);
    setText(note, fault?.message ?? "");
    note.classList.toggle("gentle", Boolean(fault?.gentle));
    (control(name) ?? document.querySelector(`input#${CSS.escape(name)}`))?.setAttribute(
      "aria-invalid",
      String(Boolean(fault && !fault.gentle)),
    );
    if (fault) note.closest("details")?.setAttribute("open", "");
  }
}

/** @param {string} label @param {() => void} act */
export function button(label, act, className = "button plain") {
  const made = element("button", { type: "button", class: className }, label);
  made.addEventListener("click", act);
  return made;
}
