/** Green Button (ESPI) XML: an Atom feed whose links tie readings to their unit and meter. */

import { SaxesParser } from "../../vendor/saxes.js";
import { DAY, HOUR, grainOf, midnight, offsetAt, wallAt } from "./calendar.js";
import { parseAmount } from "./exact.js";
import { UsageError, counted, quoted } from "./interview.js";
import { groupBy, median } from "./lists.js";
import { UNITS } from "./units.js";

/** @import { Clock, Role, Series } from "./types.js" */
/** @import { Interview } from "./interview.js" */

/** @typedef {{line: number, text: Record<string, string>}} Fields The text of an element's descendants. */

/**
 * @typedef {object} Entry
 * @property {string} kind
 * @property {string} title
 * @property {Record<string, string[]>} links By relation.
 * @property {Fields} fields
 * @property {Fields[]} readings
 */

const KINDS = new Set(["UsagePoint", "MeterReading", "ReadingType", "IntervalBlock", "LocalTimeParameters"]);
/** @type {Record<string, string>} */
const UNIT_CODES = { 31: "J", 38: "W", 42: "m³", 61: "VA", 71: "VAh", 72: "Wh", 166: "m³", 167: "m³" };
/** @type {Record<string, string>} */
const FOREIGN_UNIT_CODES = {
  119: "cubic feet",
  120: "cubic feet",
  128: "US gallons",
  132: "BTU",
  134: "litres",
  169: "therms",
};
/** @type {Record<string, Role>} */
const FLOW_CODES = { 0: "use", 1: "use", 4: "net", 19: "export" };
const ELECTRICITY_AND_GAS = ["0", "1", "2", "7"];
const ELECTRIC_AND_GAS_SERVICE = ["0", "1"];
const REGISTER_CODES = ["1", "2", "3", "9"];

/** @param {string} xml */
function parseEntries(xml) {
  const blank = xml.slice(0, xml.indexOf("<")).split("\n").length - 1;
  const parser = new SaxesParser();
  /** @returns {Fields} */
  const newFields = () => ({ line: parser.line + blank, text: Object.create(null) });
  /** @returns {Entry} */
  const newEntry = () => ({
    kind: "",
    title: "",
    links: Object.create(null),
    fields: newFields(),
    readings: [],
  });
  const entries = [newEntry()];
  let entry = entries[0];
  let fields = entry.fields;
  let text = "";
  // Prefixes vary and are sometimes undeclared, so only local names count.
  const local = (/** @type {string} */ name) => name.slice(name.indexOf(":") + 1);

  parser.on("opentag", (tag) => {
    const name = local(tag.name);
    text = "";
    if (name === "entry") {
      entries.push((entry = newEntry()));
      fields = entry.fields;
    } else if (name === "link") {
      (entry.links[String(tag.attributes.rel)] ??= []).push(
        String(tag.attributes.href).trim().replace(/\/$/, ""),
      );
    } else if (name === "IntervalReading") entry.readings.push((fields = newFields()));
    else if (KINDS.has(name)) entry.kind ||= name;
  });
  parser.on("text", (piece) => void (text += piece));
  parser.on("cdata", (piece) => void (text += piece));
  parser.on("closetag", (tag) => {
    const name = local(tag.name);
    if (name === "title") entry.title ||= text.trim();
    else if (name === "IntervalReading") fields = entry.fields;
    else if (text.trim()) fields.text[name] ??= text.trim();
    text = "";
  });
  parser.on("error", (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, "");
    throw new UsageError(
      `The XML is damaged or cut short (${cause}). Download it again.`,
      parser.line + blank,
    );
  });
  parser.write(xml.trimStart()).close();
  return entries;
}

/** Whether a link joins them, in either direction, or one's address lies under the other's.
 * @param {Entry} a @param {Entry} b
 */
function linked(a, b) {
  return [
    [a, b],
    [b, a],
  ].some(([from, to]) => {
    const [self, up] = [to.links.self?.[0], to.links.up?.[0]];
    const { related = [], self: [address] = [] } = from.links;
    return (
      related.includes(self) ||
      (to.kind !== "ReadingType" && related.includes(up)) ||
      self?.startsWith(`${address}/`)
    );
  });
}

/** @param {Entry | undefined} entry @param {Entry[]} candidates */
function owner(entry, candidates) {
  if (candidates.length === 1) return candidates[0];
  return entry && candidates.find((candidate) => linked(entry, candidate));
}

/** @param {Fields} fields @param {string} name @param {string} [fallback] */
function wholeNumber({ line, text }, name, fallback) {
  const written = text[name] ?? fallback;
  if (written === undefined) throw new UsageError(`This reading has no ${name}.`, line);
  if (!/^[+-]?\d+(\.0*)?$/.test(written))
    throw new UsageError(`The ${name} ${quoted(written)} is not a whole number.`, line);
  return Number(written);
}

/** @param {Fields[]} elements @param {Fields | undefined} type @param {Clock} clock @param {Interview} interview */
function readingsOf(elements, type, clock, interview) {
  // Only the ReadingType's multiplier is part of the standard.
  const power = type ? wholeNumber(type, "powerOfTenMultiplier", "0") : 0;
  if (Math.abs(power) > 12)
    throw new UsageError(`The powerOfTenMultiplier ${power} is not a valid one.`, type?.line);
  const filled = elements.filter(({ text }) => text.value !== undefined);
  if (filled.length < elements.length) {
    interview.warn(`Left out ${counted(elements.length - filled.length, "reading")} with no value.`);
  }
  const readings = filled.map((fields) => {
    const { line, text } = fields;
    const value = parseAmount(text.value, power);
    if (value === null) throw new UsageError(`The value ${quoted(text.value)} is not a number.`, line);
    const start = wholeNumber(fields, "start");
    const seconds = wholeNumber(fields, "duration", type?.text.intervalLength);
    if (seconds <= 0) throw new UsageError("This reading's duration is not above zero.", line);
    return { start, end: start + seconds, value, line };
  });
  const grain = grainOf(median(readings.map(({ start, end }) => end - start)));
  if (grain !== "interval") {
    // Days that start at another zone's midnight, or at UTC's, are still those days.
    const nearestMidnight = (/** @type {number} */ at) =>
      midnight(clock, Math.round(wallAt(clock, at) / DAY));
    for (const reading of readings) {
      const days = Math.max(1, Math.round((reading.end - reading.start) / DAY));
      reading.start = nearestMidnight(reading.start);
      reading.end = nearestMidnight(reading.start + days * DAY);
    }
  }
  return { grain, readings };
}

/** Why a channel is of no use for a bill, or "". @param {Entry | undefined} type @param {Entry | undefined} point */
function unusable(type, point) {
  const { uom, commodity = "0", flowDirection = "1" } = type?.fields.text ?? {};
  if (
    !ELECTRICITY_AND_GAS.includes(commodity) ||
    !ELECTRIC_AND_GAS_SERVICE.includes(point?.fields.text.kind ?? "0")
  ) {
    return "for something other than electricity or natural gas";
  }
  if (uom && !UNIT_CODES[uom]) return `in ${FOREIGN_UNIT_CODES[uom] ?? `unit code ${uom}`}`;
  return FLOW_CODES[flowDirection] ? "" : `with flow direction ${flowDirection}`;
}

/** @param {string} xml @param {Clock} clock @param {Interview} interview @returns {Series[]} */
export function readGreenButton(xml, clock, interview) {
  const entries = parseEntries(xml);
  const [points, meterReadings, types, zones] = [
    "UsagePoint",
    "MeterReading",
    "ReadingType",
    "LocalTimeParameters",
  ].map((kind) => entries.filter((entry) => entry.kind === kind));
  const blocks = entries.filter((entry) => entry.readings.length);
  /** @type {Series[]} */
  const found = [];
  let skipped = "";
  for (const [meterReading, own] of groupBy(blocks, (block) => owner(block, meterReadings))) {
    const type = owner(meterReading ?? own[0], types);
    const point = owner(meterReading ?? own[0], points);
    if (!type && types.length) {
      throw new UsageError(
        "No link says which ReadingType gives the unit of these readings.",
        own[0].fields.line,
      );
    }
    const reason = unusable(type, point);
    if (reason) {
      interview.warn(`Left out readings ${(skipped = reason)}.`);
      continue;
    }
    const { uom, flowDirection = "1", accumulationBehaviour } = type?.fields.text ?? {};
    const unit = UNITS[UNIT_CODES[uom]] ?? null;
    const title = meterReading?.title || "Readings";
    found.push({
      name: REGISTER_CODES.includes(accumulationBehaviour) ? `${title}, cumulative` : title,
      meter: point && points.length > 1 ? `${points.indexOf(point) + 1}. ${point.title || "Meter"}` : "",
      role: FLOW_CODES[flowDirection],
      unit,
      fixedOffset: null,
      asides: [],
      ...readingsOf(
        own.flatMap((block) => block.readings),
        type?.fields,
        clock,
        interview,
      ),
    });
  }
  if (!found.length && skipped)
    throw new UsageError(`The readings are ${skipped}. They must be in kWh, kW, kVA, GJ or m³.`);
  const fileOffset = Number(zones[0]?.fields.text.tzOffset);
  const timed = found.find((series) => series.grain === "interval" && series.readings.length);
  const alberta = [clock.offsets[0][1], timed && offsetAt(clock, timed.readings[0].start)];
  if (timed && Number.isFinite(fileOffset) && !alberta.includes(fileOffset)) {
    const zone = `UTC${fileOffset < 0 ? "−" : "+"}${Math.abs(fileOffset) / HOUR}`;
    interview.warn(
      `The file comes from another time zone (${zone}). Its times were moved to Alberta's clock.`,
    );
  }
  return found;
}
