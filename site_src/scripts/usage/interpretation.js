/** Sets out how the files were read, for the visitor to see and change. */

import { choicesOf, firstFigures, quoted } from "./interview.js";
import { groupBy } from "./lists.js";
import { ENERGY_ROLES, FORMS, ROLES, unitChoices } from "./meaning/choices.js";
import { fullName } from "./meaning/roles.js";

/** @import { Interview } from "./interview.js" */
/** @import { Column, Interpretation, Preview } from "./types.js" */

const MOST_NAMED = 10;
const MOST_PREVIEWS = 12;
const FORM_WORDS = { amount: "", dial: "dial", tally: "running total", per_day: "per day" };

/** @param {Column} column */
function roleText({ role, unit, form }) {
  const label = ROLES.find(([id]) => id === role)?.[1];
  return [label, unitChoices(role).length && unit?.symbol, ENERGY_ROLES.includes(role) && FORM_WORDS[form]]
    .filter(Boolean)
    .join(", ");
}

/** @param {Column} column */
function controls({ series, role, unit, form, why }) {
  const name = fullName(series);
  /** @param {string} kind @param {string} label @param {string[][]} choices @param {string} value */
  const setting = (kind, label, choices, value) =>
    choices.length ? [{ id: `${kind}.${name}`, label, value, choices: choicesOf(choices) }] : [];
  return {
    name,
    sample: firstFigures(series.figures),
    why: role === "unused" ? why : "",
    settings: [
      ...setting("role", "Holds", ROLES, role),
      ...setting("unit", "Unit", unitChoices(role, unit?.symbol), unit?.symbol ?? ""),
      ...setting("form", "Each figure is", ENERGY_ROLES.includes(role) ? FORMS : [], form),
    ],
  };
}

/** Names the columns that were added together, and those of figures that were left out. @param {Column[]} columns @param {Interview} interview */
export function noteColumns(columns, interview) {
  const named = (/** @type {string[]} */ names) =>
    names.slice(0, MOST_NAMED).join(", ") +
    (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");
  const added = columns.filter(({ role }) => role === "use" || role === "on_peak");
  if (added.length > 1)
    interview.note(`Added together: ${named(added.map(({ series }) => quoted(fullName(series))))}.`);
  // A column that is unused for every device or band is named once.
  const unused = [...groupBy(columns, ({ series }) => series.preview.columns[series.previewAt])].flatMap(
    ([{ heading }, own]) => {
      const left = own
        .filter(({ role }) => role === "unused")
        .map(({ series, why }) => ({ name: fullName(series), why }));
      return own.length > 1 && left.length === own.length ? [{ name: heading, why: left[0].why }] : left;
    },
  );
  if (unused.length)
    interview.note(
      `Not used: ${named(unused.map(({ name, why }) => quoted(name) + (why ? ` (${why})` : "")))}.`,
    );
}

/** @param {Preview[]} previews @param {Column[]} columns @param {Interview} interview @returns {Interpretation} */
export function interpretationOf(previews, columns, interview) {
  const { firstOpen } = interview;
  const isInDoubt = ["column", "unit", "running_total", "meter", "service"].some(
    (id) => interview.questions.get(id)?.answer === null,
  );
  for (const [preview, inTable] of groupBy(columns, ({ series }) => series.preview)) {
    for (const [at, own] of groupBy(inTable, ({ series }) => series.previewAt)) {
      const used = own.filter(({ role }) => role !== "unused");
      const which = (/** @type {Column} */ { series }) =>
        used.length < own.length ? ` (${fullName(series).replace(`${series.heading}, `, "")})` : "";
      const roles = [...new Set(used.map((column) => roleText(column) + which(column)))];
      const isCandidate = isInDoubt && own.some(({ role, why }) => role !== "unused" || !why);
      if (isCandidate) preview.columns[at].role = "To be settled";
      else if (roles.length) Object.assign(preview.columns[at], { role: roles.join("; "), used: true });
    }
  }
  return {
    previews: previews.slice(0, MOST_PREVIEWS),
    columns: columns.map(controls),
    settings: [...interview.settings.values()].filter(({ id }) => !interview.questions.has(id)),
    questions: [...interview.questions.values()].filter(
      (question) => question.answer !== null || question === firstOpen,
    ),
  };
}
