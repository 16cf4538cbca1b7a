/** Reads the dates and figures of a sheet. Where a cell has two readings, the rest of the sheet must decide. */

import { dayOf, firstOfMonth, isoOf } from "../../dates.js";
import { RequestError } from "../errors.js";

/** @typedef {string | number | boolean | Date | null | undefined} Cell A Date is read in UTC. */
/** @typedef {{text: string, isNumber: boolean}} CellText A stored number's point is surely a decimal point. */

const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})(?:[ T]\d{1,2}:\d{2}.*)?$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d{2})(?:[ T]\d{1,2}:\d{2}.*)?$/;
const DAY_MONTH = /^(\d{1,2})[- ]([a-z]{3,9})[-., ]+(\d{4}|\d{2})$/;
const MONTH_DAY = /^([a-z]{3,9})[-. ]+(\d{1,2})[-, ]+(\d{4}|\d{2})$/;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const SERIAL_ZERO = dayOf("1899-12-30");
const BLANKS = ["", "-", "–", "—", "n/a", "na"];
const DECIMAL_COMMA = /^0,\d|\d,(\d{1,2}|\d{4,})$|\.\d{3},|\d{4},\d+$/;
const DECIMAL_POINT = /^0\.\d|\d\.(\d{1,2}|\d{4,})$|,\d{3}\.|\d{4}\.\d+$/;
const STORED = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 15 });

/** @param {Cell} cell @returns {CellText} */
export function cellText(cell) {
  if (typeof cell === "number")
    return { text: Number.isNaN(cell) ? "" : STORED.format(cell), isNumber: true };
  if (cell instanceof Date) return { text: cell.toJSON()?.slice(0, 10) ?? "", isNumber: false };
  return {
    text: String(cell ?? "")
      .trim()
      .replace(/\s+/g, " "),
    isNumber: false,
  };
}

/** @param {string} text */
export const isBlank = (text) => BLANKS.includes(text.toLowerCase());

/** @param {string} name */
const monthOf = (name) => 1 + MONTHS.findIndex((month) => month.startsWith(name));

export class Dates {
  #dayFirst;
  #monthFirst;

  /** @param {string[]} texts */
  constructor(texts) {
    const pairs = texts.map((text) => YEAR_LAST.exec(text)?.slice(1, 3).map(Number) ?? [0, 0]);
    this.#dayFirst = pairs.some(([first, second]) => first > 12 && second <= 12);
    this.#monthFirst = pairs.some(([first, second]) => second > 12 && first <= 12);
  }

  /** @param {string} field @param {string} text */
  read(field, text) {
    if (!text) throw new RequestError(field, `The ${field} date is blank.`);
    if (/^[345]\d{4}(\.\d+)?$/.test(text)) return isoOf(SERIAL_ZERO + Number(text.slice(0, 5)));
    const [written, month, date] = this.#parts(field, text);
    const year = written + (written >= 100 ? 0 : written >= 70 ? 1900 : 2000);
    const day = firstOfMonth(year, month - 1) + date - 1;
    if (
      year < 1900 ||
      year >= 2200 ||
      month < 1 ||
      month > 12 ||
      date < 1 ||
      day >= firstOfMonth(year, month)
    ) {
      throw new RequestError(field, `The ${field} date “${text}” is not a date. Write it as YYYY-MM-DD.`);
    }
    return isoOf(day);
  }

  /** Year, month and day. @param {string} field @param {string} text */
  #parts(field, text) {
    const [iso, last] = [YEAR_FIRST, YEAR_LAST].map((form) => form.exec(text)?.slice(1).map(Number));
    const [dayMonth, monthDay] = [DAY_MONTH, MONTH_DAY].map((form) => form.exec(text.toLowerCase()));
    if (iso) return iso;
    if (dayMonth) return [Number(dayMonth[3]), monthOf(dayMonth[2]), Number(dayMonth[1])];
    if (monthDay) return [Number(monthDay[3]), monthOf(monthDay[1]), Number(monthDay[2])];
    const [first, second, year] = last ?? [0, 0, 0];
    if (first > 12 || second > 12 || first === second)
      return [year, Math.min(first, second), Math.max(first, second)];
    if (this.#dayFirst === this.#monthFirst) {
      throw new RequestError(
        field,
        `The ${field} date “${text}” could be day or month first. Write it as YYYY-MM-DD.`,
      );
    }
    return this.#dayFirst ? [year, second, first] : [year, first, second];
  }
}

/** Without its unit or dollar sign. Brackets mark a credit. @param {CellText} cell @param {string} unit @returns {CellText} */
export function bareFigure({ text, isNumber }, unit) {
  if (unit && text.toLowerCase().endsWith(unit.toLowerCase())) text = text.slice(0, -unit.length);
  text = text.replaceAll("$", "").trim();
  const isCredit = text.startsWith("(") && text.endsWith(")");
  return { text: isCredit ? `-${text.slice(1, -1).trim()}` : text.replaceAll("- ", "-"), isNumber };
}

/** One figure with a decimal comma may be a typing mistake. Two, with no decimal point, are a habit. */
export class Figures {
  #commas;
  #hasPoints;

  /** @param {CellText[]} bare */
  constructor(bare) {
    const typed = bare.filter(({ isNumber }) => !isNumber);
    this.#commas = typed.filter(({ text }) => DECIMAL_COMMA.test(text)).length;
    this.#hasPoints = typed.some(({ text }) => DECIMAL_POINT.test(text));
  }

  /** As a request takes it. What is no number is passed on, for the request's checks to refuse. @param {string} field @param {CellText} cell */
  read(field, { text, isNumber }) {
    if (isNumber || this.#hasPoints || !this.#commas) return text;
    if (this.#commas === 1 && !DECIMAL_COMMA.test(text) && /[,.]/.test(text)) {
      throw new RequestError(field, `“${text}” has two readings, as another figure has a decimal comma.`);
    }
    return text.replace(/[,.]/g, (mark) => (mark === "," ? "." : ","));
  }
}
