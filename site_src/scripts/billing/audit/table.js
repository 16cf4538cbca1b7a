/** An audit as the rows of a spreadsheet. */

/** @import { AuditRow } from "../types.js" */

const HEADINGS = "site utility rate from to total billed difference complete missing error notes".split(" ");

/**
 * Amounts are numbers. Whoever saves the rest must keep it from starting a formula.
 * @param {AuditRow[]} rows @returns {(string | number | null)[][]}
 */
export function auditTable(rows) {
  return [
    HEADINGS,
    ...rows.map((row) => [
      row.site,
      row.utility,
      row.rate,
      row.from,
      row.to,
      ...[row.total, row.billed, row.difference].map((amount) => (amount === null ? null : Number(amount))),
      row.complete ? "yes" : "no",
      row.missing.join("; "),
      row.error ?? "",
      row.remarks.map(({ message }) => message).join(" "),
    ]),
  ];
}
