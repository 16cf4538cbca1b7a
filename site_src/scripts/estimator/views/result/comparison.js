/** The comparison: a table whose rows are also a bar chart. */

import { knownInputs } from "../../../billing/evaluate.js";
import { exact, isZero, money } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { byId, element } from "../../../dom.js";
import { compare, rivalsOf } from "../../logic/pricing/compare.js";
import { POWER_FACTOR } from "../../logic/pricing/pricing.js";
import { lackingWhole } from "../../logic/wording/cautions.js";
import { dollars, listed, year } from "../../logic/wording/format.js";
import { bar, colourKey } from "../parts/bars.js";
import { button, control } from "../parts/fields.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Compared, Scope } from "../../logic/pricing/compare.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Revise } from "./result.js" */

const NONE = {
  rates: "No other rate of this tariff looks open to this kind and size of site.",
  versions: "The archive holds no other version of this rate.",
  utilities: "No other utility in the archive has a rate for this kind and size of site.",
};
const BASIS = {
  rates: "These are screened by kind and size of site only. The utility decides which rate applies.",
  versions: "",
  utilities: "Municipal charges are left out of every row. A site cannot choose its utility.",
};
/** Only the latest estimate may be drawn, whichever rates load first. @type {Estimate | null} */
let latest = null;

/** @param {Estimate} estimate @param {Revise} revise */
export async function showComparison(estimate, revise) {
  latest = estimate;
  const { bill, draft } = estimate;
  const picked = /** @type {HTMLInputElement | null} */ (document.querySelector('[name="scope"]:checked'));
  const body = byId("compare-body");
  byId("compare").hidden = !bill;
  byId("compare").classList.toggle("no-print", !picked);
  if (!bill || !picked) return body.replaceChildren();
  const scope = /** @type {Scope} */ (picked.value);
  const rivals = rivalsOf(estimate, bill, scope);
  const unloaded = rivals.filter(({ utility, rate }) => !draft.catalogue.plans(utility, rate.code));
  const say = (/** @type {string} */ text) => body.replaceChildren(element("p", { class: "quiet" }, text));
  const anyDates = control("any-dates").checked;
  byId("any-dates").hidden = !anyDates;
  if (!rivals.length) return say(NONE[scope]);
  if (unloaded.length) {
    say("Loading the other rates…");
    const loads = await Promise.allSettled(
      unloaded.map(({ utility, rate }) => draft.catalogue.load(utility, rate.code)),
    );
    if (latest !== estimate) return;
    if (loads.some(({ status }) => status === "rejected"))
      return say("The other rates could not be loaded. Check your connection.");
  }
  const compared = compare(estimate, bill, rivals, scope, anyDates);
  const rows = [...compared.filter((row) => row.bill), ...compared.filter((row) => !row.bill)];
  byId("any-dates").hidden = !anyDates && !rows.some((row) => row.obstacle === "outside");
  const basis = `Each total is for delivery only, without options or your own prices. ${BASIS[scope]}`;
  body.replaceChildren(
    element("p", { class: "help" }, basis),
    colourKey(rows.flatMap((row) => row.bill?.lines ?? [])),
    table(estimate, rows, revise),
  );
}

/** @param {Estimate} estimate @param {Compared[]} rows @param {Revise} revise */
function table(estimate, rows, revise) {
  const longest = Math.max(...rows.map((row) => Number(row.bill?.total ?? 0)));
  const own = rows.find((row) => row.current)?.bill ?? null;
  const headings = [["Rate"], ["Tariff year"], ["What it leaves out"], ["Delivery total", "num"]];
  const head = element(
    "tr",
    {},
    ...headings.map(([text, kind]) => element("th", { scope: "col", class: kind }, text)),
  );
  const body = rows.map((row) =>
    element(
      "tr",
      { class: row.current && "current" },
      nameCell(estimate, row, revise),
      yearCell(row),
      ...(row.bill ? pricedCells(row.bill, own, longest) : [obstacleCell(estimate, row, revise)]),
    ),
  );
  return element(
    "table",
    { class: "figures comparison" },
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
}

/** @param {Estimate} estimate @param {Compared} row @param {Revise} revise */
function nameCell(
  { draft, readings },
  { utility, rate, variant, variantName, version, current, obstacle },
  revise,
) {
  const name = `${draft.catalogue.index.utilities[utility].name} ${rate.title}`;
  const open = () => {
    if (utility !== draft.utility) draft.setPlace("");
    if (!readings) {
      // The use being compared goes with the visitor, even if it began as an example.
      draft.examples.clear();
      draft.setDates(draft.from, draft.to);
    }
    draft.chooseRate(utility, rate.code);
    draft.setVariant(variant);
    draft.setVersion(version);
  };
  const detail = [current && "Your estimate", variantName, rate.restricted].filter(Boolean).join(" · ");
  const label = current || obstacle === "outside" ? name : button(name, () => revise(open), "link");
  return element("th", { scope: "row" }, label, detail && element("small", {}, detail));
}

/** @param {Compared} row */
function yearCell({ rate, bill }) {
  const outside = bill?.versions.some((version) => version.riders_of);
  const years = unique(
    [bill?.versions.length && !outside ? bill.from : rate.start, bill && !outside ? bill.to : rate.until].map(
      year,
    ),
  );
  return element(
    "td",
    { class: "year" },
    element("span", { class: "tag" }, years.join(" to ")),
    outside && element("small", {}, "Priced outside its dates"),
  );
}

/** Offers to add a field for what another rate needs. @param {Estimate} estimate @param {Compared} row @param {Revise} revise */
function obstacleCell({ draft, plans = [], readings }, { obstacle, needs }, revise) {
  const known = knownInputs(plans);
  const askable = needs.filter((name) => known[name] && !(readings && known[name].kind === "energy"));
  const ask = () => {
    revise(() => draft.askFor(askable));
    (control(askable[0]) ?? control(POWER_FACTOR))?.focus();
  };
  const words = obstacle === "outside" ? "Not held for your dates, so not priced." : `${obstacle} `;
  const offer = askable.length > 0 && button("Enter it", ask, "link no-print");
  return element("td", { colspan: "2", class: "quiet obstacle" }, words, offer);
}

/** @param {Bill} bill @param {Bill | null} own @param {number} longest */
function pricedCells(bill, own, longest) {
  const missing = unique(bill.missing.map((charge) => charge.name));
  const lacking = lackingWhole(bill);
  const isAlike = own && own !== bill && bill.lines.length && lackingWhole(own).join() === lacking.join();
  const change = isAlike ? exact(bill.total).sub(exact(own.total)) : null;
  const difference =
    change &&
    (isZero(change) ? "The same" : `${dollars(money(change.abs()))} ${change.gt(0) ? "more" : "less"}`);
  const caveat = bill.complete && own?.complete ? "" : ", before missing charges";
  const gaps = missing.length
    ? [element("span", { class: "tag tag-missing" }, "Missing"), ` ${listed(missing)}`]
    : ["No charge is missing"];
  return [
    element("td", { class: "gaps" }, element("small", {}, ...gaps)),
    element(
      "td",
      { class: "num total" },
      element("strong", {}, bill.lines.length || !missing.length ? dollars(bill.total) : "Not known"),
      lacking.length > 0 && element("small", {}, `Leaves out ${listed(lacking)}`),
      difference && element("small", {}, difference + caveat),
      bar(bill.lines, longest),
    ),
  ];
}
