/**
 * The cells of an xlsx workbook. Only filled cells are kept: libraries fill in the whole
 * rectangle, which one stray cell can stretch to 17 billion.
 */

import { SaxesParser } from "../../vendor/saxes.js";
import { DAY } from "./calendar.js";
import { UsageError } from "./interview.js";
import { checkLimit } from "./limits.js";
import { unixDayOfSerial } from "./dates.js";
import { decode } from "./unpack.js";

/** @import { Budget } from "./limits.js" */
/** @typedef {string | number} Cell Dates and times are ISO text. */
/** @typedef {Map<number, Map<number, Cell>>} Grid By line, then by column. */
/** @typedef {{strings: string[], isDate: boolean[], epoch: number}} Book `isDate` is by style. */

const DAYS_FROM_1900_TO_1904 = 1462;
const BUILT_IN_DATES = /^(1[4-9]|2[0-2]|2[7-9]|3[0-6]|4[5-7]|5[0-8])$/;
const unreadable = () => new UsageError("The workbook cannot be opened. Save it again, or save it as CSV.");

/**
 * Calls `close` at the end of each element, and `open` at its start. Names lose their prefixes.
 * @param {Uint8Array | undefined} bytes
 * @param {{open?: (name: string, attributes: Record<string, string>) => void, close?: (name: string, text: string) => void}} on
 */
function walk(bytes, { open, close }) {
  if (!bytes) return;
  const parser = new SaxesParser();
  const local = (/** @type {string} */ name) => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", (tag) => {
    text = "";
    open?.(local(tag.name), tag.attributes);
  });
  parser.on("text", (piece) => void (text += piece));
  parser.on("cdata", (piece) => void (text += piece));
  parser.on("closetag", (tag) => close?.(local(tag.name), text));
  parser.on("error", () => {
    throw unreadable();
  });
  parser.write(decode(bytes)).close();
}

/** @param {Uint8Array | undefined} bytes */
function sharedStrings(bytes) {
  /** @type {string[]} */
  const strings = [];
  walk(bytes, {
    open: (name) => name === "si" && strings.push(""),
    close: (name, text) => name === "t" && (strings[strings.length - 1] += text),
  });
  return strings;
}

/** Whether each style shows a date or a time. @param {Uint8Array | undefined} bytes */
function dateStyles(bytes) {
  /** @type {Map<string, string>} */
  const codes = new Map();
  /** @type {string[]} */
  const ids = [];
  let inCellStyles = false;
  walk(bytes, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (name === "numFmt")
        codes.set(numFmtId, formatCode.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?!h+\])[^\]]*\]/gi, ""));
      else if (name === "cellXfs") inCellStyles = true;
      else if (name === "xf" && inCellStyles) ids.push(numFmtId);
    },
    close: (name) => name === "cellXfs" && (inCellStyles = false),
  });
  return ids.map((id) => {
    const code = codes.get(id);
    return code === undefined
      ? BUILT_IN_DATES.test(id)
      : /[ymdhs]/i.test(code) && !/[0#]/.test(code.replace(/s\.0+/i, ""));
  });
}

/** @param {number} value @param {boolean} isDate @param {number} epoch */
function numberCell(value, isDate, epoch) {
  // A spreadsheet keeps 15 digits; the rest is binary noise.
  if (!isDate || !(value >= 0 && value < 100_000)) return Number(value.toPrecision(15));
  if (value === 1) return "24:00";
  const seconds = Math.round(unixDayOfSerial(value + epoch) * DAY);
  const text = new Date(seconds * 1000).toISOString().slice(0, 19).replace("T", " ");
  if (value < 1) return text.slice(11);
  return text.replace(" 00:00:00", "");
}

/** The column and line of an address such as AB12. @param {string} address */
function position(address) {
  const [, letters, line] = /^\$?([A-Z]{1,3})\$?(\d+)$/i.exec(address) ?? [];
  if (!letters) throw unreadable();
  return [[...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0), Number(line)];
}

/** A merged date or label applies to each of its rows. A merged figure counts once. @param {Grid} grid @param {string} range @param {Budget} budget */
function fillDown(grid, range, budget) {
  const [[column, first], [, last] = [0, 0]] = range.split(":").map(position);
  const text = grid.get(first)?.get(column);
  if (typeof text !== "string" || !Number.isNaN(Number(text)) || last <= first) return;
  budget.spend("cells", last - first);
  for (let line = first + 1; line <= last; line++) grid.get(line)?.set(column, text);
}

/** @param {Uint8Array} bytes @param {Book} book @param {Budget} budget */
function gridOf(bytes, { strings, isDate, epoch }, budget) {
  /** @type {Grid} */
  const grid = new Map();
  let [line, column, content] = [0, 0, ""];
  /** @type {Record<string, string>} */
  let cell = {};
  const cellValue = () => {
    if (cell.t === "s") return strings[Number(content)] ?? "";
    if (cell.t === "b") return content === "1" ? "TRUE" : "FALSE";
    if (cell.t === "d") return content.replace(/Z$/, "");
    return (cell.t ?? "n") === "n"
      ? numberCell(Number(content), isDate[Number(cell.s ?? 0)], epoch)
      : content;
  };
  walk(bytes, {
    open(name, attributes) {
      // Addresses are optional. Without one, a row or cell follows the one before.
      if (name === "row") [line, column] = [Number(attributes.r ?? line + 1), 0];
      else if (name === "c")
        [cell, content, column] = [attributes, "", attributes.r ? position(attributes.r)[0] : column + 1];
      else if (name === "mergeCell") fillDown(grid, attributes.ref ?? "", budget);
    },
    close(name, text) {
      if (name === "v" || name === "t") content += text;
      if (name !== "c" || !content) return;
      if (!grid.has(line)) budget.spend("rows", 1);
      const cells = grid.get(line) ?? new Map();
      grid.set(line, cells.set(column, cellValue()));
      checkLimit("columns", cells.size);
    },
  });
  return grid;
}

/** Leaves out empty columns. @param {Grid} grid @param {string} source @param {Budget} budget */
function rowsOf(grid, source, budget) {
  /** @type {Set<number>} */
  const filled = new Set();
  for (const cells of grid.values()) for (const column of cells.keys()) filled.add(column);
  const columns = [...filled].sort((a, b) => a - b);
  const widths = new Map(columns.map((column, at) => [column, at + 1]));
  return Array.from(grid, ([line, cells]) => {
    const width = Number(widths.get(Math.max(...cells.keys())));
    budget.spend("cells", width);
    return { source, line, cells: columns.slice(0, width).map((column) => cells.get(column) ?? "") };
  });
}

/** @param {string} name @param {Record<string, Uint8Array>} files @param {Budget} budget */
export function workbookSheets(name, files, budget) {
  /** @type {Map<string, Uint8Array>} Each is read once, however many tabs name it. */
  const targets = new Map();
  const unclaimed = new Map(Object.entries(files));
  walk(files["xl/_rels/workbook.xml.rels"], {
    open(_, { Id, Target = "" }) {
      const path = `xl/${Target.replace(/^\/?xl\//, "")}`;
      if (unclaimed.delete(path)) targets.set(Id, files[path]);
    },
  });
  const book = {
    strings: sharedStrings(files["xl/sharedStrings.xml"]),
    isDate: dateStyles(files["xl/styles.xml"]),
    epoch: 0,
  };
  /** @type {{name: string, tab: string, rows: ReturnType<typeof rowsOf>}[]} */
  const sheets = [];
  walk(files["xl/workbook.xml"], {
    open(element, attributes) {
      if (/^(1|true)$/.test(attributes.date1904)) book.epoch = DAYS_FROM_1900_TO_1904;
      if (element !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      const bytes = targets.get(id);
      if (!bytes) throw unreadable();
      targets.delete(id);
      const source = `${name}, sheet ${attributes.name}`;
      sheets.push({
        name: source,
        tab: attributes.name ?? "",
        rows: rowsOf(gridOf(bytes, book, budget), source, budget),
      });
    },
  });
  return sheets;
}
