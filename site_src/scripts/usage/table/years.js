/** Completes dates that are written without a year. */

import { calendarOf, longDate } from "../../dates.js";
import { isDateLike, parseDate, parseShortDate } from "../dates.js";
import { UsageError, quoted } from "../interview.js";
import { median, spread, steps } from "../lists.js";
import { words } from "../units.js";
import { namesDates } from "./blocks.js";

/** @import { Interview } from "../interview.js" */
/** @import { Row } from "../sheets.js" */
/** @import { Clock } from "../types.js" */
/** @import { Table } from "./blocks.js" */
/** @typedef {NonNullable<ReturnType<typeof parseShortDate>>} ShortDate */
/** @typedef {{year: number | null, month: number, day: number | null}} Parts */

/** A leap year, so that February 29 passes until the real year is known. */
const STAND_IN_YEAR = 2024;
const YEAR_LENGTH = 12 * 31;

/** @type {Record<string, (date: ShortDate) => Parts>} */
const MEANINGS = {
  day: ({ month, number }) => ({ year: null, month, day: number }),
  day_first: ({ month, number }) => ({ year: null, month: Number(number), day: month }),
  year: ({ month, number }) => ({ year: number === null ? null : 2000 + number, month, day: null }),
};

/** @param {Parts} parts */
const placeInYear = ({ month, day }) => (month - 1) * 31 + (day ?? 1);

/** Whether "Jan 15" is a day, or January 2015. @param {ShortDate[]} dates @param {string} example @param {string} heading @param {Interview} interview */
function meaningOf(dates, example, heading, interview) {
  const numbered = dates.find(({ number }) => number !== null);
  if (!numbered) return "day";
  const fits = (/** @type {string} */ meaning) =>
    dates
      .map(MEANINGS[meaning])
      .every(({ month, day }) => month >= 1 && month <= 12 && (day === null || (day >= 1 && day <= 31)));
  const monthSteps = steps(dates.map(({ month, number }) => Number(number) * 12 + month)).map(Math.abs);
  const asYears =
    fits("year") &&
    dates.every(({ time, number, numberFirst }) => !time && !numberFirst && (number ?? 10) >= 10) &&
    monthSteps.every((step) => step < 11 || dates.length > 12) &&
    !(median(monthSteps) > 3);
  const possible = [
    ...(asYears ? ["year"] : []),
    ...["day", ...(numbered.named ? [] : ["day_first"])].filter(fits),
  ];
  if (possible.length < 2) return possible[0] ?? "day";
  const choices = possible.map((meaning) => {
    const { year, month, day } = MEANINGS[meaning](numbered);
    const written = longDate(Date.UTC(year ?? STAND_IN_YEAR, month - 1, day ?? 1) / 86_400_000);
    return [meaning, year ? written.replace(" 1,", "") : `${written.split(",")[0]}, with no year`];
  });
  // Spreadsheets show a month as Jan-26, and only a year goes up by one each January.
  const turnsOver = new Set(dates.map(({ number }) => number)).size > 1;
  const namesMonths =
    /month|mois|period/.test(words(heading)) ||
    (/^\p{L}+-\d\d$/u.test(example) && !/read|day/.test(words(heading)));
  const text = `What is ${quoted(example)}?`;
  return asYears && (turnsOver || namesMonths)
    ? interview.offer("short_date", text, choices, "year")
    : interview.ask("short_date", text, choices);
}

/** The one year that a title names, apart from any date of printing. @param {string[]} title */
function yearInTitle(title) {
  const plain = title.filter(
    (text) =>
      !/print|creat|download|generat|export|account|\b(id|no|number)\b|address/i.test(text) &&
      !text.split(": ").some((part) => isDateLike(part) && !parseDate(part)?.wholeMonth),
  );
  const years =
    plain
      .map(
        (text) =>
          text.match(/\b(199|20[0-4])\d\b(?![-/]\d| \w+ (st|ave?|street|avenue|road|rd|drive|dr)\b)/gi) ?? [],
      )
      .findLast(({ length }) => length) ?? [];
  return new Set(years).size === 1 ? Number(years[0]) : null;
}

/** How many New Years lie between the first date and each, taking the shorter way round. @param {Parts[]} dates */
function turnsOf(dates) {
  let turns = 0;
  return dates.map((date, at) => {
    const step = at ? placeInYear(date) - placeInYear(dates[at - 1]) : 0;
    if (Math.abs(step) > YEAR_LENGTH / 2) turns -= Math.sign(step);
    return turns;
  });
}

/** @param {Table} table @param {Parts[]} dates @param {Clock} clock @param {Interview} interview */
function yearsOf({ headings, rows }, dates, clock, interview) {
  const yearAt = headings.findIndex((heading) => /^(year|yr|annee)$/.test(words(heading)));
  const turns = turnsOf(dates);
  const known = dates.map(
    ({ year }, at) =>
      year ?? (/^\d{4}$/.test(rows[at].cells[yearAt] ?? "") ? Number(rows[at].cells[yearAt]) : null),
  );
  let anchor = known.findIndex(Boolean);
  if (anchor >= 0) {
    return known.map((year, at) => {
      if (year) anchor = at;
      return Number(known[anchor]) + turns[at] - turns[anchor];
    });
  }
  const titled = new Map(
    [...new Set(rows.map(({ title }) => title))].map((title) => [title, yearInTitle(title)]),
  );
  const crossesNewYear = rows.some(
    ({ title }, at) => at > 0 && title === rows[at - 1].title && turns[at] !== turns[at - 1],
  );
  const stated = [...new Set(titled.values())];
  if (stated.every(Boolean) && !crossesNewYear) {
    if (stated.length > 1) return rows.map(({ title }) => Number(titled.get(title)));
    const choices = Array.from({ length: clock.last_year - clock.first_year + 1 }, (_, at) =>
      Array(2).fill(String(clock.first_year + at)),
    );
    const year = Number(interview.offer("year", "Year", choices, String(stated[0])));
    return rows.map(() => year);
  }
  const earliest = turns.reduce((least, turn) => Math.min(least, turn));
  const text = "The dates have no year. What year is the earliest reading from?";
  const year = interview.askNumber("year", text, {
    unit: "",
    min: clock.first_year,
    max: clock.last_year,
    whole: true,
  });
  return turns.map((turn) => Number(year ?? STAND_IN_YEAR) + turn - earliest);
}

/** @param {Row} row @param {number} column @returns {Parts} */
function wholeDateIn(row, column) {
  const cell = row.cells[column] ?? "";
  const day = Object.values(parseDate(cell)?.days ?? {}).find(Boolean);
  if (!day) throw new UsageError(cell ? `${quoted(cell)} is not a date.` : "A date is missing.", row);
  const { year, month, date } = calendarOf(day);
  return { year, month: month + 1, day: date };
}

/** @param {Table} table @param {Clock} clock @param {Interview} interview @returns {Table} */
export function withYears(table, clock, interview) {
  const { headings, rows, dateAt } = table;
  const sample = spread(rows);
  const columns = [
    dateAt,
    ...headings.flatMap((heading, at) => (at !== dateAt && namesDates(heading) ? at : [])),
  ];
  const isShort = (/** @type {number} */ at) =>
    sample.some(({ cells }) => parseShortDate(cells[at] ?? "")) &&
    sample.every(({ cells }) => isDateLike(cells[at] ?? ""));
  const wholeAt = columns.find(
    (at) => !isShort(at) && sample.every(({ cells }) => parseDate(cells[at] ?? "")),
  );
  // Beside whole dates, a month's name is only a label.
  const shortColumns = columns.filter(
    (at) =>
      isShort(at) &&
      (wholeAt === undefined ||
        /bill|statement|invoice|due|paid/i.test(headings[wholeAt]) ||
        /\d/.test(rows[0].cells[at])),
  );
  if (!shortColumns.length) return table;

  const written = shortColumns.map((at) => rows.map(({ cells }) => parseShortDate(cells[at] ?? "")));
  const example = rows[written[0].findIndex(Boolean)].cells[shortColumns[0]];
  const meaning =
    MEANINGS[
      meaningOf(
        written[0].filter((date) => date !== null),
        example,
        headings[shortColumns[0]],
        interview,
      )
    ];
  const completed = rows.map((row) => ({ ...row, cells: [...row.cells] }));
  // A date takes its year from a whole one in its row, or an end from its start.
  let leading = wholeAt === undefined ? null : rows.map((row) => wholeDateIn(row, wholeAt));
  shortColumns.forEach((column, order) => {
    const short = written[order];
    const dates = short.map((date, at) => (date ? meaning(date) : wholeDateIn(rows[at], column)));
    const years =
      leading?.map((lead, at) => dates[at].year ?? Number(lead.year) + turnsOf([lead, dates[at]])[1]) ??
      yearsOf(table, dates, clock, interview);
    leading ??= dates.map((date, at) => ({ ...date, year: years[at] }));
    dates.forEach(({ month, day }, at) => {
      const iso = [years[at], month, ...(day ? [day] : [])]
        .map((part) => String(part).padStart(2, "0"))
        .join("-");
      if (short[at]) completed[at].cells[column] = `${iso} ${short[at].time}`.trim();
    });
  });
  return { ...table, rows: completed };
}
