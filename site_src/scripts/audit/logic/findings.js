/** What an audit found, in the order that matters. */

import { exact, money, sum } from "../../billing/exact.js";
import { counted, dollars, listed, periodName } from "../../estimator/logic/wording/format.js";
import { groupBy } from "../../usage/lists.js";

/** @import { AuditRow } from "../../billing/types.js" */

/** @typedef {Omit<AuditRow, "bill"> & {title: string, lineCount: number}} Finding */
/** @typedef {Finding & {total: string, billed: string, difference: string}} Compared */
/** @typedef {"matches" | "partly" | "differs" | "unknown" | "unbilled" | "refused"} Verdict */

const MOST_BARS = 12;
const MAY_RAISE = ["ratchet", "no-place"];
const OF_THE_SITE = ["gap", "overlap", "cheaper-rate", "limit", "place"];

/** Without its bill, which is large. @param {AuditRow} audited @returns {Finding} */
export function findingOf({ bill, ...row }) {
  return { ...row, title: bill?.title ?? "", lineCount: bill?.lines.length ?? 0 };
}

/** A retailer may round once where we round each line, so each line is allowed a cent. No bill is said to
 * differ while a charge is missing, or an earlier peak or a town's fee could explain it. @param {Finding} finding @returns {Verdict} */
export function verdictOf({ error, difference, complete, lineCount, remarks }) {
  if (error) return "refused";
  if (difference === null) return "unbilled";
  if (exact(difference).abs().mul(100).lte(lineCount)) return complete ? "matches" : "partly";
  if (!complete) return "unknown";
  return exact(difference).gt(0) && remarks.some(({ kind }) => MAY_RAISE.includes(kind))
    ? "unknown"
    : "differs";
}

/** @param {Finding} finding */
export const isOff = (finding) => ["differs", "unknown"].includes(verdictOf(finding));

/** @param {Finding} finding @returns {finding is Compared} */
const isCompared = (finding) => finding.difference !== null;

/** @param {Finding} finding */
export const siteRemarks = ({ remarks }) => remarks.filter(({ kind }) => OF_THE_SITE.includes(kind));

/** Over or under. Rows with no difference follow, in the file's order. @param {Finding[]} findings */
export function largestFirst(findings) {
  const size = (/** @type {Finding} */ finding) =>
    isCompared(finding) ? Math.abs(Number(finding.difference)) : -1;
  return [...findings].sort((a, b) => size(b) - size(a));
}

/** @param {Compared[]} compared @param {"total" | "billed" | "difference"} figure */
const added = (compared, figure) => money(sum(compared.map((finding) => exact(finding[figure]))));

/** Of the rows that have both figures. @param {Finding[]} findings */
export function totalsOf(findings) {
  const compared = findings.filter(isCompared);
  if (!compared.length) return null;
  const [expected, billed, difference] = /** @type {const} */ (["total", "billed", "difference"]).map(
    (figure) => added(compared, figure),
  );
  return { count: compared.length, expected, billed, difference };
}

/** @param {Finding} finding */
export const billName = ({ site, from, to }) =>
  [site, from && to && periodName({ from, to })].filter(Boolean).join(", ");

/** The answer, and then the count of each verdict. @param {Finding[]} findings */
export function headline(findings) {
  const [largest] = largestFirst(findings.filter(isOff));
  const verdicts = groupBy(findings, verdictOf);
  const count = (/** @type {Verdict} */ verdict) => verdicts.get(verdict)?.length ?? 0;
  const counts = /** @type {[Verdict, string, string][]} */ ([
    ["matches", "matches", "match"],
    ["partly", "matches the charges that we can price", "match the charges that we can price"],
    ["differs", "differs", "differ"],
    ["unknown", "is off but cannot be judged", "are off but cannot be judged"],
    ["unbilled", "has no billed amount", "have no billed amount"],
    ["refused", "could not be priced", "could not be priced"],
  ])
    .filter(([verdict]) => count(verdict))
    .map(
      ([verdict, one, many]) =>
        `${count(verdict).toLocaleString("en-CA")} ${count(verdict) > 1 ? many : one}`,
    );
  const sites = new Set(findings.map(({ site }) => site)).size;
  const tally = `Of ${counted(findings.length, "bill")} at ${counted(sites, "site")}, ${listed(counts)}.`;
  if (!largest || !isCompared(largest)) {
    return { answer: count("matches") === findings.length ? "Every bill matches the tariff." : "", tally };
  }
  const difference = exact(largest.difference);
  const amount = `${dollars(money(difference.abs()))} ${difference.gt(0) ? "more" : "less"}`;
  const ours = verdictOf(largest) === "differs" ? "the tariff gives" : "the charges that we can price";
  return { answer: `The largest difference is ${billName(largest)}: billed ${amount} than ${ours}.`, tally };
}

/** The largest differences by site or, for one site, by bill. @param {Finding[]} findings */
export function chartOf(findings) {
  const compared = findings.filter(isCompared);
  const bySite = groupBy(compared, ({ site }) => site);
  const groups = bySite.size > 1 ? bySite : groupBy(compared, billName);
  const bars = [...groups]
    .map(([label, own]) => ({
      label,
      amount: added(own, "difference"),
      isUnsure: own.some((finding) => verdictOf(finding) === "unknown"),
    }))
    .filter(({ amount }) => Number(amount))
    .sort((a, b) => Math.abs(Number(b.amount)) - Math.abs(Number(a.amount)));
  return {
    by: bySite.size > 1 ? "site" : "bill",
    bars: bars.slice(0, MOST_BARS),
    isCut: bars.length > MOST_BARS,
  };
}
