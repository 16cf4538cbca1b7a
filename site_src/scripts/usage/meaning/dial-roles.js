/** The columns that go with a meter's dial: its previous reading, and its multiplier. */

import { quoted } from "../interview.js";
import { USE_ROLES } from "./choices.js";
import { differenced, isRunning, nearly, rowsAgree } from "./figures.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column } from "../types.js" */

/**
 * A "Previous reading" beside a dial opens each row, and is no rival to it.
 * @param {Column[]} columns One meter's. @returns {{openings: Column[], closing?: Column}}
 */
export function openingDials(columns) {
  const dials = columns.filter(
    (column) => column.series.clues.dial && !column.series.clues.opening && !column.series.clues.against,
  );
  const openings = columns.filter(
    ({ series }) =>
      series.clues.opening && !series.clues.against && (series.clues.dial || dials.some(isRunning)),
  );
  const closing = dials.find(isRunning) ?? dials[0];
  if (!closing || !openings.length) return { openings: [] };
  closing.form = "dial";
  return { openings, closing };
}

/** Whether the use is already a dial's differences times the multiplier. @param {Column} use @param {Column} multiplier @param {Column[]} columns */
function isApplied(use, multiplier, columns) {
  const { openings, closing } = openingDials(columns);
  const opened =
    closing && new Map(openings[0].series.times.map((time, at) => [time, openings[0].series.figures[at]]));
  const metered = columns
    .filter((column) => column !== use && column !== multiplier && !column.why.includes("price"))
    .map((column) => {
      const { series } = column;
      if (column === closing)
        return {
          ...series,
          figures: series.figures.map((figure, at) => figure - Number(opened?.get(series.times[at]))),
        };
      return isRunning(column) ? differenced(series) : series;
    });
  const factors = new Map(multiplier.series.times.map((time, at) => [time, multiplier.series.figures[at]]));
  return metered.some((raw) =>
    rowsAgree(use.series, raw, (amount, figure, at) =>
      nearly(amount, figure * Number(factors.get(use.series.times[at]))),
    ),
  );
}

/** A "Factor" that is one whole number throughout. @param {Column} column */
const mayMultiply = ({ series: { heading, figures } }) =>
  /^(meter |scale |scaling )?(factor|ratio|scalar)$/i.test(heading) &&
  figures.every((figure) => figure === figures[0] && Number.isInteger(figure));

/** @param {Column[]} columns One meter's. @param {Interview} interview */
export function assignMultiplier(columns, interview) {
  const multiplier =
    columns.find(({ series }) => series.clues.measure === "multiplier") ?? columns.find(mayMultiply);
  const use = columns.find(({ role }) => USE_ROLES.includes(role));
  if (!multiplier || !use) return;
  const factor = multiplier.series.figures.find((figure) => figure !== 1);
  if (factor === undefined) multiplier.why = "it is always 1";
  else if (isRunning(use)) multiplier.role = "multiplier";
  else if (isApplied(use, multiplier, columns)) multiplier.why = "the use already includes it";
  else {
    const text = `The file has a multiplier of ${factor}. Do the figures under ${quoted(use.series.name)} include it?`;
    const answer = interview.ask("multiplier", text, [
      ["apply", "No: multiply them"],
      ["included", "Yes: leave them as they are"],
    ]);
    if (answer === "apply") multiplier.role = "multiplier";
    else multiplier.why = "the use already includes it";
  }
}
