/**
 * Decides what each series is. A column is used unasked only when its heading and its figures agree;
 * anything less is a question. What the visitor has set comes last, and wins.
 */

import { firstFigures, quoted } from "../interview.js";
import { groupBy } from "../lists.js";
import { UNITS, isGas } from "../units.js";
import { ENERGY_ROLES, FORMS, ROLES, USE_ROLES, unitChoices } from "./choices.js";
import { assignDemand, assignPowerFactor } from "./demand-roles.js";
import { assignEnergy } from "./energy-roles.js";
import { assignMultiplier, openingDials } from "./dial-roles.js";
import { isRunning } from "./figures.js";
import { firstLook } from "./first-look.js";
import { chosenMeters, oneService } from "./site.js";
import { apparentForm } from "./running-totals.js";
import { evidentUnit } from "./unit-evidence.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column, Form, Role, Series } from "../types.js" */

/** @param {Series} series */
export const fullName = ({ name, meter }) => (meter ? `${name}, ${meter}` : name);

/** @param {Column[]} columns One meter's. @param {Column[]} pool Those that nothing rules out. @param {Interview} interview */
function assignMeter(columns, pool, interview) {
  const { openings, closing } = openingDials(pool);
  const rest = pool.filter((column) => !openings.includes(column));
  assignEnergy(rest, interview);
  if (closing && closing.role !== "unused") openings[0].role = "opening";
  for (const column of openings) column.why = "a running total";
  if (!rest.some(({ role, unit }) => role !== "unused" && isGas(unit))) {
    assignDemand(rest, interview);
    assignPowerFactor(columns);
  }
  const contract = columns.find(
    ({ series, unit }) =>
      series.clues.measure === "contract" &&
      !/price|earlier/.test(series.clues.against) &&
      ["kW", "kVA", "GJ"].includes(unit?.base ?? ""),
  );
  if (contract) contract.role = "contract";
  assignMultiplier(columns, interview);
}

/** The question that giving a column its role answers. @param {Column} column */
function questionAbout({ role, unit, series }) {
  if (role === "multiplier" || series.clues.measure === "multiplier") return "multiplier";
  if (role === "demand") return `demand_${unit?.base}`;
  return USE_ROLES.includes(role) ? "column" : `${role}_column`;
}

/** @param {Column[]} columns @param {Interview} interview */
function applyRoles(columns, interview) {
  const given = columns.map(
    ({ series }) => /** @type {Role | null} */ (interview.given(`role.${fullName(series)}`, ROLES)),
  );
  columns.forEach((column, at) => {
    const role = given[at];
    if (!role) return;
    const id = questionAbout({ ...column, role });
    if (interview.questions.get(id)?.answer === null) {
      interview.questions.delete(id);
      // What stood in for an answer was never chosen.
      for (const [index, other] of columns.entries())
        if (!given[index] && questionAbout(other) === id) other.role = "unused";
    }
    if (role !== column.role) column.why = "your choice";
    column.role = role;
  });
}

/** Whether the file's own codes and its figures agree that it is a dial. @param {Series} series */
const isProvenRegister = (series) =>
  series.statedForm === "dial" && series.figures.length > 1 && apparentForm(series) !== "amount";

/** Running totals are differenced only once the visitor agrees. @param {Column[]} used @param {Interview} interview */
function settleForms(used, interview) {
  const doubtful = [];
  for (const column of used) {
    const given = /** @type {Form | null} */ (interview.given(`form.${fullName(column.series)}`, FORMS));
    if (given) column.form = given;
    else if (isRunning(column) && !isProvenRegister(column.series)) doubtful.push(column);
  }
  if (!doubtful.length) return;
  const [{ series, form }] = doubtful;
  const answer = interview.ask(
    "running_total",
    `The figures under ${quoted(series.name)} look like a running total: ${firstFigures(series.figures)}. What are they?`,
    [
      ...(form === "tally"
        ? [
            [
              "tally",
              "A running total that starts from zero. Use is each figure less the one before, and the first counts too",
            ],
          ]
        : []),
      ["dial", "Readings of a meter's dial. Use is each reading less the one before"],
      ["amount", "The use in each period. Add them up"],
    ],
  );
  for (const column of doubtful) column.form = /** @type {Form} */ (answer);
}

/** @param {Column[]} columns @param {Interview} interview */
function settleUnits(columns, interview) {
  const inTurn = [...columns].sort(
    (a, b) => Number(USE_ROLES.includes(b.role)) - Number(USE_ROLES.includes(a.role)),
  );
  /** @type {Column | undefined} */
  let unlabelledUse;
  for (const column of inTurn) {
    const { series, role } = column;
    const choices = unitChoices(role, column.unit?.symbol);
    if (!choices.length) continue;
    if (series.clues.service === "gas")
      choices.sort(([a], [b]) => Number(isGas(UNITS[b])) - Number(isGas(UNITS[a])));
    const isEnergyRole = ENERGY_ROLES.includes(role);
    const shared =
      isEnergyRole && unlabelledUse?.series.preview === series.preview ? unlabelledUse.unit : null;
    const evident = column.unit ?? shared ?? (isEnergyRole ? evidentUnit(column, columns) : null);
    const id = `unit.${fullName(series)}`;
    const symbol =
      interview.given(id, choices) ??
      choices.find(([choice]) => choice === evident?.symbol)?.[0] ??
      interview.ask(
        USE_ROLES.includes(role) && !unlabelledUse ? "unit" : id,
        `What unit is ${quoted(series.name)} in?`,
        choices,
      );
    if (!column.unit && USE_ROLES.includes(role)) unlabelledUse ??= column;
    column.unit = UNITS[symbol];
  }
}

/** @param {Series[]} found @param {Interview} interview @returns {Column[]} */
export function assignRoles(found, interview) {
  const columns = found.map(firstLook);
  const pool = oneService(
    columns.filter(({ why, series }) => !why && !series.clues.measure),
    interview,
  );
  const meters = chosenMeters(pool, interview);
  for (const [meter, own] of groupBy(columns, ({ series }) => series.meter)) {
    if (meters.includes(meter))
      assignMeter(
        own,
        own.filter((column) => pool.includes(column)),
        interview,
      );
  }
  applyRoles(columns, interview);
  settleForms(
    columns.filter(({ role }) => ENERGY_ROLES.includes(role)),
    interview,
  );
  settleUnits(columns, interview);
  return columns;
}
