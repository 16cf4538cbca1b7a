/**
 * Decides what each series is. A column is used unasked only when its heading and its figures agree;
 * anything less is a question. What the visitor has set comes last, and wins.
 */

import { firstFigures, quoted } from "../interview.js";
import { groupBy } from "../lists.js";
import { UNITS, asGas, isEnergy, isGas } from "../units.js";
import { ENERGY_ROLES, FORMS, ROLES, USE_ROLES, unitChoices } from "./choices.js";
import { assignDemand, assignPowerFactor } from "./demand-roles.js";
import { assignEnergy } from "./energy-roles.js";
import { differenced, isRunning, nearly, neverOverlap, rowsAgree } from "./figures.js";
import { apparentForm } from "./running-totals.js";
import { evidentUnit } from "./unit-evidence.js";

/** @import { Interview } from "../interview.js" */
/** @import { Column, Form, Role, Series } from "../types.js" */

/** @param {Series} series */
export const fullName = ({ name, meter }) => (meter ? `${name}, ${meter}` : name);

/** @param {Series} series @returns {Column} */
function firstLook(series) {
  const { clues, context, figures, heading, times } = series;
  const unit =
    (clues.service ?? (clues.plain ? context.service : null)) === "gas" ? asGas(series.unit) : series.unit;
  let why = clues.measure ? "" : clues.against;
  // A rate is a price unless its figures vary as use does.
  if (
    /\b(rate|tarif+)\b(?! ?\d)/i.test(heading) &&
    (!unit ||
      !clues.partOf ||
      figures.every((figure) => figure < 1) ||
      new Set(figures).size * 2 <= figures.length)
  )
    why ||= "a price or a cost";
  const year = /(?:^|\D)((?:19|20)\d\d)(?!\d)/.exec(
    heading.replace(/(first|next|over|above|to) \d+/i, ""),
  )?.[1];
  if (year && !times.some((time) => new Date(time * 1000).getUTCFullYear() === Number(year)))
    why ||= "another year's figure";
  const canRun = !clues.measure && !clues.perDay && (!unit || isEnergy(unit) || unit.base.endsWith("h"));
  return {
    series,
    unit,
    why,
    role: "unused",
    form: series.statedForm ?? (canRun ? apparentForm(series) : "amount"),
  };
}

/** @param {Column} column */
function serviceOf({ unit, series: { clues } }) {
  if (unit) return isGas(unit) ? "gas" : "electricity";
  return clues.service;
}

/** @param {Column[]} pool @param {Interview} interview */
function oneService(pool, interview) {
  if (new Set(pool.map(serviceOf).filter(Boolean)).size < 2) return pool;
  const choices = [
    ["electricity", "Electricity"],
    ["gas", "Gas"],
  ];
  const service = interview.ask(
    "service",
    "The file has both electricity and gas. Which should be priced?",
    choices,
  );
  const kept = pool.filter((column) => (serviceOf(column) ?? service) === service);
  for (const column of pool) if (!kept.includes(column)) column.why = `not ${service}`;
  return kept;
}

/** The meters to bill. One that follows another in time replaced it. @param {Column[]} pool @param {Interview} interview */
function chosenMeters(pool, interview) {
  const meters = groupBy(pool, ({ series }) => series.meter);
  if (meters.size < 2) return [...meters.keys()];
  const firsts = Array.from(meters.values(), (own) => own.find(({ unit }) => isEnergy(unit)) ?? own[0]);
  const choices = [
    ...Array.from(meters.keys(), (meter) => [meter || "unnamed", meter || "Unnamed"]),
    ["all", "All of them, as one site"],
  ];
  const answer = neverOverlap(firsts)
    ? interview.offer("meter", "Meter", choices, "all")
    : interview.ask(
        "meter",
        "There are readings from more than one meter for the same time. Which should be priced?",
        choices,
      );
  const chosen = [...meters.keys()].filter((meter) => answer === "all" || (meter || "unnamed") === answer);
  for (const column of pool) if (!chosen.includes(column.series.meter)) column.why = "another meter's";
  return chosen;
}

/**
 * A "Previous reading" beside a dial opens each row, and is no rival to it.
 * @param {Column[]} columns One meter's. @returns {{openings: Column[], closing?: Column}}
 */
function openingDials(columns) {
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

/** @param {Column[]} columns One meter's. @param {Interview} interview */
function assignMultiplier(columns, interview) {
  const multiplier = columns.find(({ series }) => series.clues.measure === "multiplier");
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
      !series.clues.against &&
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
