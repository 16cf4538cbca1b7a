/** Dates and times as people and spreadsheets write them. */

import { calendarOf } from "../dates.js";
import { DAY, HOUR, MINUTE } from "./calendar.js";

/** @typedef {"dmy" | "mdy" | "ymd"} Order */
/** @typedef {{seconds: number, offset: number | null}} Time */

/**
 * @typedef {object} WrittenDate
 * @property {Partial<Record<Order, number>>} days The day that it is in each order that can be right.
 * @property {boolean} wholeMonth
 * @property {Time | null} time
 */

const MONTHS = [
  /^jan(uary|v|vier)?$/,
  /^(feb(ruary)?|f[eé]v(r|rier)?)$/,
  /^mar(ch|s)?$/,
  /^(apr|avr)(il)?$/,
  /^ma[yi]$/,
  /^(june?|juin)$/,
  /^(july?|juil(let)?)$/,
  /^(aug(ust)?|ao[uû]t)$/,
  /^sep(t|tember|tembre)?$/,
  /^oct(ober|obre)?$/,
  /^nov(ember|embre)?$/,
  /^d[eé]c(ember|embre)?$/,
];
/** @type {Record<string, number>} */
export const ZONE_HOURS = {
  z: 0,
  utc: 0,
  gmt: 0,
  pst: -8,
  pdt: -7,
  mst: -7,
  mdt: -6,
  cst: -6,
  cdt: -5,
  est: -5,
  edt: -4,
  ast: -4,
  adt: -3,
};
const ZONE = `(?:(${Object.keys(ZONE_HOURS).join("|")})? ?(?:([+-])(\\d\\d?):?(\\d\\d)?)?|mt)`;
const TIME = new RegExp(
  `^(\\d\\d?)(?:(?:[:.]| ?h ?)(\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?)? ?(?:([ap])\\.? ?m\\.?)? ?${ZONE}$`,
);
/** What parts a date from its time. The group is the date's last digit, before a T. */
const TIME_START = /(?:,? (?:at |- )?|(\d)[t_])(?=\d\d?(?::\d\d| ?h ?\d\d|\.\d\d\b| ?[ap]\.? ?m))/;
const WEEKDAY = /^((mon|tue|wed|thu|fri|sat|sun)[a-z]*|(lun|mar|mercre|jeu|vendre|same)di|dimanche)\.?,? /;

/** Spreadsheets count days from December 30, 1899. @param {number} serial */
export const unixDayOfSerial = (serial) => serial - 25569;

/** What marks the second run of the repeated autumn hour, as in 01:00* or 2X. Order tells the runs apart. */
export const REPEAT_MARK =
  /(?: ?\*+| ?\(?\b(?:dst|std|repeat(?:ed)?|1st|2nd|first|second)\)?| ?\([12ab]\)|[abx])$/i;

/** January is 1, and 0 is no month. @param {string} name In lower case. */
const monthNumber = (name) => MONTHS.findIndex((pattern) => pattern.test(name)) + 1;

/** @param {string} text @returns {Time | null} */
export function parseTime(text) {
  const plain = text.toLowerCase().replace(/ \((\w{3})\)$/, " $1");
  const match = TIME.exec(plain) ?? TIME.exec(plain.replace(REPEAT_MARK, ""));
  if (!match) return null;
  const [, hour, minute, second = "0", half, zone, sign, zoneHours, zoneMinutes = "0"] = match;
  if (minute === undefined && !half) return null;
  if (Number(minute) > 59 || Number(second) > 59 || (half && Number(hour) > 12)) return null;
  const hours = half ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour);
  const seconds = hours * HOUR + (Number(minute ?? 0) + Math.round(Number(second) / MINUTE)) * MINUTE;
  if (seconds > DAY) return null;
  if (sign)
    return {
      seconds,
      offset: Number(`${sign}1`) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE),
    };
  return { seconds, offset: zone ? ZONE_HOURS[zone] * HOUR : null };
}

/** @param {string} year @param {string | number} month @param {string} day */
function dayNumber(year, month, day) {
  if (!/^(\d\d|19\d\d|20\d\d)$/.test(year) || day.length > 2) return undefined;
  const fullYear = year.length === 4 ? Number(year) : Number(year) + (Number(year) < 70 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, Number(month) - 1, Number(day)));
  const real = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return real ? date.getTime() / 1000 / DAY : undefined;
}

/** @param {number | undefined} day */
const inAnyOrder = (day) => ({ dmy: day, mdy: day, ymd: day });

/** @param {string} text @returns {Omit<WrittenDate, "time"> | null} */
function parseDay(text) {
  if (!/\d/.test(text) || /^\d+\.?\d*$/.test(text)) return null;
  if (!/^[\p{L}\d][\p{L}\d\s,./'-]{4,28}$/u.test(text)) return null;
  const parts = text.replace(/(\d)(?:st|nd|rd|th|er)\b/, "$1").match(/\d+|\p{L}+/gu) ?? [];
  const [name, ...otherWords] = parts.filter((part) => !/\d/.test(part));
  const numbers = parts.filter((part) => /\d/.test(part));
  const [a, b, c] = numbers;
  const wholeMonth = parts.length === 2;
  /** @type {WrittenDate["days"]} */
  let days;
  if (otherWords.length || (!wholeMonth && parts.length !== 3)) return null;
  if (name) {
    const month = monthNumber(name);
    if (wholeMonth) days = inAnyOrder(dayNumber(a, month, "1"));
    else days = inAnyOrder(a.length === 4 ? dayNumber(a, month, b) : dayNumber(b, month, a));
  } else if (wholeMonth) {
    if (!/^(\d{4}[-/]\d\d?|\d\d?[-/]\d{4})$/.test(text)) return null;
    days = inAnyOrder(a.length === 4 ? dayNumber(a, b, "1") : dayNumber(b, a, "1"));
  } else if (text.includes(",")) return null;
  else if (a.length === 4) days = inAnyOrder(dayNumber(a, b, c));
  else days = { dmy: dayNumber(c, b, a), mdy: dayNumber(c, a, b), ymd: dayNumber(a, b, c) };
  return Object.values(days).some((day) => day !== undefined) ? { days, wholeMonth } : null;
}

/** @param {number} seconds Since 1970. @param {number | null} offset @returns {WrittenDate} */
function fromSeconds(seconds, offset) {
  const rounded = Math.round(seconds / MINUTE) * MINUTE;
  return {
    days: inAnyOrder(Math.floor(rounded / DAY)),
    wholeMonth: false,
    time: { seconds: rounded % DAY, offset },
  };
}

/** Unix time, a spreadsheet's day count, or digits run together. @param {string} text */
function parseBareNumber(text) {
  if (/^[3-5]\d{4}([.,]\d+)?$/.test(text))
    return fromSeconds(unixDayOfSerial(Number(text.replace(",", "."))) * DAY, null);
  if (/^1\d{9}(\d{3})?$/.test(text)) return fromSeconds(Number(text.slice(0, 10)), 0);
  const month = /^((?:19|20)\d\d)[m.]?(0[1-9]|1[0-2])$/i.exec(text);
  if (month) return parseDate(`${month[1]}-${month[2]}`);
  const packed = /^(\d{4})(\d\d)(\d\d)(?:[t ]?(\d\d):?(\d\d)(?::?\d\d)?(z?))?$/i.exec(text);
  if (!packed) return null;
  const [, year, ofYear, day, hour, minute, zone] = packed;
  return parseDate(`${year}-${ofYear}-${day}${hour ? ` ${hour}:${minute}${zone}` : ""}`);
}

/** Interval files repeat each date many times in a row. */
let lastDay = { text: "", parsed: parseDay("") };

/**
 * @param {string} text
 * @param {boolean} [bareNumbers] Whether the heading says that a plain number is a date.
 * @returns {WrittenDate | null}
 */
export function parseDate(text, bareNumbers = false) {
  const bare = bareNumbers && parseBareNumber(text);
  if (bare) return bare;
  const [dayText, timeText] = dayAndTime(text);
  if (dayText !== lastDay.text) lastDay = { text: dayText, parsed: parseDay(dayText) };
  if (!lastDay.parsed) return null;
  const time = timeText ? parseTime(timeText) : null;
  return timeText && !time
    ? null
    : { days: lastDay.parsed.days, wholeMonth: lastDay.parsed.wholeMonth, time };
}

/** @param {string} text */
function dayAndTime(text) {
  const plain = text.toLowerCase().replace(WEEKDAY, "");
  const boundary = TIME_START.exec(plain);
  if (!boundary) return [plain, ""];
  return [
    plain.slice(0, boundary.index) + (boundary[1] ?? ""),
    plain.slice(boundary.index + boundary[0].length),
  ];
}

/**
 * A date that may lack its year: "January", "Jan 15", "15-Jan" or "1/15". The number may be a day or a year.
 * @param {string} text
 * @returns {{month: number, number: number | null, named: boolean, numberFirst?: boolean, time: string} | null} Unless `named`, the
 *   month and the number may be the other way round.
 */
export function parseShortDate(text) {
  if (text.length > 40) return null;
  const [dayText, time] = dayAndTime(text);
  if (time && !parseTime(time)) return null;
  const numeric = /^(\d\d?)[/-](\d\d?)$/.exec(dayText);
  if (numeric) return { month: Number(numeric[1]), number: Number(numeric[2]), named: false, time };
  const match = /^(?:(\d\d?)(?:st|nd|rd|th|er)?[ /-]?)?(\p{L}+)\.?(?:[ /-]?(\d\d?)(?:st|nd|rd|th)?)?$/u.exec(
    dayText,
  );
  const month = match ? monthNumber(match[2]) : 0;
  if (!match || !month || (match[1] && match[3])) return null;
  const number = match[1] ?? match[3];
  return { month, number: number ? Number(number) : null, named: true, numberFirst: Boolean(match[1]), time };
}

/** Gives the first end of "Dec 5 - Jan 4, 2026" its year. @param {string} start @param {string} end */
function withYearOf(start, end) {
  const short = parseShortDate(start);
  const endDate = /\d{4}/.test(end) ? parseDate(end) : null;
  if (!short?.named || !endDate || endDate.days.ymd === undefined) return start;
  if (endDate.wholeMonth && short.number) return start;
  const { year, month } = calendarOf(endDate.days.ymd);
  const startYear = short.month > month + 1 ? year - 1 : year;
  return `${startYear}-${short.month}${short.number ? `-${short.number}` : ""} ${short.time}`.trim();
}

/** The two ends of "Jan 5 to Feb 4, 2026", "Jan 1-31, 2026" or "00:00-00:15". @param {string} text */
export function splitRange(text) {
  if (text.length > 80 || !/[-–—/]|q[1-4]| (to|thru|through|au) /i.test(text)) return null;
  const [, yearBefore, quarter, yearAfter] = /^(?:(\d{4})[ -]?)?q([1-4])(?:[ -]?(\d{4}))?$/i.exec(text) ?? [];
  if (yearBefore ?? yearAfter)
    return [2, 0].map((back) => `${yearBefore ?? yearAfter}-${Number(quarter) * 3 - back}`);
  const spaced = text
    .replace(/^(from|du) /i, "")
    .replace(/^(\p{L}{3,}) ?[-/] ?(\p{L}{3,}(?:,? \d{4})?)$/u, "$1 - $2")
    .replace(/^(\d{4}-\d\d-\d\d[^/]*)\/(\d{4}-)/, "$1 - $2")
    .replace(/^(\p{L}+\.?) (\d\d?) ?[-–] ?(\d\d?(?:,? \d{4})?)$/u, "$1 $2 - $1 $3")
    .replace(/^(\d\d?) ?[-–] ?(\d\d?) (\p{L}+\.?)(,? \d{4})?$/u, "$1 $3 - $2 $3$4")
    .replace(/^([^-]*[:/ ][^-]*[^- ])-([^- ][^-]*[:/ ][^-]*)$/, "$1 - $2");
  const ends = spaced.split(/ (?:to|thru|through|au|-) | ?[–—] ?/i);
  if (ends.length !== 2) return null;
  if (ends.every(parseTime)) return ends;
  // In "2026-01-05 10:00 - 10:15" the date serves both ends.
  const [day, time] = dayAndTime(ends[0]);
  if (time && parseTime(ends[1]) && parseDate(ends[0]) && !/^\S+T/.test(text))
    return [ends[0], `${day} ${ends[1]}`];
  if (!ends.every((end) => parseDate(end) || parseShortDate(end))) return null;
  return [withYearOf(ends[0], ends[1]), ends[1]];
}

/** Whether a cell is a date or a range of dates, with or without a year. @param {string} cell */
export function isDateLike(cell) {
  if (parseDate(cell) || parseShortDate(cell)) return true;
  const ends = splitRange(cell);
  return Boolean(ends && !parseTime(ends[0]));
}
