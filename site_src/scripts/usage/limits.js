/** How much a file may hold. Each limit is checked before the memory is spent. */

import { UsageError } from "./interview.js";

const MEGABYTE = 1024 * 1024;
export const SIZE_LIMIT = 50 * MEGABYTE;
/** Two years of one-minute readings fit. */
const LIMITS = { rows: 1_100_000, columns: 1_500, cells: 6_000_000, "columns or channels of figures": 300 };
const ADVICE = "because more could freeze your browser. Use a shorter span, or one meter at a time.";

/** @param {number} size In bytes. */
export function tooLarge(size, verb = "is") {
  return `The file ${verb} ${Math.ceil((size / MEGABYTE) * 10) / 10} MB. The limit is 50 MB, ${ADVICE}`;
}

/** @param {keyof typeof LIMITS} what @param {number} count */
export function checkLimit(what, count) {
  if (count <= LIMITS[what]) return;
  throw new UsageError(
    `The file has too many ${what}. The limit is ${LIMITS[what].toLocaleString("en-CA")}, ${ADVICE}`,
  );
}

/** What the files that are read together have used so far. */
export class Budget {
  bytes = 0;
  archives = 0;
  rows = 0;
  cells = 0;

  /** @param {"rows" | "cells"} what @param {number} count */
  spend(what, count) {
    checkLimit(what, (this[what] += count));
  }

  /** Counts a CSV file's rows and cells without parsing it. @param {string} text */
  spendOnText(text) {
    const counts = new Uint32Array(128);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < counts.length && ++counts[code] > LIMITS.rows && text[at] === "\n") break;
    }
    const [lines, ...delimiters] = [..."\n,;\t|"].map((mark) => counts[mark.charCodeAt(0)]);
    this.spend("rows", lines + 1);
    this.spend("cells", lines + Math.max(...delimiters));
  }
}
