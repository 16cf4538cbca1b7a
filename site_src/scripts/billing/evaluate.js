/**
 * Runs the plans of one rate on a request. Nothing here knows any tariff.
 * Each module of this folder has a twin in generator/tariff_archive/billing/: change both together.
 */

import { isoOf, longDate } from "../dates.js";
import { LackingError, RequestError } from "./errors.js";
import { ONE, exact, money, sum } from "./exact.js";
import { Account } from "./ledger.js";
import { lumpDays, priceSegment } from "./lines.js";
import { entry, unique } from "./lookup.js";
import { makeLine, ownPriceText } from "./priced.js";
import { Quantities } from "./quantities.js";
import { EXTRAS, readInputs, readPeriod, readPrices, readUsage } from "./request.js";
import { held, rateName, splitPeriod } from "./segments.js";

/** @import { Fraction } from "../../vendor/fraction.js" */
/** @import { Span } from "./days.js" */
/** @import { Ledger } from "./ledger.js" */
/** @import { Segment } from "./segments.js" */
/** @import { Bill, Input, Line, Plan, Request } from "./types.js" */

/** The input that the energy price multiplies, and the units of that input and of the price. */
export const ENERGY = /** @type {Record<string, {input: string, unit: string, pricedIn: string}>} */ ({
  electricity: { input: "kwh", unit: "kWh", pricedIn: "¢/kWh" },
  gas: { input: "gj", unit: "GJ", pricedIn: "$/GJ" },
});

/** @param {{amount: string}[]} lines */
export const sumOf = (lines) => sum(lines.map((line) => exact(line.amount)));

/** @param {Plan[]} plans @returns {Record<string, Input>} */
export const knownInputs = (plans) => Object.assign({}, ...plans.map((plan) => plan.inputs));

/**
 * @param {Plan[]} plans The versions of one rate, oldest first.
 * @param {Request} request
 * @param {Record<string, string>} places Names by slug.
 * @param {Map<string, Fraction>} capped Pass one to several bills so that they share yearly caps.
 * @returns {Bill}
 */
export function evaluateBill(plans, request, places, capped = new Map()) {
  const period = readPeriod(request);
  const place = request.place || null;
  const placeName = (place && entry(places, place)) ?? null;
  if (place && !placeName) throw new RequestError("place", `The archive has no place called “${place}”.`);
  const segments = splitPeriod(plans, period, request);
  const known = knownInputs(plans);
  const inputs = readInputs(request, known);
  const prices = readPrices(request);
  const wanted = ownPriceIds(segments);
  for (const id of prices.keys()) {
    if (!wanted.has(id))
      throw new RequestError(`price.${id}`, `“${id}” is not a missing charge of this rate.`);
  }
  const usage = readUsage(request, period, known);
  /** @type {Ledger} */
  const ledger = {
    usage,
    prices,
    place,
    placeName,
    capped,
    lumpDays: lumpDays(segments),
    lines: [],
    missing: [],
    notes: [],
  };
  const determinants = segments.flatMap((segment) => {
    const quantities = new Quantities(segment, period, inputs, prices);
    requireInputs(segment, quantities);
    priceSegment(new Account(segment, quantities, ledger));
    return quantities.determinants();
  });
  const total = sumOf(ledger.lines);
  const { plan } = segments[segments.length - 1];
  const energy = ledger.lines.find(({ id }) => energyIds(segments).includes(id));
  if (energy && prices.has("energy")) {
    const message = `${energy.name} already prices the ${plan.commodity} itself. Leave one of the two out.`;
    throw new RequestError("price.energy", message);
  }
  const extras = priceExtras(plan, period, inputs, prices, total);
  return {
    utility: plan.utility,
    rate: plan.code,
    title: rateName(plan),
    ...period.dates(),
    total: money(total),
    complete: !ledger.missing.length,
    lines: ledger.lines,
    missing: ledger.missing,
    quantities: determinants,
    versions: segments.map(versionUsed),
    notes: unique([...versionNotes(segments, request), ...ledger.notes]),
    extras,
    whole_total: extras.length ? money(total.add(sumOf(extras))) : null,
    includes_energy: Boolean(energy),
  };
}

/** The charges for the electricity or gas itself. @param {Pick<Segment, "schedule">[]} segments */
export const energyIds = (segments) =>
  segments.flatMap(({ schedule }) => schedule.charges.flatMap(({ id, is_energy }) => (is_energy ? id : [])));

/** What a user may give a figure of their own for. @param {Pick<Segment, "schedule" | "options">[]} segments */
export function ownPriceIds(segments) {
  const wanted = new Set(EXTRAS);
  for (const { schedule, options } of segments) {
    const charges = [schedule, ...options].flatMap((each) => each.charges);
    for (const { id, missing } of charges) if (missing) wanted.add(id);
    for (const [id, { missing }] of Object.entries(schedule.factors)) if (missing) wanted.add(id);
  }
  return wanted;
}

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

/** @param {Segment} segment */
function versionUsed({ plan: { rate }, span, ridersOf }) {
  const { id, status, source } = rate;
  return { id, ...span.dates(), status, source, riders_of: ridersOf === null ? null : isoOf(ridersOf) };
}

/** @param {Segment[]} segments @param {Request} request */
function versionNotes(segments, request) {
  const [{ plan, span, ridersOf }] = segments;
  if (request.version) {
    const version = `Priced at the ${plan.rate.id} version, as asked`;
    const replaced = plan.rate.replaced ? ["A later decision replaced that version from the same date."] : [];
    if (ridersOf === null) return [`${version}, with the riders of ${span}.`, ...replaced];
    return [
      `${version}. It is held for ${held(plan)}, so this is not what the period was billed. ` +
        `The riders are those of ${longDate(ridersOf)}.`,
      ...replaced,
    ];
  }
  if (segments.length === 1) return [];
  return [`The period is split between versions ${segments.map((each) => each.plan.rate.id).join(" and ")}.`];
}

/**
 * @param {Plan} plan @param {Span} period
 * @param {Map<string, Fraction>} inputs @param {Map<string, Fraction>} prices @param {Fraction} delivery
 */
function priceExtras(plan, period, inputs, prices, delivery) {
  /** @type {Line[]} */
  const lines = [];
  /** @param {string} id @param {string} name @param {Fraction} quantity @param {string} unit @param {string} pricedIn */
  function add(id, name, quantity, unit, pricedIn) {
    const figure = prices.get(id);
    if (!figure) return;
    const price = pricedIn[0] === "$" ? figure : figure.div(100);
    const priced = { quantity, unit, price, printed: ownPriceText(figure, pricedIn), flow: null, own: true };
    lines.push(makeLine({ id, name, group: "extra" }, period, priced));
  }
  if (prices.has("energy")) {
    const { input, unit, pricedIn } = ENERGY[plan.commodity];
    const used = inputs.get(input);
    if (!used) throw new LackingError(input, "An energy price needs the energy used.", [[input]]);
    add("energy", "Energy", used, unit, pricedIn);
  }
  add("retailer-fee", "Retailer's fee", ONE, "", "$");
  add("gst", "GST", delivery.add(sumOf(lines)), "$", "%");
  return lines;
}
