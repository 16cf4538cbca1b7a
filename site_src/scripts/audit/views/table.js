/** The bills of an audit, largest difference first, a page at a time. */

import { byId, element } from "../../dom.js";
import {
  counted,
  dollars,
  listed,
  periodName,
  plainWords,
  signed,
} from "../../estimator/logic/wording/format.js";
import { setText } from "../../estimator/views/parts/fields.js";
import { bullets } from "../../estimator/views/parts/lists.js";
import { billTable } from "../../estimator/views/result/bill-table.js";
import { isOff, largestFirst, siteRemarks, verdictOf } from "../logic/findings.js";

/** @import { Bill } from "../../billing/types.js" */
/** @import { Finding } from "../logic/findings.js" */

const [FIRST_PAGE, LATER_PAGE] = [25, 100];
const VERDICTS = {
  matches: "Matches",
  partly: "Matches in part",
  differs: "Differs",
  unknown: "Cannot tell",
  unbilled: "",
  refused: "Not priced",
};
/** @type {Record<string, (finding: Finding) => boolean>} */
const FILTERS = {
  all: () => true,
  differing: isOff,
  noted: (finding) => siteRemarks(finding).length > 0,
  refused: (finding) => Boolean(finding.error),
};

export class FindingsTable {
  /** @type {Finding[]} */
  #all = [];
  /** @type {Finding[]} */
  #chosen = [];
  #filter = /** @type {HTMLSelectElement} */ (byId("audit-filter"));
  #site = /** @type {HTMLInputElement} */ (byId("audit-site"));
  #table = /** @type {HTMLTableElement} */ (byId("audit-table"));

  /** @param {(row: number) => Promise<Bill | null | undefined>} billOf */
  constructor(billOf) {
    this.billOf = billOf;
    for (const field of [this.#filter, this.#site]) field.addEventListener("input", () => this.#choose());
    byId("audit-more").addEventListener("click", () => this.#addPage()?.querySelector("th")?.focus());
  }

  /** @param {Finding[]} findings */
  show(findings) {
    this.#all = largestFirst(findings);
    for (const option of this.#filter.options) {
      const count = findings.filter(FILTERS[option.value]).length;
      option.textContent = `${option.dataset.label} (${count.toLocaleString("en-CA")})`;
    }
    [this.#filter.value, this.#site.value] = ["all", ""];
    const refused = findings.filter(FILTERS.refused);
    const named = refused.slice(0, 3).map(({ row, error }) => `Row ${row}: ${error}`);
    const more =
      refused.length > named.length
        ? [`And ${counted(refused.length - named.length, "more row")}, listed last.`]
        : [];
    byId("audit-refused").replaceChildren(bullets([...named, ...more]) ?? "");
    byId("audit-refused").hidden = !refused.length;
    this.#choose();
  }

  #choose() {
    const site = this.#site.value.trim().toLowerCase();
    this.#chosen = this.#all
      .filter(FILTERS[this.#filter.value])
      .filter((one) => one.site.toLowerCase().includes(site));
    for (const body of [...this.#table.tBodies]) body.remove();
    this.#addPage();
  }

  /** @returns {HTMLElement | undefined} The first bill added. */
  #addPage() {
    const shown = this.#table.tBodies.length;
    const bodies = this.#chosen
      .slice(shown, shown + (shown ? LATER_PAGE : FIRST_PAGE))
      .map((one) => this.#body(one));
    this.#table.append(...bodies);
    const now = shown + bodies.length;
    setText(
      byId("audit-shown"),
      `Showing ${now.toLocaleString("en-CA")} of ${counted(this.#chosen.length, "bill")}.`,
    );
    byId("audit-more").hidden = now === this.#chosen.length;
    return bodies[0];
  }

  /** @param {Finding} finding */
  #body(finding) {
    const { row, site, from, to, title, total, billed, difference, error } = finding;
    const verdict = verdictOf(finding);
    const about = [!error && from && to && periodName({ from, to }), title, `row ${row}`]
      .filter(Boolean)
      .join(" · ");
    const amounts = [
      billed && dollars(billed),
      total && dollars(total),
      difference && signed(difference, dollars),
    ];
    const cells = ["Billed", "Expected", "Difference"].map((label, at) =>
      element("td", { class: "num", "data-label": amounts[at] && label }, amounts[at]),
    );
    const heading = element(
      "th",
      { scope: "row", tabindex: "-1" },
      site || "No site",
      element("small", {}, about),
    );
    const tag = VERDICTS[verdict] && element("span", { class: `tag tag-${verdict}` }, VERDICTS[verdict]);
    return element(
      "tbody",
      {},
      element("tr", { class: "audited" }, heading, ...cells),
      element(
        "tr",
        {},
        element("td", { colspan: "4" }, tag, ` ${explanation(finding)}`, !error && this.#lines(finding)),
      ),
    );
  }

  /** @param {Finding} finding */
  #lines(finding) {
    const { row, remarks } = finding;
    const details = element("details", {}, element("summary", {}, "Line by line"));
    const fill = async () => {
      const bill = await this.billOf(row);
      const said = explained(finding);
      const rest = remarks
        .filter((remark) => !said.includes(remark))
        .map(({ message }) => plainWords(message));
      if (bill) details.append(billTable(bill), bullets(rest) ?? "");
    };
    details.addEventListener("toggle", fill, { once: true });
    return details;
  }
}

/** The remarks that are in plain view. @param {Finding} finding */
function explained(finding) {
  const doubts = verdictOf(finding) === "matches" ? [] : ["ratchet", "no-place", "assumed"];
  return [...finding.remarks.filter(({ kind }) => doubts.includes(kind)), ...siteRemarks(finding)];
}

/** @param {Finding} finding */
function explanation(finding) {
  const { error, missing } = finding;
  const leftOut = missing.length > 0 && `Expected leaves out ${listed(missing)}.`;
  return [error, leftOut, ...explained(finding).map(({ message }) => plainWords(message))]
    .filter(Boolean)
    .join(" ");
}
