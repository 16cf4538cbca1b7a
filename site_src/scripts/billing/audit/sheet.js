/** Finds the headings of a sheet of bills, and reads each row into a request. */

import { RequestError } from "../errors.js";
import { money, parseFigure } from "../exact.js";
import { entry, unique } from "../lookup.js";
import { findId, plain } from "../names.js";
import { Dates, Figures, bareFigure, cellText, isBlank } from "./cells.js";

/** @import { SheetNames } from "../types.js" */
/** @import { Cell, CellText } from "./cells.js" */

const REQUIRED = ["utility", "rate", "from", "to"];
const HEADING_ROWS = 30;
const LONGEST_HEADING = 200;

/** What could not be read stays as it was written, and the first fault is kept. */
export class SheetRow {
  /** @type {Record<string, string>} */
  inputs = {};
  hasDates = false;
  /** @type {string | null} */
  billed = null;
  /** @type {RequestError | null} */
  fault = null;

  /** @param {number} number @param {[string, CellText][]} given By field or input, without the blanks. */
  constructor(number, given) {
    this.number = number;
    this.given = given;
    this.cells = Object.fromEntries(given.map(([role, { text }]) => [role, text]));
  }

  /** @template T @param {() => T} read */
  attempt(read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      this.fault ??= error;
      return null;
    }
  }
}

/** @param {string} heading @param {SheetNames} names */
const roleOf = (heading, names) =>
  /^price\.[a-z0-9.-]+$/i.test(heading)
    ? heading.toLowerCase()
    : entry(names.columns, plain(heading.slice(0, LONGEST_HEADING)));

/** Of two headings for one field, the field's own name wins. @param {string[]} headings @param {SheetNames} names */
function rolesOf(headings, names) {
  const roles = headings.map((heading) => roleOf(heading, names));
  for (const role of unique(roles.flatMap((found) => found ?? []))) {
    const rivals = roles.flatMap((other, n) => (other === role ? n : []));
    const exactly = rivals.filter((n) => plain(headings[n]) === plain(role));
    const [own, second] = exactly.length ? exactly : rivals;
    if (second !== undefined) {
      throw new RequestError(
        "file",
        `The columns “${headings[own]}” and “${headings[second]}” both mean ${role}. Rename one of them.`,
      );
    }
    for (const n of rivals) if (n !== own) roles[n] = undefined;
  }
  return roles;
}

/** For each of the first rows, the headings that it lacks. @param {Cell[][]} cells @param {SheetNames} names */
const lackingIn = (cells, names) =>
  cells.slice(0, HEADING_ROWS).map((row) => {
    const roles = Array.from(row, (cell) => roleOf(cellText(cell).text, names));
    return REQUIRED.filter((role) => !roles.includes(role));
  });

/** To choose among the sheets of a workbook. @param {Cell[][]} cells @param {SheetNames} names */
export const hasHeadings = (cells, names) => lackingIn(cells, names).some(({ length }) => !length);

/** @param {Cell[][]} cells @param {SheetNames} names */
function headingRow(cells, names) {
  const lacking = lackingIn(cells, names);
  const fewest = lacking.reduce((best, own) => (own.length < best.length ? own : best), REQUIRED);
  if (!fewest.length) return lacking.indexOf(fewest);
  const needed = "A sheet of bills needs the headings site, utility, rate, from and to";
  throw new RequestError("file", `${needed}. This one has no ${fewest.join(" or ")}.`);
}

/** Also gives the headings that mean nothing to a bill. @param {Cell[][]} cells @param {SheetNames} names */
export function readSheet(cells, names) {
  const top = headingRow(cells, names);
  const headings = Array.from(cells[top], (cell) => cellText(cell).text);
  const roles = rolesOf(headings, names);
  const rows = cells.slice(top + 1).flatMap((written, at) => {
    const texts = Array.from(written, cellText);
    /** @type {[string, CellText][]} */
    const given = roles.flatMap((role, n) =>
      role && texts[n] && !isBlank(texts[n].text) ? [[role, texts[n]]] : [],
    );
    const repeatsHeadings =
      texts.length === headings.length && texts.every(({ text }, n) => text === headings[n]);
    // Blank rows, totals and repeated headings are no bills.
    if (repeatsHeadings || !given.some(([role]) => REQUIRED.includes(role))) return [];
    const row = new SheetRow(top + at + 2, given);
    if (texts.slice(headings.length).some(({ text }) => text)) {
      row.fault = new RequestError("file", "The row has more cells than there are headings.");
    }
    return row;
  });
  if (!rows.length) throw new RequestError("file", "The sheet has headings, and no bills.");
  readCells(rows, names);
  return { rows, unread: headings.filter((heading, n) => heading && !roles[n]) };
}

/** @param {SheetRow[]} rows @param {SheetNames} names */
function readCells(rows, names) {
  const units = { ...names.units, billed: "" };
  const bare = rows.map(({ given }) =>
    given.flatMap(([name, cell]) => {
      const unit = entry(units, name);
      return unit === undefined ? [] : { name, cell: bareFigure(cell, unit) };
    }),
  );
  const figures = new Figures(bare.flat().map(({ cell }) => cell));
  const dates = new Dates(rows.flatMap(({ cells }) => [cells.from ?? "", cells.to ?? ""]));
  rows.forEach((row, at) => readRow(row, bare[at], dates, figures, names));
}

/** @param {SheetRow} row @param {{name: string, cell: CellText}[]} bare @param {Dates} dates @param {Figures} figures @param {SheetNames} names */
function readRow(row, bare, dates, figures, names) {
  const { cells } = row;
  /** @param {string} name @param {(text: string) => string} read */
  function settle(name, read) {
    const found = row.attempt(() => read(cells[name] ?? ""));
    if (found !== null) cells[name] = found;
    return found !== null;
  }
  settle("utility", (text) => findId("utility", text, names.utilities));
  row.hasDates = ["from", "to"].map((name) => settle(name, (text) => dates.read(name, text))).every(Boolean);
  if (cells.place) settle("place", (text) => findId("place", text, names.places));
  const read = bare.map(({ name, cell }) => [name, row.attempt(() => figures.read(name, cell))]);
  const { billed, ...inputs } = Object.fromEntries(read.filter(([, figure]) => figure !== null));
  row.inputs = inputs;
  if (billed !== undefined) row.billed = row.attempt(() => readAmount(billed));
}

/** @param {string} text */
function readAmount(text) {
  const amount = parseFigure(text);
  if (!amount)
    throw new RequestError("billed", `The billed amount must be a figure such as 57.60, not “${text}”.`);
  return money(amount);
}
