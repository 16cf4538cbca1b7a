/** One file's audit, which keeps the bills so that the page need only hold the findings. */

import { auditSheet, auditTable, hasHeadings } from "../../billing/audit/index.js";
import { RequestError } from "../../billing/errors.js";
import { UsageError } from "../../usage/interview.js";
import { findingOf } from "./findings.js";
import { csvFile, workbookFile } from "./saving.js";
import { readSheets } from "./sheets.js";

/** @import { AuditRow } from "../../billing/types.js" */
/** @import { Catalogue } from "../../estimator/logic/draft/catalogue.js" */
/** @import { Finding } from "./findings.js" */

export class Job {
  /** @type {AuditRow[]} */
  #rows = [];

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
  }

  /** The first sheet that has the headings is audited.
   * @param {{file: File, assume: string}} asked
   * @returns {Promise<{findings: Finding[], note: string} | {refusal: string}>} */
  async audit({ file, assume }) {
    const { catalogue } = this;
    try {
      const sheets = await readSheets(new Uint8Array(await file.arrayBuffer()), file.name);
      const names = await catalogue.file("names");
      const withBills = sheets.filter(({ cells }) => hasHeadings(cells, names));
      const { name, cells } = withBills[0] ?? sheets[0];
      this.#rows = await auditSheet(cells, names, (utility, code) => catalogue.load(utility, code), {
        assume,
      });
      if (!this.#rows.length) throw new UsageError("It has no bills under its headings.");
      const unread =
        withBills.length > 1
          ? [`Only the sheet “${name}” was read, of ${withBills.length} that hold bills.`]
          : [];
      const unused = this.#rows[0].remarks.flatMap(({ kind, message }) => (kind === "unused" ? message : []));
      return { findings: this.#rows.map(findingOf), note: [...unread, ...unused].join(" ") };
    } catch (error) {
      if (error instanceof UsageError || error instanceof RequestError)
        return { refusal: `${file.name}: ${error.message}` };
      throw error;
    }
  }

  /** @param {number} row As the sheet numbers it. */
  bill(row) {
    return this.#rows.find((audited) => audited.row === row)?.bill ?? null;
  }

  /** @param {"csv" | "xlsx"} format */
  save(format) {
    return (format === "csv" ? csvFile : workbookFile)(auditTable(this.#rows));
  }
}
