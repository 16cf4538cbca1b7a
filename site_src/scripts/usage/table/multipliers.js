/** Brings a meter's multiplier, wherever and however it is written, to a column of plain figures. */

import { cluesIn } from "../meaning/wording.js";
import { unitIn } from "../units.js";

/** @import { Table } from "./blocks.js" */

const FIGURE = String.raw`(\d+(?:\.\d+)?)`;
/** 40, x40, 40x, or a current transformer's 200:5. */
const FACTOR = String.raw`[x×]? ?${FIGURE}(?:[:/]([15])\b| ?[x×])?`;
const IN_CELL = new RegExp(`^${FACTOR}$`, "i");
const IN_NOTE = new RegExp(
  String.raw`\b(?:multipl(?:ier|icateur)|mult|(?:meter|billing) constant|ct ratio|multipl(?:y|ied) [a-z ]*by)(?: of| is)?[^\w]+${FACTOR}(?![\d,])`,
  "i",
);
const IN_HEADING = /(?:\bx|×) ?(?!1,?000)(\d+)\b|\((100?) [kmg]/i;

/** @param {RegExpExecArray | null} match */
const factorOf = (match) => (match ? String(Number(match[1]) / Number(match[2] ?? 1)) : "");

/** The multiplier that a title or a footnote states, or "". @param {string} text */
export const multiplierIn = (text) =>
  /\bthousands of\b/i.test(text) && unitIn(text) ? "1000" : factorOf(IN_NOTE.exec(text));

/** @param {Table} table @returns {Table} */
export function withMultiplier(table) {
  const { headings, rows } = table;
  const column = headings.findIndex((heading) => cluesIn(heading).measure === "multiplier");
  if (column >= 0) {
    const plain = (/** @type {string} */ cell, /** @type {number} */ at) =>
      (at === column && /[x×:/]/i.test(cell) && factorOf(IN_CELL.exec(cell))) || cell;
    return { ...table, rows: rows.map((row) => ({ ...row, cells: row.cells.map(plain) })) };
  }
  const stated = [
    ...rows[0].title.map(multiplierIn),
    ...headings.filter(unitIn).map((heading) => IN_HEADING.exec(heading)?.slice(1).join("")),
  ].find(Boolean);
  if (!stated || !headings.length) return table;
  return {
    ...table,
    dateAt: table.dateAt + 1,
    headings: ["Multiplier", ...headings],
    rows: rows.map((row) => ({ ...row, cells: [stated, ...row.cells] })),
    undated: table.undated.map((row) => ({ ...row, cells: ["", ...row.cells] })),
  };
}
