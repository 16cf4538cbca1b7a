/**
 * Runs the plans of one rate on a request. Nothing here knows any tariff.
 * Each module of this folder has a twin in generator/tariff_archive/billing/: change both together.
 */

import { isoOf } from "../dates.js";
import { LackingError, RequestError } from "./errors.js";
import { money } from "./exact.js";
import { priceExtras, sumOf } from "./extras.js";
import { History } from "./history.js";
import { Account, Ledger, remark } from "./ledger.js";
import { priceCharges } from "./lines.js";
import { entry, unique } from "./lookup.js";
import { periodNotes, standInNotes } from "./notes.js";
import { OwnPrices } from "./own-prices.js";
import { Quantities } from "./quantities.js";
import { checkChoices, readInputs, readPeriod, readUsage } from "./request.js";
import { chargesOf, rateName, splitPeriod } from "./segments.js";
import { exportWarnings, limitWarnings, priceWarnings, ratchetWarnings } from "./warnings.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span, Usage } from "./days.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Bill, Determinant, Input, Plan, Remark, Request } from "./types.js" */

/** @typedef {Map<string, Fraction>} Inputs */

/** @param {Plan[]} plans @returns {Record<string, Input>} */
export const knownInputs = (plans) => Object.assign({}, ...plans.map((plan) => plan.inputs));

/**
 * @param {Plan[]} plans The versions of one rate, oldest first.
 * @param {Request} request
 * @param {Record<string, string>} places Names by slug.
 * @returns {Bill}
 */
export function evaluateBill(plans, request, places, history = new History()) {
  const period = readPeriod(request);
  const place = request.place || null;
  const placeName = (place && entry(places, place)) ?? null;
  if (place && !placeName) throw new RequestError("place", `The archive has no place called “${place}”.`);
  checkChoices(request);
  const segments = splitPeriod(plans, period, request);
  const known = knownInputs(plans);
  const inputs = readInputs(request, known);
  const own = new OwnPrices(request.prices ?? {}, segments);
  const usage = readUsage(request, period, known);
  const ledger = new Ledger(usage, own, place, placeName, history, Boolean(request.assume));
  const months = segments.some(({ schedule }) => schedule.by_period) ? period.months() : [period];
  const warnings = limitWarnings(segments[segments.length - 1].plan, inputs, period);
  /** @type {Determinant[]} */
  const determinants = [];
  const supplied = [];
  for (const month of months) {
    const figures = months.length === 1 ? inputs : shareOf(inputs, month, usage, known);
    for (const segment of segments.filter(({ span }) => span.overlap(month).days)) {
      const account = openAccount(segment, month, figures, ledger);
      requireInputs(segment, account.quantities);
      priceCharges(account, chargesOf(segment));
      addDeterminants(determinants, account.quantities.determinants(account.span));
      if (account.span.start === period.start) warnings.push(...ratchetWarnings(account, figures));
      if (request.supply) supplied.push(openAccount({ ...segment, options: [] }, month, figures, ledger));
    }
    history.record(month, figures);
  }
  const said = periodNotes(segments, request, months.length);
  return finish(segments, inputs, ledger, supplied, determinants, said, warnings);
}

/**
 * Energy is shared out. Look-backs are for the first month, and the history carries them on.
 * @param {Inputs} inputs @param {Span} month @param {Usage} usage @param {Record<string, Input>} known @returns {Inputs}
 */
function shareOf(inputs, month, usage, known) {
  const kept = [...inputs].filter(([name]) => month.start === usage.period.start || !known[name].look_back);
  return new Map(
    kept.map(([name, figure]) => [
      name,
      known[name].kind === "energy" ? figure.mul(usage.share(month, usage.period, name)) : figure,
    ]),
  );
}

/** @param {Segment} segment @param {Span} month @param {Inputs} figures @param {Ledger} ledger */
function openAccount(segment, month, figures, ledger) {
  const used = [segment.schedule, ...segment.options].flatMap((part) => part.inputs);
  const inputs = new Map([
    ...figures,
    ...ledger.history.lookBacks(month, figures, used, segment.plan.inputs),
  ]);
  return new Account(segment, month, new Quantities(segment, month, inputs, ledger.own.factors), ledger);
}

/** One that holds from month to month is listed once. @param {Determinant[]} listed @param {Determinant[]} later */
function addDeterminants(listed, later) {
  for (const added of later) {
    const last = listed.findLast(({ id }) => id === added.id);
    if (last?.value === added.value && last.rule === added.rule && last.version === added.version)
      last.to = added.to;
    else listed.push(added);
  }
}

/** The charges for the electricity or gas itself. @param {Pick<Segment, "schedule">[]} segments */
export const energyIds = (segments) =>
  segments.flatMap(({ schedule }) => schedule.charges.flatMap(({ id, is_energy }) => (is_energy ? id : [])));

/** @param {Pick<Segment, "schedule" | "options">} segment */
export const needsOf = ({ schedule, options }) =>
  options.findLast((option) => option.needs)?.needs ?? schedule.needs;

/** @param {Segment} segment @param {Quantities} quantities */
function requireInputs(segment, quantities) {
  const lacking = needsOf(segment).filter((need) => need.every((name) => !quantities.values.get(name)));
  if (!lacking.length) return;
  const named = lacking.map((need) =>
    unique(need.map((name) => segment.plan.inputs[name].label.toLowerCase())).join(" or "),
  );
  throw new LackingError(lacking[0][0], `This rate needs a figure for ${named.join(", and for ")}.`, lacking);
}

/**
 * @param {Segment[]} segments @param {Inputs} inputs @param {Ledger} ledger @param {Account[]} supplied
 * @param {Determinant[]} determinants @param {Remark[]} said @param {Remark[]} warnings @returns {Bill}
 */
function finish(segments, inputs, ledger, supplied, determinants, said, warnings) {
  const { plan } = segments[segments.length - 1];
  const { lines, missing, own } = ledger;
  const [total, ofEnergy] = [sumOf(lines), energyIds(segments)];
  const energy = lines.find(({ id }) => ofEnergy.includes(id));
  if (energy && own.prices.has("energy")) {
    const message = `${energy.name} already prices the ${plan.commodity} itself. Leave one of the two out.`;
    throw new RequestError("price.energy", message);
  }
  const extras = priceExtras(ledger, energy ? [] : supplied, inputs, total);
  const stoodIn = standInNotes([...lines, ...extras], segments);
  const assumed = stoodIn.length > 0 || segments.some((segment) => segment.assumed);
  const all = [
    ...said,
    ...stoodIn,
    ...warnings,
    ...exportWarnings(inputs, extras, missing),
    ...priceWarnings(own.prices, lines, extras, ofEnergy),
    ...segments.flatMap(({ schedule }) => schedule.notes.map((note) => remark("other", note))),
    ...ledger.remarks,
  ];
  const remarks = [...new Map(all.map((item) => [item.message, item])).values()];
  return {
    utility: plan.utility,
    rate: plan.code,
    title: rateName(plan),
    ...ledger.usage.period.dates(),
    total: money(total),
    complete: !missing.length && !assumed,
    lines,
    missing,
    quantities: determinants,
    versions: segments.map(versionUsed),
    notes: remarks.map(({ message }) => message),
    extras,
    whole_total: extras.length ? money(total.add(sumOf(extras))) : null,
    includes_energy: Boolean(energy),
    assumed,
    remarks,
  };
}

/** @param {Segment} segment */
function versionUsed({ plan: { rate }, span, ridersOf, assumed }) {
  const { id, status, source } = rate;
  return {
    id,
    ...span.dates(),
    status,
    source,
    riders_of: ridersOf === null ? null : isoOf(ridersOf),
    assumed,
  };
}
