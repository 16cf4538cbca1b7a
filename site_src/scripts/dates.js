/** Reading and writing days. A day is a count from January 1, 1970. */

const DAY_MS = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

/** @param {string} iso */
export const dayOf = (iso) => Date.parse(iso) / DAY_MS;

/** @param {number} day */
export const isoOf = (day) => new Date(day * DAY_MS).toISOString().slice(0, 10);

/** @param {number} day */
export function calendarOf(day) {
  const moment = new Date(day * DAY_MS);
  return { year: moment.getUTCFullYear(), month: moment.getUTCMonth(), date: moment.getUTCDate() };
}

/** @param {number} year @param {number} month January is 0, and it may run past 11. */
export const firstOfMonth = (year, month) => Date.UTC(year, month, 1) / DAY_MS;

/** @param {number} day */
export function longDate(day) {
  const { year, month, date } = calendarOf(day);
  return `${MONTHS[month]} ${date}, ${year}`;
}
