/** The bill beside the form, or what stands in its way. */

import { Span } from "../../../billing/days.js";
import { unique } from "../../../billing/lookup.js";
import { byId, element, linkTo } from "../../../dom.js";
import {
  demandSentences,
  extraNames,
  figuresGiven,
  ownDates,
  totalLabel,
} from "../../logic/wording/bill-words.js";
import { leftOutExtras, remarks, warnings } from "../../logic/wording/cautions.js";
import { counted, day, dollars, listed, plainWords, span, year } from "../../logic/wording/format.js";
import { moneyPicture } from "../parts/bars.js";
import { button, control, setText } from "../parts/fields.js";
import { bullets, factList } from "../parts/lists.js";
import { billTable, sourceLink } from "./bill-table.js";
import { monthList } from "./months.js";

/** @import { GapError } from "../../../billing/errors.js" */
/** @import { Bill } from "../../../billing/types.js" */
/** @import { FullPlan } from "../../logic/draft/catalogue.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */

/** @typedef {(change: () => void) => void} Revise Changes the draft, and shows the result. */
/** @typedef {Node | string | null | undefined | false} Child */

const MOST_CITIES = 3;

/** @param {string} id @param {Child[]} children */
function fill(id, ...children) {
  byId(id).replaceChildren(...children.flatMap((child) => child || []));
}

/** @param {Estimate} estimate @param {Revise} revise @param {boolean} loadFailed */
export function showResult(estimate, revise, loadFailed) {
  const { bill, gap, draft, inUse } = estimate;
  const plan = inUse.at(-1);
  const title =
    plan && sourceLink({ name: `${plan.utility_name} ${plan.rate.title}`, source: plan.rate.source });
  fill("bill-title", title ?? "Your estimate");
  fill("bill-facts", bill && facts(estimate, bill));
  const said = (gap ? [] : warnings(estimate)).map((text) => element("p", {}, text));
  fill("bill-warnings", said.length > 0 && element("div", { class: "notice" }, ...said));
  const label = bill ? totalLabel(estimate, bill) : "";
  setText(byId("bill-label"), label);
  const isUnknown = bill && !bill.lines.length && bill.missing.length > 0;
  const total = isUnknown ? "Not known" : bill ? dollars(bill.total) : "";
  setText(byId("bill-total"), total);
  setText(
    byId("bill-whole"),
    bill?.whole_total ? `${dollars(bill.whole_total)} with your ${extraNames(bill)}` : "",
  );
  setText(byId("bill-problem"), bill ? "" : obstacle(estimate, loadFailed));
  setText(
    byId("running-label"),
    bill?.whole_total || bill?.includes_energy
      ? "With your figures"
      : `${year(plan?.rate.start ?? "")} delivery`,
  );
  setText(byId("running-total"), bill?.whole_total ? dollars(bill.whole_total) : total);
  byId("bill-actions").hidden = !bill;
  byId("bill").classList.toggle("waiting", !plan);
  if (bill) fill("bill-body", ...billBody(estimate, bill));
  else if (draft.addressFaults.length) {
    fill(
      "bill-body",
      bullets(draft.addressFaults),
      button("Leave that out and go on", () => revise(() => {})),
    );
  } else if (loadFailed)
    fill(
      "bill-body",
      button("Try again", () => revise(() => {})),
    );
  else if (gap) fill("bill-body", nearestVersions(estimate, gap, revise));
  else if (estimate.faults.has("place")) fill("bill-body", placesMeant(estimate, revise));
  else fill("bill-body", !draft.place && !draft.utility && !draft.rate && cities(estimate, revise));
}

/** @param {Estimate} estimate @param {Revise} revise */
function placesMeant({ draft }, revise) {
  const like = draft.catalogue.placesLike(draft.place);
  return like.length > 0 && like.length <= MOST_CITIES && placeButtons(draft, like, revise);
}

/** A first bill in one click. @param {Estimate} estimate @param {Revise} revise */
function cities({ draft }, revise) {
  const homes = unique(Object.values(draft.catalogue.index.utilities).flatMap(({ home }) => home));
  return placeButtons(draft, homes.slice(0, MOST_CITIES), revise);
}

/** @param {Estimate["draft"]} draft @param {string[]} slugs @param {Revise} revise */
function placeButtons(draft, slugs, revise) {
  const { places } = draft.catalogue.index;
  const buttons = slugs.map((slug) =>
    button(`I live in ${places[slug]}`, () => revise(() => draft.setPlace(slug))),
  );
  return element("div", { class: "actions" }, ...buttons);
}

/** @param {Estimate} estimate @param {boolean} loadFailed */
function obstacle({ draft, faults, gap, file, plans }, loadFailed) {
  const [[field, fault] = []] = faults;
  if (draft.addressFaults.length) return "This page’s address has something in it that cannot be used.";
  if (field && fault) {
    const label = !fault.gentle && control(field)?.labels?.[0]?.textContent;
    return label ? `Check “${label}”. ${fault.message}` : fault.message;
  }
  if (gap) return gap.message;
  if (loadFailed) return "The prices could not be loaded. Check your connection.";
  if (file.name && !file.readings) return file.obstacle;
  if (draft.rate && !plans) return "Loading the prices…";
  if (draft.choices().length) return "Choose the utility that is named on your bill.";
  if (draft.place) return "Choose your utility to see a bill.";
  return "Enter your town, or choose a utility, and the bill appears here.";
}

/** @param {Estimate} estimate @param {Bill} bill */
function facts(estimate, bill) {
  const { draft, parts } = estimate;
  const [{ variant, schedule, options }] = parts;
  const rows = [
    ["Period", `${span(bill)} (${counted(Span.of(bill.from, bill.to).days, "day")})`],
    ["Place", draft.catalogue.index.places[draft.place]],
    ["Kind of service", variant && schedule.name],
    ["Options", listed(options.map((option) => option.name))],
    ["Power factor", estimate.asksPowerFactor && draft.powerFactor],
    ...figuresGiven(estimate).map(({ name, label, text }) => [
      label,
      draft.examples.has(name) ? `${text} (example)` : text,
    ]),
  ];
  return factList(rows);
}

/** @param {Estimate} estimate @param {Bill} bill */
function billBody(estimate, bill) {
  const [demands, notes] = [demandSentences(bill), remarks(estimate, bill)];
  const several = estimate.periods.length > 1;
  const heading = (/** @type {string} */ text) => element("h3", {}, text);
  if (!bill.lines.length && !bill.extras.length) return [leftOut(estimate, bill), bullets(notes)];
  return [
    leftOut(estimate, bill),
    moneyPicture([...bill.lines, ...bill.extras]),
    several && heading("Month by month"),
    several && monthList(estimate),
    heading(several ? "All the bills, line by line" : "Line by line"),
    demands.length > 0 &&
      element("div", { class: "rule", id: "bill-demands" }, ...demands.map((text) => element("p", {}, text))),
    billTable(bill),
    bullets(notes),
  ];
}

/** @param {Estimate} estimate @param {Bill} bill */
function leftOut({ draft }, bill) {
  const extras = leftOutExtras(bill, draft.service);
  const unplaced = bill.notes.some((note) => note.startsWith("Municipal charges are left out"));
  const items = [
    ...bill.missing.map((charge) => {
      const dates = ownDates(bill, charge);
      return element(
        "li",
        { class: "missing" },
        sourceLink(charge),
        dates && ` (${dates})`,
        ". ",
        element("small", {}, plainWords(charge.why)),
      );
    }),
    unplaced &&
      element(
        "li",
        {},
        "Municipal charges. ",
        button("Choose a place", () => control("place").focus(), "link no-print"),
      ),
    extras.length > 0 && element("li", {}, `${listed(extras).replace(/^t/, "T")}.`),
  ].filter(Boolean);
  if (!items.length) return null;
  const add = button(
    "Add your own figures",
    () => byId("own").querySelector("input")?.focus(),
    "link no-print",
  );
  return element(
    "div",
    { class: "left-out", id: "bill-missing" },
    element("div", {}, element("h3", {}, "Not in this total"), add),
    element("ul", { class: "remarks" }, ...items),
  );
}

/** @param {Estimate} estimate @param {GapError} gap @param {Revise} revise */
function nearestVersions({ draft, readings }, gap, revise) {
  const cards = /** @type {FullPlan[]} */ (gap.nearest).map(({ rate, about }) => {
    const when = year(rate.start);
    const link = element("a", { href: linkTo(rate.source) }, `The version of ${day(rate.start)}`);
    const held = element("small", {}, `Held for ${span({ from: rate.start, to: rate.until })}`);
    const price = button(
      `Price my use at ${when} rates`,
      () => revise(() => draft.setVersion(rate.id)),
      "button",
    );
    const move =
      !readings && button(`Change my dates to ${when}`, () => revise(() => draft.setDates(...about.period)));
    return element(
      "div",
      { class: "nearest" },
      element("p", {}, link, held),
      element("div", { class: "actions" }, price, move),
    );
  });
  return element(
    "div",
    {},
    element("h3", {}, cards.length > 1 ? "The nearest versions" : "The nearest version"),
    ...cards,
  );
}
