/** Checks a sheet of bills, row by row, with no page. billing/audit/ in Python is its twin. */

export { hasHeadings } from "./sheet.js";
export { auditSheet } from "./sites.js";
export { auditTable } from "./table.js";
