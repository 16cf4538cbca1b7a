/** What stands in the way of a bill, and the ways on. */

import { Span } from "../../../billing/days.js";
import { unique } from "../../../billing/lookup.js";
import { held } from "../../../billing/segments.js";
import { element, linkTo } from "../../../dom.js";
import { LAST_KNOWN } from "../../logic/draft/draft.js";
import { movedInto } from "../../logic/draft/periods.js";
import { day, span, year } from "../../logic/wording/format.js";
import { button, control } from "../parts/fields.js";
import { bullets } from "../parts/lists.js";
import { gapEditions } from "./editions.js";

/** @import { GapError } from "../../../billing/errors.js" */
/** @import { FullPlan } from "../../logic/draft/catalogue.js" */
/** @import { Draft } from "../../logic/draft/draft.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Child } from "../parts/nodes.js" */
/** @import { Revise } from "./result.js" */

const MOST_PLACES = 4;

/** @param {Estimate} estimate @param {boolean} loadFailed */
export function obstacle({ draft, faults, gap, file, plans }, loadFailed) {
  const { catalogue, place, service, utility, rate } = draft;
  const [[field, fault] = []] = faults;
  if (draft.addressFaults.length) return "This page’s address has something in it that cannot be used.";
  if (field && fault) {
    const label = !fault.gentle && control(field)?.labels?.[0]?.textContent;
    return label ? `Check “${label}”. ${fault.message}` : fault.message;
  }
  if (gap) return gap.message;
  if (loadFailed) return "The prices could not be loaded. Check your connection.";
  if (file.name && !file.readings) return file.obstacle;
  if (draft.isNeverHeld) {
    const { name } = catalogue.index.utilities[utility];
    return `${name} has ${catalogue.notHeld(utility, rate)}, but the archive holds no version of it.`;
  }
  if (rate && !plans) return "Loading the prices…";
  if (draft.hasOwnSystem)
    return `${catalogue.places.name(place)} runs its own ${service} system, and the archive holds none of its prices.`;
  if (draft.choices().length) return "Choose the utility that is named on your bill.";
  if (place) return "Choose your utility to see a bill.";
  return "Enter your town, or choose a utility, and the bill appears here.";
}

/** @param {Estimate} estimate @param {Revise} revise @param {boolean} loadFailed @returns {Child[]} */
export function waysOn(estimate, revise, loadFailed) {
  const { draft, gap, faults } = estimate;
  const { catalogue, place, utility, rate } = draft;
  const goOn = (/** @type {string} */ label) => button(label, () => revise(() => {}));
  const pageLink = (/** @type {string} */ address, /** @type {string} */ label) =>
    element("p", {}, element("a", { href: linkTo(address) }, label));
  if (draft.addressFaults.length) return [bullets(draft.addressFaults), goOn("Leave that out and go on")];
  if (loadFailed) return [goOn("Try again")];
  if (gap) return acrossGap(estimate, gap, revise);
  if (faults.has("place")) {
    const like = catalogue.places.like(place);
    return [like.length <= MOST_PLACES && placeButtons(draft, like, revise)];
  }
  if (draft.isNeverHeld) return [pageLink(`${utility}/rates/${rate}/`, "Where to find its prices")];
  if (utility || rate) return [];
  if (draft.hasOwnSystem) return [pageLink(`places/${place}/`, "Where to find them")];
  const homes = unique(Object.values(catalogue.index.utilities).flatMap(({ home }) => home.slice(0, 1)));
  return [!place && placeButtons(draft, homes.slice(0, MOST_PLACES), revise)];
}

/** @param {Draft} draft @param {string[]} slugs @param {Revise} revise */
function placeButtons(draft, slugs, revise) {
  const buttons = slugs.map((slug) =>
    button(`I live in ${draft.catalogue.places.name(slug)}`, () => revise(() => draft.setPlace(slug))),
  );
  return buttons.length > 0 && element("div", { class: "actions" }, ...buttons);
}

/** @param {Estimate} estimate @param {GapError} gap @param {Revise} revise @returns {Child[]} */
function acrossGap(estimate, gap, revise) {
  const { draft } = estimate;
  const nearest = /** @type {FullPlan[]} */ (gap.nearest);
  const assume = () => revise(() => (draft.assume = LAST_KNOWN));
  const carryOn = `Bill those days at ${year(nearest[0].rate.until)} prices`;
  return [
    gap.canAssume && element("div", { class: "actions" }, button(carryOn, assume, "button")),
    gapEditions(draft, gap.days.dates(), nearest[0].rate.source),
    element("h3", {}, nearest.length > 1 ? "The nearest versions" : "The nearest version"),
    ...nearest.map((plan) => nearestCard(estimate, plan, !gap.canAssume, revise)),
  ];
}

/** @param {Estimate} estimate @param {FullPlan} plan @param {boolean} leads @param {Revise} revise */
function nearestCard({ draft, readings }, plan, leads, revise) {
  const { rate } = plan;
  const when = year(rate.start);
  const link = element("a", { href: linkTo(rate.source) }, `The version of ${day(rate.start)}`);
  const days = element("small", {}, `Held for ${span({ from: rate.start, to: rate.until })}`);
  const price = () => revise(() => draft.setVersion(rate.id));
  const moved = readings ? null : movedInto(Span.of(draft.from, draft.to), held(plan))?.dates();
  return element(
    "div",
    { class: "nearest" },
    element("p", {}, link, days),
    element(
      "div",
      { class: "actions" },
      button(`Price my use at ${when} rates`, price, leads ? "button" : "button plain"),
      moved && button(`Change my dates to ${when}`, () => revise(() => draft.setDates(moved.from, moved.to))),
    ),
  );
}
