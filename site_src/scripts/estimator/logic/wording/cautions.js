/** What a visitor must be told about a total, in sentences. The page and the CSV both use them. */

import { unique } from "../../../billing/lookup.js";
import { outgrowsHome } from "../pricing/site-size.js";
import { day, listed, periodName, plainWords, span, year } from "./format.js";

/** @import { Bill, Remark } from "../../../billing/types.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */
/** @import { Estimate } from "../pricing/estimate.js" */

/** @typedef {{message: string, field?: string | null}} Warning The field is the one that would settle it. */

const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
/** These have a place of their own on the page. */
const SAID_ELSEWHERE = ["version", "assumed", "no-place", "export", "ratchet", "limit", "price", "unused"];

/** Said before the total. @param {Estimate} estimate @returns {Warning[]} */
export function warnings(estimate) {
  const { draft, bill, inUse } = estimate;
  const plan = inUse.at(-1);
  if (!plan) return [];
  const general = [
    ...wrongPlace(draft),
    ...(bill ? chosenVersion(draft, bill, plan) : []),
    ...oldPrices(draft, plan),
    ...(bill ? partial(bill, plan) : []),
  ];
  return [...general.map((message) => ({ message })), ...(bill ? doubts(estimate, bill) : [])];
}

/** Of the figures that the visitor gave, or did not. Our own examples raise none. @param {Estimate} estimate @param {Bill} bill @returns {Warning[]} */
function doubts(estimate, bill) {
  const kinds = estimate.hasExamples ? ["price"] : ["price", "ratchet", "limit"];
  const raised = bill.remarks.filter(({ kind }) => kinds.includes(kind));
  // Each month of a file may pass the same limit by a different amount.
  const once = raised.filter((remark, at) => raised.findIndex((other) => isAbout(other, remark)) === at);
  const message =
    "This is far more than most homes use. For a business or a farm, choose its rate, or compare rates below.";
  return [
    ...(!estimate.hasExamples && outgrowsHome(estimate, bill) ? [{ message }] : []),
    ...once.map(({ message: said, field, kind }) => ({
      message: plainWords(said),
      field: kind === "limit" ? null : field,
    })),
    ...otherGst(estimate, bill),
  ];
}

/** @param {Remark} remark @param {Remark} other */
const isAbout = (remark, other) => remark.kind === other.kind && remark.field === other.field;

/** A whole number of dollars passes for a rate with the engine, which does not know the real one.
 * @param {Estimate} estimate @param {Bill} bill @returns {Warning[]} */
function otherGst({ draft }, { extras, remarks: said }) {
  const { gst } = draft.catalogue.index;
  const typed = extras.find(({ id, own, unit, price }) => id === "gst" && own && unit && Number(price));
  if (!gst || !typed || said.some(({ field }) => field === "price.gst")) return [];
  return [
    {
      message: `GST is ${gst.percent}%, not ${typed.printed}. For an amount, write it with $.`,
      field: "price.gst",
    },
  ];
}

/** @param {Estimate["draft"]} draft @param {Bill} bill @param {FullPlan} plan */
function chosenVersion({ version }, bill, { rate: { start, until } }) {
  if (!version) return [];
  const chosen = `Priced at the ${year(start)} version, as you chose`;
  const ridersOf = bill.versions.find((used) => used.riders_of)?.riders_of;
  if (!ridersOf) return [`${chosen}, with the riders of your dates.`];
  if (start <= bill.from && bill.to <= until) return [`${chosen}, with the riders of ${day(ridersOf)}.`];
  const riders = `The riders are those of ${day(ridersOf)}`;
  const outcome = bill.versions.some((used) => !used.riders_of)
    ? `your other dates were billed. ${riders}, except in the months that are held.`
    : `your dates were billed. ${riders}.`;
  return [`${chosen}. It is held for ${span({ from: start, to: until })}, so this is not what ${outcome}`];
}

/** A tariff is old beside the archive's newest, never beside today. @param {Estimate["draft"]} draft @param {FullPlan} plan */
function oldPrices({ catalogue, utility, rate }, { utility_name: name, rate: { until } }) {
  const [used, newest] = [year(until), year(catalogue.lastDay(utility))];
  if (catalogue.notHeld(utility, rate)) {
    const latest = year(catalogue.versions(utility, rate).slice(-1)[0].until);
    const which = used === latest ? "the latest held" : `and the latest held are from ${latest}`;
    return [`${name}’s ${newest} prices for this rate are not held. These are from ${used}, ${which}.`];
  }
  if (used < newest)
    return [`These are old prices, from ${used}. The archive also holds ${name}’s tariff for ${newest}.`];
  if (newest === year(catalogue.lastDay())) return [];
  return [
    `These are old prices. The newest ${name} tariff in the archive is for ${newest}, so a later bill will differ.`,
  ];
}

/** A total that lacks much more than a rider. @param {Bill} bill @param {FullPlan} plan */
function partial(bill, { rate }) {
  const own = bill.missing.filter(({ source }) => source.startsWith(`${rate.source}#`));
  if (own.some(({ reason }) => reason === "unreadable" || reason === "blank")) {
    return [
      "Some of this rate’s own prices cannot be read in the filing, so the total falls short of a real bill.",
    ];
  }
  return lackingWhole(bill).map(
    (group) =>
      `This is only part of a delivery bill. Its ${group} charges are missing, and they can be a large share.`,
  );
}

/** Distribution or transmission, where none of it is priced. @param {Bill} bill */
export function lackingWhole({ lines, missing }) {
  return ["distribution", "transmission"].filter(
    (group) =>
      missing.some((charge) => charge.group === group) && !lines.some((line) => line.group === group),
  );
}

/** @param {Estimate["draft"]} draft */
function wrongPlace(draft) {
  const { utilities, places } = draft.catalogue.index;
  const choices = draft.choices();
  if (draft.hasOwnSystem)
    return [
      `This is not what a home in ${places[draft.place]} pays. It runs its own system, whose prices are not held.`,
    ];
  if (choices.length === 1 && !draft.own.rate && choices[0].evidence === "property") {
    const { name } = utilities[draft.utility];
    return [`Check that your bill names ${name}. Another utility may serve homes in ${places[draft.place]}.`];
  }
  if (!choices.length || choices.some((choice) => draft.isOn(choice))) return [];
  const names = choices.map(({ utility, rate }) => `${utilities[utility].name} ${rate.title}`);
  return [
    `Check the utility and rate. A home in ${places[draft.place]} is more likely on ${listed(names, "or")}.`,
  ];
}

/** A default retailer that charges no fee leaves none out. @param {Bill} bill @param {Estimate} estimate */
export function leftOutExtras({ extras, missing, includes_energy }, { draft: { service }, request }) {
  const names = { energy: `the ${service} itself`, "retailer-fee": "the retailer’s fees", gst: "GST" };
  const included = [
    ...[...extras, ...missing].map(({ id }) => id),
    includes_energy && "energy",
    request.supply && "retailer-fee",
  ];
  return Object.entries(names).flatMap(([id, name]) => (included.includes(id) ? [] : name));
}

/** Said after the bill. @param {Estimate} estimate @param {Bill} bill */
export function remarks(estimate, bill) {
  const interim = bill.versions.some((version) => version.status === "interim");
  return [
    ...bill.remarks.flatMap(({ kind, message }) =>
      SAID_ELSEWHERE.includes(kind) ? [] : plainWords(message),
    ),
    ...(interim ? ["These prices were approved as interim, so they may not be the final ones."] : []),
    ...peakHours(estimate),
    ...fileRemarks(estimate),
  ];
}

/** @param {Estimate} estimate */
function peakHours({ inUse, readings }) {
  const hours = inUse.at(-1)?.rate.metering.on_peak;
  if (!hours) return [];
  const days = hours.weekdays.map((weekday) => WEEKDAYS[weekday - 1]);
  const unbroken =
    days.length > 2 && hours.weekdays.every((weekday, at) => weekday === hours.weekdays[0] + at);
  const when = `${days.length === WEEKDAYS.length ? "every day" : unbroken ? `${days[0]} to ${days.at(-1)}` : listed(days)}${hours.except_holidays ? ", except holidays" : ""}`;
  const list = hours.except_holidays && readings?.clock.holiday_list;
  const source = list ? ` The holiday list is: ${list.name} ${list.version}.` : "";
  return [`On-peak hours are ${hours.start} to ${hours.end} on Alberta’s clock, ${when}.${source}`];
}

/** @param {Estimate} estimate */
function fileRemarks({ periods, readings, parts }) {
  if (!readings) return [];
  const billsDemand = parts.some(({ schedule }) => schedule.inputs.some((name) => /^(kw|kva)$/.test(name)));
  const relevant = periods
    .flatMap((period) => period.notes)
    .filter(({ kind }) => billsDemand || kind !== "demand");
  const notes = unique(relevant.map(({ message }) => message)).map((note) => {
    const months = periods.filter((period) => period.notes.some(({ message }) => message === note));
    return months.length === periods.length
      ? note
      : `${listed(months.map(({ bill }) => periodName(bill)))}. ${note}`;
  });
  const summed =
    "Each period is billed on its own, with earlier peaks and yearly caps carried forward. The lines add up those bills.";
  return [
    ...notes,
    ...(periods.length > 1 ? [summed] : []),
    "The address of this page holds your choices, but not your file.",
  ];
}
