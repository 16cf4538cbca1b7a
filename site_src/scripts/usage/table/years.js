/** Completes dates that are written without a year. */

import { calendarOf, longDate } from "../../dates.js";
import { isDateLike, parseDate, parseShortDate } from "../dates.js";
import { UsageError, quoted } from "../interview.js";
import { median, spread, steps } from "../lists.js";
import { words } from "../units.js";
import { namesDates } from "./blocks.js";

/** @import { Interview } from "../interview.js" */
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
    dates.every(({ time, number }) => !time && (number ?? 10) >= 10) &&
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

/** @param {Table} table @param {Clock} clock @param {Interview} interview @returns {Table} */
export function withYears(table, clock, interview) {
  const { headings, rows, dateAt } = table;
  const sample = spread(rows);
  const isShort = (/** @type {number} */ at) => sample.some(({ cells }) => parseShortDate(cells[at] ?? ""));
  const others = headings.map((_, at) => at).filter((at) => at !== dateAt && namesDates(headings[at]));
  const isWhole = (/** @type {number} */ at) =>
    !isShort(at) && sample.every(({ cells }) => parseDate(cells[at] ?? ""));
  if (!isShort(dateAt) || others.some(isWhole)) return table;

  const completed = rows.map((row) => ({ ...row, cells: [...row.cells] }));
  /** @type {Parts[]} */
  let leading = [];
  /** @type {(typeof MEANINGS)[string] | undefined} */
  let meaning;
  for (const column of [dateAt, ...others.filter(isShort)]) {
    const short = rows.map(({ cells }) => parseShortDate(cells[column] ?? ""));
    const example = rows[short.findIndex(Boolean)].cells[column];
    meaning ??=
      MEANINGS[
        meaningOf(
          short.filter((date) => date !== null),
          example,
          headings[column],
          interview,
        )
      ];
    const dates = rows.map((row, at) => {
      const date = short[at];
      if (date && meaning) return meaning(date);
      const day = Object.values(parseDate(row.cells[column] ?? "")?.days ?? {}).find(Boolean);
      if (!day) throw new UsageError(`${quoted(row.cells[column] ?? "")} is not a date.`, row);
      const { year, month, date: number } = calendarOf(day);
      return { year, month: month + 1, day: number };
    });
    // An end date takes its year from its row's start.
    const years = leading.length
      ? dates.map((date, at) => date.year ?? Number(leading[at].year) + turnsOf([leading[at], date])[1])
      : yearsOf(table, dates, clock, interview);
    if (!leading.length) leading = dates.map((date, at) => ({ ...date, year: years[at] }));
    dates.forEach(({ month, day }, at) => {
      const written = [years[at], month, ...(day ? [day] : [])]
        .map((part) => String(part).padStart(2, "0"))
        .join("-");
      if (short[at]) completed[at].cells[column] = `${written} ${short[at].time}`.trim();
    });
  }
  return { ...table, rows: completed };
}
