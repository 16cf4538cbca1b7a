/** The comparison: a table whose rows are also a bar chart. */

import { RequestError } from "../../../billing/errors.js";
import { knownInputs } from "../../../billing/evaluate.js";
import { exact, isZero, money } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { byId, element } from "../../../dom.js";
import { compare, rivalsOf } from "../../logic/pricing/compare.js";
import { POWER_FACTOR } from "../../logic/pricing/pricing.js";
import { isDemand } from "../../logic/pricing/same-facts.js";
import { lackingWhole } from "../../logic/wording/cautions.js";
import { day, dollars, inSentence, listed, number, year } from "../../logic/wording/format.js";
import { bar, colourKey } from "../parts/bars.js";
import { button, control, focusOn, showFaults, syncFigures } from "../parts/fields.js";
import { fill } from "../parts/nodes.js";
import { showImpact } from "./impact.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Compared, Scope } from "../../logic/pricing/compare.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */
/** @import { Revise } from "../result/result.js" */
/** @import { PowerFactor } from "../../logic/pricing/same-facts.js" */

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
const CONVERTS = "It converts between kW and kVA. Divide kW by kVA on a bill to find it.";
const POWER_FACTOR_BASES = { typed: "your", metered: "your meter’s", usual: "an assumed" };
/** Only the latest estimate may be drawn, whichever rates load first. @type {Estimate | null} */
let latest = null;

/** @param {Estimate} estimate @param {Revise} revise */
export async function showComparison(estimate, revise) {
  latest = estimate;
  const { bill, draft } = estimate;
  const picked = draft.tools.get("scope") ?? "";
  const anyDates = Boolean(draft.tools.get("any-dates"));
  for (const radio of byId("compare").querySelectorAll("input")) radio.checked = radio.value === picked;
  control("any-dates").checked = anyDates;
  byId("compare").hidden = !bill;
  byId("compare").classList.toggle("no-print", !picked);
  byId("impact").hidden = picked !== "impact";
  const scope = /** @type {const} */ (["rates", "versions", "utilities"]).find((name) => name === picked);
  if (!scope) byId("any-dates").hidden = true;
  if (!scope || estimate.asksPowerFactor) askPowerFactor(estimate, null);
  if (bill && picked === "impact") return showImpact(estimate, bill);
  if (!bill || !scope) return fill("compare-body");
  const rivals = rivalsOf(estimate, bill, scope);
  const say = (/** @type {string} */ text) => fill("compare-body", element("p", { class: "quiet" }, text));
  if (!rivals.length) return say(NONE[scope]);
  if (rivals.some(({ utility, rate }) => !draft.catalogue.plans(utility, rate.code))) {
    say("Loading the other rates…");
    const loaded = await draft.catalogue.loadAll(rivals);
    if (latest !== estimate) return;
    if (!loaded) return say("The other rates could not be loaded. Check your connection.");
  }
  try {
    drawRows(estimate, compare(estimate, bill, rivals, { scope, anyDates }), scope, revise);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    askPowerFactor(estimate, CONVERTS, error.message);
    fill("compare-body");
  }
}

/** @param {Estimate} estimate @param {{rows: Compared[], powerFactor: PowerFactor | null}} compared
 * @param {Scope} scope @param {Revise} revise */
function drawRows(estimate, { rows: all, powerFactor }, scope, revise) {
  const rows = [...all.filter((row) => row.bill), ...all.filter((row) => !row.bill)];
  const fileLacksDemand = estimate.readings && rows.some((row) => row.needs.some(isDemand));
  byId("any-dates").hidden = !control("any-dates").checked && !rows.some((row) => row.obstacle === "outside");
  const stated =
    powerFactor &&
    `kW and kVA are converted at ${POWER_FACTOR_BASES[powerFactor.basis]} power factor of ` +
      `${number(powerFactor.value)}, so that every row has the same facts.`;
  askPowerFactor(estimate, stated ?? (fileLacksDemand || estimate.draft.powerFactor ? CONVERTS : null));
  const basis = `Each total is for delivery only, without options or your own prices. ${BASIS[scope]}`;
  fill(
    "compare-body",
    element("p", { class: "help" }, basis),
    colourKey(rows.flatMap((row) => row.bill?.lines ?? [])),
    table(estimate, rows, revise),
  );
}

/** The form may be asking for it already. @param {Estimate} estimate @param {string | null} help Null for no field. */
function askPowerFactor({ draft, asksPowerFactor }, help, fault = "") {
  const field = { name: POWER_FACTOR, label: "Power factor", unit: null, value: draft.powerFactor };
  syncFigures(byId("compare-factor"), help && !asksPowerFactor ? [{ ...field, help }] : []);
  showFaults(
    byId("compare-factor"),
    new Map(fault ? [[POWER_FACTOR, { message: fault, gentle: false }]] : []),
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
      ...(row.bill ? pricedCells(row, row.bill, own, longest) : [obstacleCell(estimate, row, revise)]),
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
  { utility, rate, variant, variantName, version, current, obstacle, restated },
  revise,
) {
  const name = `${draft.catalogue.index.utilities[utility].name} ${rate.title}`;
  const open = () => {
    if (utility !== draft.utility) draft.setPlace("");
    for (const [input, figure] of Object.entries(restated)) draft.setInput(input, figure);
    if (!readings) {
      // The use being compared goes with the visitor, even if it began as an example.
      draft.examples.clear();
      draft.setDates(draft.from, draft.to);
    }
    draft.chooseRate(utility, rate.code);
    draft.setVariant(variant);
    draft.setVersion(version);
  };
  const converted = Object.entries(restated).map(([input, figure]) => {
    const { label, unit } = draft.catalogue.index.inputs[input];
    return `${inSentence(label)} ${number(figure, 1)} ${unit}`;
  });
  const taking = converted.length > 0 && `Taking ${listed(converted)}`;
  const detail = [current && "Your estimate", variantName, rate.restricted, taking]
    .filter(Boolean)
    .join(" · ");
  const label =
    current || obstacle === "outside" ? name : button(name, () => revise(open, { keep: true }), "link");
  return element("th", { scope: "row" }, label, detail && element("small", {}, detail));
}

/** @param {Compared} row */
function yearCell({ rate, bill }) {
  const outside = bill?.versions.find((version) => version.riders_of)?.riders_of;
  const years = unique(
    [bill?.versions.length && !outside ? bill.from : rate.start, bill && !outside ? bill.to : rate.until].map(
      year,
    ),
  );
  return element(
    "td",
    { class: "year" },
    element("span", { class: "tag" }, years.join(" to ")),
    outside && element("small", {}, `Priced outside its dates, with the riders of ${day(outside)}`),
  );
}

/** Offers to add a field for what another rate needs. @param {Estimate} estimate @param {Compared} row @param {Revise} revise */
function obstacleCell({ draft, plans = [], readings }, { obstacle, needs }, revise) {
  const known = knownInputs(plans);
  const askable = needs.filter((name) => known[name] && !(readings && known[name].kind === "energy"));
  const ask = () => {
    revise(() => draft.askFor(askable));
    focusOn(control(askable[0]) ?? control(POWER_FACTOR));
  };
  const words = obstacle === "outside" ? "Not held for your dates, so not priced." : `${obstacle} `;
  const offer = askable.length > 0 && button("Enter it", ask, "link no-print");
  return element("td", { colspan: "2", class: "quiet obstacle" }, words, offer);
}

/** @param {Compared} row @param {Bill} bill @param {Bill | null} own @param {number} longest */
function pricedCells({ isAlike, hasOtherHours }, bill, own, longest) {
  const missing = unique(bill.missing.map((charge) => charge.name));
  const lacking = lackingWhole(bill);
  const canSubtract =
    own && own !== bill && isAlike && bill.lines.length && lackingWhole(own).join() === lacking.join();
  const change = canSubtract ? exact(bill.total).sub(exact(own.total)) : null;
  const difference =
    change &&
    (isZero(change) ? "The same" : `${dollars(money(change.abs()))} ${change.gt(0) ? "more" : "less"}`);
  const caveat = bill.missing.length || own?.missing.length ? ", before missing charges" : "";
  const doubts = [
    bill.assumed && "Some figures are assumed.",
    bill.remarks.some(({ kind }) => kind === "ratchet") && "Its ratchet lacks an earlier peak.",
    hasOtherHours && "Its peak hours are not those of your on-peak figure.",
  ];
  const gaps = missing.length
    ? [element("span", { class: "tag tag-missing" }, "Missing"), ` ${listed(missing)}`]
    : ["No charge is missing"];
  return [
    element(
      "td",
      { class: "gaps" },
      element("small", {}, ...gaps),
      ...doubts.map((words) => words && element("small", {}, words)),
    ),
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
