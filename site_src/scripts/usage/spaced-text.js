/** Text whose columns are parted only by spaces, as when it is typed or copied from a page. */

import { isDateLike } from "./dates.js";
import { UsageError } from "./interview.js";
import { splitFigure } from "./numbers.js";
import { unitIn } from "./units.js";

const NUMERIC_DATE = String.raw`\d{1,4}[-/]\d\d?(?:[-/]\d{1,4})?|\d\d?\.\d\d?\.\d{4}`;
const NAMED_DATE = String.raw`(?:\d\d?[ -])?\p{L}{3,9}\.?(?:(?: \d\d?,?)?[ -]\d{4}|-\d\d)`;
const DATE = String.raw`(?:${NUMERIC_DATE}|${NAMED_DATE})(?:[ T]\d\d?:\d\d[\d:+Z-]*(?: ?[ap]m)?)?`;
/** A month's name stands alone only on a line with no comma, since "Jan 15,600" is CSV. */
const LEADING_DATE = new RegExp(
  String.raw`^(${DATE}(?: (?:to|-|–) ${DATE})?|\p{L}{3,9}(?=[^,]*$))(?::| [-–](?= .))? `,
  "iu",
);
const DATE_WORD = /^(bill(ing)?|read(ing)?|date|time|day|month|period|start|end|from|to|mois)$/i;
const LONGEST_LINE = 1000;
const SAMPLE_LINES = 200;

/** A line's dates, and its other words. A unit stays with its figure. @param {string} line */
function partsOf(line) {
  const dates = [];
  let rest = line.slice(0, LONGEST_LINE).trim().replace(/\s+/g, " ");
  for (let match; (match = LEADING_DATE.exec(rest)) && isDateLike(match[1]);) {
    dates.push(match[1]);
    rest = rest.slice(match[0].length);
  }
  return {
    dates,
    others: joined(rest.split(" "), (word, before) => splitFigure(`${before}${word}`)?.unit === word),
  };
}

/** @param {string[]} words @param {(word: string, before: string) => unknown} belongsBefore */
function joined(words, belongsBefore) {
  /** @type {string[]} */
  const cells = [];
  for (const word of words) {
    if (cells.length && belongsBefore(word, cells[cells.length - 1])) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word);
  }
  return cells;
}

/** Null unless the line gives one heading for each cell. @param {string} line @param {ReturnType<typeof partsOf>} row */
function headingsIn(line, { dates, others }) {
  const words = line.trim().split(/\s+/);
  const leading = words.findIndex((word) => !DATE_WORD.test(word));
  const [ofDates, rest] = [words.slice(0, leading), words.slice(leading)];
  const named = [
    rest,
    joined(rest, (word) => word.startsWith("(")),
    joined(rest, (word) => word.startsWith("(") || unitIn(word)),
  ].map((cells) => [...(dates.length > 1 ? ofDates : [ofDates.join(" ")]), ...cells]);
  const ways = [line.trim().split(/\s{2,}/), ...(leading > 0 ? named : [])];
  return ways.find(({ length }) => length === dates.length + others.length) ?? null;
}

/** @param {ReturnType<typeof partsOf>} parts */
const isReading = ({ dates, others }) =>
  dates.length > 0 && others.some(splitFigure) && !others.some((word) => /[;|]|,(?!\d{3}\b)/.test(word));

/** @param {string} text */
export function isSpaced(text) {
  const lines = text.split("\n", SAMPLE_LINES).filter((line) => line.trim());
  const first = lines.findIndex((line) => isReading(partsOf(line)));
  if (first < 0 || /[,;|\t]/.test(lines[first - 1] ?? "") || lines[first].trim().includes("\t")) return false;
  return lines.filter((line) => isReading(partsOf(line))).length * 2 > lines.length - first;
}

/** The cells of each line. A space may also be inside a figure or a heading, so every row must fit. @param {string} text @param {string} source */
export function spacedCells(text, source) {
  const lines = text.split("\n");
  const parts = lines.map(partsOf);
  const first = parts.findIndex(isReading);
  const headerAt = lines.slice(0, first).findLastIndex((line) => /\p{L}/u.test(line));
  const headings = headerAt < 0 ? null : headingsIn(lines[headerAt], parts[first]);
  const width = headings?.length ?? parts[first].dates.length + 1;
  return parts.map(({ dates, others }, at) => {
    if (at < first) return at === headerAt && headings ? headings : [lines[at]];
    if (!dates.length) return joined(others, (word, before) => !/\d/.test(word + before));
    if (dates.length + others.length === width) return [...dates, ...others];
    const cause =
      "Spaces alone do not show which column each figure is in. Put commas or tabs between the columns.";
    throw new UsageError(cause, { source, line: at + 1 });
  });
}
