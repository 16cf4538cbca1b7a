/** Sets a paper bill beside ours. It is never called wrong while anything is missing or assumed. */

import { money, sum } from "../../../billing/exact.js";
import { unique } from "../../../billing/lookup.js";
import { dollars, inSentence, listed, span } from "../wording/format.js";
import { BILLED_NAMES, agrees, amountIn, unsureIn } from "./amounts.js";

/** @import { Fraction } from "../../../../vendor/fraction.js" */
/** @import { Bill } from "../../../billing/types.js" */
/** @import { Billed } from "./amounts.js" */

/** @typedef {"matches" | "differs" | "unknown"} Verdict */
/** @typedef {{group: string, verdict: Verdict, words: string}} Checked */

/** @param {Bill} bill @param {string} kind */
const hasRemark = (bill, kind) => bill.remarks.some((remark) => remark.kind === kind);

/** @param {Fraction} difference */
const moreOrLess = (difference) =>
  `${dollars(money(difference.abs()))} ${difference.gt(0) ? "more" : "less"}`;

/** @param {{name: string}[]} charges */
const namesOf = (charges) => listed(unique(charges.map(({ name }) => name)));

/** What stops every amount from being judged. @param {Bill} bill @param {boolean} hasExamples */
function obstacleTo(bill, hasExamples) {
  if (hasExamples) return "Enter your own use and dates first: ours are an example.";
  if (bill.versions.some((version) => version.riders_of)) return "These are not the prices of your dates.";
  const doubted = bill.remarks.filter(({ kind }) => kind === "price").map(({ field }) => field);
  return bill.lines.some(({ id }) => doubted.includes(`price.${id}`))
    ? "One of your own figures looks mistyped."
    : null;
}

/** @param {Bill} bill @param {string} group @param {Fraction} billed @returns {Omit<Checked, "group">} */
function judge(bill, group, billed) {
  const { missing, assumed } = unsureIn(bill, group);
  const standIn = assumed.some((line) => line.own) ? "a figure of your own" : "an earlier figure";
  const difference = billed.sub(amountIn(bill, [group]));
  const unknown = (/** @type {string} */ words) => /** @type {const} */ ({ verdict: "unknown", words });
  if (group === "municipal" && hasRemark(bill, "no-place"))
    return unknown("It depends on your town. Enter that.");
  if (missing.length) return unknown(`The archive has no price for ${namesOf(missing)}.`);
  if (agrees(bill, [group], billed)) {
    const words = difference.equals(0) ? "" : "The difference is rounding.";
    return { verdict: "matches", words: assumed.length ? `Ours rests on ${standIn}.` : words };
  }
  const yours = `Yours is ${moreOrLess(difference)}`;
  if (assumed.length) return unknown(`${yours}, but ours rests on ${standIn}.`);
  if (difference.gt(0) && hasRemark(bill, "ratchet"))
    return unknown(`${yours}, but ours could not allow for an earlier peak.`);
  return { verdict: "differs", words: `${yours} than ours.` };
}

/** @param {Bill} bill @param {Billed} billed @param {Checked[]} rows @returns {Omit<Checked, "group">} */
function conclude(bill, billed, rows) {
  const groupsWith = (/** @type {Verdict} */ verdict) =>
    rows.filter((row) => row.verdict === verdict).map(({ group }) => group);
  const named = (/** @type {string[]} */ groups) =>
    listed(groups.map((group) => inSentence(BILLED_NAMES[group])));
  const [matching, differing, unknown] = /** @type {const} */ (["matches", "differs", "unknown"]).map(
    groupsWith,
  );
  if (!differing.length && !unknown.length)
    return { verdict: "matches", words: "What you typed matches the tariff." };
  if (!differing.length) {
    const matched = matching.length ? `Your ${named(matching)} charges match. ` : "";
    return { verdict: "unknown", words: `${matched}We cannot tell about the ${named(unknown)}.` };
  }
  const isUnsure = bill.assumed || bill.missing.some((charge) => charge.group in BILLED_NAMES);
  if (isUnsure || unknown.length) {
    const why = isUnsure ? "Ours has a charge missing or assumed" : "Part of it cannot be checked";
    const words = `Your ${named(differing)} charges differ from ours. ${why}, so we cannot tell whether your bill is right.`;
    return { verdict: "unknown", words };
  }
  const total = sum([...billed.values()]);
  const groups = [...billed.keys()];
  if (differing.length > 1 && agrees(bill, groups, total))
    return { verdict: "matches", words: "The amounts differ, but they add up to the same as ours." };
  const words = `Your bill is ${moreOrLess(total.sub(amountIn(bill, groups)))} than the tariff gives for this use from ${span(bill)}.`;
  return { verdict: "differs", words };
}

/**
 * @param {Bill} bill @param {Billed} billed At least one amount.
 * @param {boolean} hasExamples Whether some of the use is still ours.
 * @returns {{rows: Checked[], overall: Omit<Checked, "group">, canExplain: boolean}}
 */
export function checkBill(bill, billed, hasExamples) {
  const obstacle = obstacleTo(bill, hasExamples);
  if (obstacle) {
    return {
      rows: [...billed.keys()].map((group) => ({ group, verdict: "unknown", words: "" })),
      overall: { verdict: "unknown", words: `We cannot tell yet. ${obstacle}` },
      canExplain: false,
    };
  }
  const rows = [...billed].map(([group, amount]) => ({ group, ...judge(bill, group, amount) }));
  return {
    rows,
    overall: conclude(bill, billed, rows),
    canExplain: rows.some((row) => row.verdict !== "matches"),
  };
}
