/** "Check my bill": a paper bill's amounts beside ours. */

import { money } from "../../../billing/exact.js";
import { byId, element, linkTo } from "../../../dom.js";
import { BILLED_NAMES, amountIn, billedField, linesIn, unsureIn } from "../../logic/check/amounts.js";
import { causesFor, readBilled } from "../../logic/check/paper-bill.js";
import { checkBill } from "../../logic/check/verdicts.js";
import { siblingsOf } from "../../logic/pricing/compare.js";
import { dollars } from "../../logic/wording/format.js";
import { control, setText, setValue, showFaults } from "../parts/fields.js";
import { fill, joined, sourceLink } from "../parts/nodes.js";

/** @import { Bill } from "../../../billing/types.js" */
/** @import { Billed } from "../../logic/check/amounts.js" */
/** @import { Verdict } from "../../logic/check/verdicts.js" */
/** @import { Estimate } from "../../logic/pricing/estimate.js" */

const VERDICTS = { matches: "Matches", differs: "Differs", unknown: "Cannot tell" };
/** Only the latest estimate may be explained, whichever rates load first. @type {Estimate | null} */
let latest = null;

/** @param {Verdict} verdict */
const verdictTag = (verdict) => element("span", { class: `tag tag-${verdict}` }, VERDICTS[verdict]);

/** @param {Bill} bill @param {string} group */
function ourAmount(bill, group) {
  const amount = dollars(money(amountIn(bill, [group])));
  const isLeftOut = group === "municipal" && bill.remarks.some(({ kind }) => kind === "no-place");
  if (!isLeftOut && !unsureIn(bill, group).missing.length) return `Ours: ${amount}`;
  return linesIn(bill, group).length ? `Ours: ${amount}, in part` : "Ours: not known";
}

/** @param {Estimate} estimate */
export async function showCheck(estimate) {
  latest = estimate;
  const { bill, draft, readings } = estimate;
  byId("check").hidden = !bill || Boolean(readings);
  if (!bill || readings) return;
  const { billed, faults } = readBilled(draft.tools);
  const checked = billed.size && !faults.size ? checkBill(bill, billed, estimate.hasExamples) : null;
  showFaults(byId("check"), faults);
  for (const group of Object.keys(BILLED_NAMES)) {
    const row = checked?.rows.find((one) => one.group === group);
    setValue(control(billedField(group)), draft.tools.get(billedField(group)) ?? "");
    setText(byId(`ours-${group}`), ourAmount(bill, group));
    fill(`verdict-${group}`, row && verdictTag(row.verdict), row?.words && ` ${row.words}`);
  }
  byId("check").classList.toggle("no-print", !checked);
  byId("check-verdict").dataset.verdict = checked?.overall.verdict ?? "";
  setText(byId("check-verdict"), checked?.overall.words ?? "");
  fill("check-help", ...(checked?.canExplain ? whereToAsk(estimate) : []));
  fill("check-causes");
  if (checked?.canExplain) await showCauses(estimate, bill, billed);
}

/** @param {Estimate} estimate @param {Bill} bill @param {Billed} billed */
async function showCauses(estimate, bill, billed) {
  const { catalogue } = estimate.draft;
  const siblings = siblingsOf(estimate, bill);
  await catalogue.loadAll(siblings);
  if (latest !== estimate) return;
  const loaded = siblings.filter(({ utility, rate }) => catalogue.plans(utility, rate.code));
  const causes = causesFor(estimate, bill, billed, loaded);
  if (!causes.length) return;
  const items = causes.map(({ words }) => element("li", {}, words));
  fill(
    "check-causes",
    element("h3", {}, "What would explain it"),
    element("ul", { class: "remarks" }, ...items),
  );
}

/** @param {Estimate} estimate */
function whereToAsk({ draft: { catalogue, utility } }) {
  const { advocate, utilities } = catalogue.index;
  const clauses = catalogue.references(utility)?.billing_errors ?? [];
  const { name } = utilities[utility];
  const terms = clauses.length
    ? [
        `${name}’s ${clauses[0].year} terms cover billing errors in `,
        ...joined(clauses.map(sourceLink), "; "),
        ".",
      ]
    : [
        `The archive holds no billing-error clause for ${name}’s customers. `,
        element("a", { href: linkTo("topics/billing-errors/") }, "See other utilities’ clauses"),
        ".",
      ];
  const help = advocate && [
    "For help with a bill, ask the ",
    advocate.url ? element("a", { href: advocate.url }, advocate.name) : advocate.name,
    `, at ${advocate.phone}.`,
  ];
  const items = [["Ask your retailer first. Its number is on the bill."], terms, help];
  return [
    element("h3", {}, "If it still looks wrong"),
    element("ul", { class: "remarks" }, ...items.map((parts) => parts && element("li", {}, ...parts))),
  ];
}
