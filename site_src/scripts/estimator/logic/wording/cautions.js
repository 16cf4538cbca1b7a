/** What a visitor must be told about a total, in sentences. The page and the CSV both use them. */

import { unique } from "../../../billing/lookup.js";
import { limitsPassed, outgrowsHome, ownListing, sizeOf } from "../pricing/site-size.js";
import { day, listed, number, periodName, plainWords, span, year } from "./format.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { FullPlan } from "../draft/catalogue.js" */
/** @import { Estimate } from "../pricing/estimate.js" */

const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
/** @type {Record<string, string>} */
const SIZE_UNITS = { kw: "kW", kva: "kVA", kwh_month: "kWh a month", gj_year: "GJ a year" };

/** Said before the total. A tariff is old beside the archive's newest, never beside today. @param {Estimate} estimate */
export function warnings(estimate) {
  const { draft, bill, inUse } = estimate;
  const { catalogue, utility } = draft;
  const plan = inUse.at(-1);
  if (!plan) return [];
  const { start, until } = plan.rate;
  const [used, newest] = [year(until), year(catalogue.lastDay(utility))];
  const said = [...wrongPlace(draft), ...(bill ? wrongSize(estimate, bill) : [])];
  const outside = bill?.versions.find((version) => version.riders_of);
  if (outside?.riders_of) {
    const riders = `The riders are those of ${day(outside.riders_of)}`;
    const partly = bill?.versions.some((version) => !version.riders_of);
    said.push(
      `Priced at the ${year(start)} version, as you chose. It is held for ${span({ from: start, to: until })}, ` +
        (partly
          ? `so this is not what your other dates were billed. ${riders}, except in the months that are held.`
          : `so this is not what your dates were billed. ${riders}.`),
    );
  } else if (bill && draft.version) {
    said.push(`Priced at the ${year(start)} version, as you chose, with the riders of your dates.`);
  }
  if (used < newest) {
    said.push(
      `These are old prices, from ${used}. The archive also holds ${plan.utility_name}’s tariff for ${newest}.`,
    );
  } else if (newest < year(catalogue.lastDay())) {
    said.push(
      `These are old prices. The newest ${plan.utility_name} tariff in the archive is for ${newest}, so a later bill will differ.`,
    );
  }
  return [...said, ...(bill ? partial(bill, plan) : [])];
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
      missing.some(({ id }) => id.startsWith(`${group}-`)) && !lines.some((line) => line.group === group),
  );
}

/** A bill or a season says little of a year, so this never stops one. @param {Estimate} estimate @param {Bill} bill */
function wrongSize(estimate, bill) {
  if (estimate.draft.examples.size && !estimate.readings) return [];
  if (outgrowsHome(estimate, bill)) {
    return [
      "This is far more than most homes use. For a business or a farm, choose its rate, or compare rates below.",
    ];
  }
  const limits = limitsPassed(ownListing(estimate, bill), sizeOf(estimate)).map(
    ({ measure, bound, limit }) => `${bound.replace("_", " ")} ${number(limit)} ${SIZE_UNITS[measure]}`,
  );
  return limits.length
    ? [
        `This rate is for sites that use ${listed(limits)}. Check that yours qualifies, or compare rates below.`,
      ]
    : [];
}

/** @param {Estimate["draft"]} draft */
function wrongPlace(draft) {
  const { utilities, places } = draft.catalogue.index;
  const choices = draft.choices();
  const guessed = choices.length === 1 && !draft.own.rate;
  if (guessed && !draft.catalogue.surelyServes(draft.utility, draft.rate, draft.place)) {
    const { name } = utilities[draft.utility];
    return [`Check that your bill names ${name}. Another utility may serve homes in ${places[draft.place]}.`];
  }
  if (!choices.length || choices.some((choice) => draft.isOn(choice))) return [];
  const names = choices.map(({ utility, rate }) => `${utilities[utility].name} ${rate.title}`);
  return [
    `Check the utility and rate. A home in ${places[draft.place]} is more likely on ${listed(names, "or")}.`,
  ];
}

/** @param {Bill} bill @param {string} service */
export function leftOutExtras({ extras, includes_energy }, service) {
  const names = { energy: `the ${service} itself`, "retailer-fee": "the retailer’s fees", gst: "GST" };
  const included = [...extras.map(({ id }) => id), includes_energy && "energy"];
  return Object.entries(names).flatMap(([id, name]) => (included.includes(id) ? [] : name));
}

/** Said after the bill. @param {Estimate} estimate @param {Bill} bill */
export function remarks(estimate, bill) {
  const interim = bill.versions.some((version) => version.status === "interim");
  return [
    ...bill.notes.filter((note) => !note.startsWith("Priced at the ")).map(plainWords),
    ...(interim ? ["These prices were approved as interim, so they may not be the final ones."] : []),
    ...peakHours(estimate),
    ...fileRemarks(estimate),
  ];
}

/** @param {Estimate} estimate */
function peakHours({ inUse, readings }) {
  const hours = inUse.at(-1)?.about.on_peak;
  if (!hours) return [];
  const days = hours.weekdays.map((weekday) => WEEKDAYS[weekday - 1]);
  const unbroken =
    days.length > 2 && hours.weekdays.every((weekday, at) => weekday === hours.weekdays[0] + at);
  const when = `${unbroken ? `${days[0]} to ${days.at(-1)}` : listed(days)}${hours.except_holidays ? ", except holidays" : ""}`;
  const list = hours.except_holidays && readings?.clock.holiday_list;
  const source = list ? ` The holiday list is: ${list.name} ${list.version}.` : "";
  return [`On-peak hours are ${hours.from} to ${hours.to} on Alberta’s clock, ${when}.${source}`];
}

/** @param {Estimate} estimate */
function fileRemarks({ periods, readings, parts }) {
  if (!readings) return [];
  const billsDemand = parts.some(({ schedule }) => schedule.inputs.some((name) => /^(kw|kva)$/.test(name)));
  const relevant = (/** @type {string} */ note) => billsDemand || !note.startsWith("Demand is ");
  const notes = unique(periods.flatMap((period) => period.notes).filter(relevant)).map((note) => {
    const months = periods.filter((period) => period.notes.includes(note));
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
