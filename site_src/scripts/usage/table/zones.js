/** The clock that a table's times are on. */

import { DAY, HOUR, MINUTE, zoneOf } from "../calendar.js";
import { ZONE_HOURS } from "../dates.js";

/** @import { Zone } from "../calendar.js" */
/** @import { Clock } from "../types.js" */

/** A clock goes by one of these ids, by a fixed offset such as "UTC-5", or by a place such as "America/Toronto". */
export const CLOCKS = [
  ["alberta", "Alberta's clock"],
  ["standard", "Mountain Standard Time all year"],
  ["written", "Local time, with every day made 24 hours long"],
  ["utc", "UTC"],
  ["America/Vancouver", "Pacific time"],
  ["America/Winnipeg", "Central time"],
  ["America/Toronto", "Eastern time"],
  ["America/Halifax", "Atlantic time"],
];
const ALBERTA_ZONES = ["America/Edmonton", "Canada/Mountain"];
const REGIONS = {
  mountain: "alberta",
  pacific: "America/Vancouver",
  central: "America/Winnipeg",
  eastern: "America/Toronto",
  atlantic: "America/Halifax",
};
const WEEK = 7 * DAY;

/** @param {string} place */
function formatterFor(place) {
  try {
    return new Intl.DateTimeFormat("en-US", { timeZone: place, timeZoneName: "longOffset" });
  } catch {
    return null;
  }
}

/** Seconds ahead of UTC in text such as "UTC-7", "-07:00" or "MDT". @param {string} text */
export function offsetIn(text) {
  const match = /^(?:utc|gmt)? ?([+−-])(\d\d?)(?::?(\d\d))?$/i.exec(text);
  if (match) return (match[1] === "+" ? 1 : -1) * (Number(match[2]) * HOUR + Number(match[3] ?? 0) * MINUTE);
  return Object.hasOwn(ZONE_HOURS, text.toLowerCase()) ? ZONE_HOURS[text.toLowerCase()] * HOUR : null;
}

/** The clock that a heading or a note names. @param {string} text @returns {string | null} */
export function clockIn(text) {
  if (
    !/\/|time|zone|utc|gmt|zulu|mountain|pacific|central|eastern|atlantic|(\b|_)[pmcea][sdp]?t(\b|_)/i.test(
      text,
    )
  )
    return null;
  const place = /\b(?:America|Canada|US|Europe|Asia|Australia|Pacific|Atlantic|Africa)\/[A-Z]\w+/.exec(
    text,
  )?.[0];
  if (place && formatterFor(place)) return ALBERTA_ZONES.includes(place) ? "alberta" : place;
  const plain = text
    .toLowerCase()
    .replaceAll("_", " ")
    .replace(/(start|end|date|time|stamp)(?=utc|gmt)|(utc|gmt)(?=[a-z])/g, "$& ")
    .replace(/\bnot (in )?local\b/, "");
  const letters = new Set(plain.match(/\b[pmcea][sd]t\b/g));
  const region = Object.entries(REGIONS).find(([name]) => {
    const abbreviations = `\\b${name[0]}st ?/ ?${name[0]}dt\\b|\\(${name[0]}p?t\\)|^${name[0]}p?t$`;
    return new RegExp(
      `\\b${name}( (prevailing|local))? time|(^|zone:? |\\()${name}(\\)|$)|${abbreviations}`,
    ).test(plain);
  });
  if (region) return region[1];
  const [, initial, season] =
    /\b([pmcea])(?:acific|ountain|entral|astern|tlantic) ([sd])(?:tandard|aylight) time/.exec(plain) ?? [];
  // "Est" is more often an estimate.
  const abbreviation = initial
    ? `${initial}${season}t`
    : [...letters].find((found) => found !== "est" || /\bEST\b/.test(text));
  const universal = /\b(?:utc|gmt|zulu|universal time)\b ?([+−-]\d\d?(?::?\d\d)?)?/.exec(plain);
  if (/\blocal\b/.test(plain) && !abbreviation && !universal?.[1]) return null;
  const offset = abbreviation ? offsetIn(abbreviation) : universal ? offsetIn(universal[1] ?? "utc") : null;
  if (offset === null) return /\bstandard time\b/.test(plain) ? "standard" : null;
  if (offset === ZONE_HOURS.mst * HOUR) return "standard";
  return offset
    ? `UTC${offset > 0 ? "+" : "-"}${new Date(Math.abs(offset) * 1000).toISOString().slice(11, 16)}`
    : "utc";
}

/** Another place's clock changes, from the browser. @param {Intl.DateTimeFormat} formatter @param {number} from @param {number} to */
function changesBetween(formatter, from, to) {
  const offsetAt = (/** @type {number} */ instant) =>
    offsetIn(formatter.format(instant * 1000).replace(/.*GMT/, "GMT")) ?? 0;
  const offsets = [[from, offsetAt(from)]];
  for (let week = from - (from % HOUR); week < to; week += WEEK) {
    const current = offsets[offsets.length - 1][1];
    if (offsetAt(week + WEEK) === current) continue;
    let change = week;
    while (offsetAt(change) === current) change += HOUR / 2;
    offsets.push([change, offsetAt(change)]);
  }
  return { offsets };
}

/** @param {string} id @param {Clock} clock @param {number[]} walls Sorted. @returns {Zone} */
export function zoneNamed(id, clock, walls) {
  if (id === "alberta") return clock;
  const formatter = id.includes("/") && formatterFor(id);
  if (formatter) return changesBetween(formatter, walls[0] - DAY, walls[walls.length - 1] + DAY);
  return zoneOf(clock, offsetIn(id) ?? clock.offsets[0][1]);
}
