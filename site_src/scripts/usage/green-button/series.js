/** Turns Green Button feeds into one series for each meter and channel. */

import { DAY, HOUR, grainOf, instantsShowing, isoTime, midnight, offsetAt, wallAt } from "../calendar.js";
import { parseAmount, signedDecimal } from "../exact.js";
import { UsageError, counted, quoted } from "../interview.js";
import { checkLimit } from "../limits.js";
import { groupBy, median } from "../lists.js";
import { cluesIn } from "../meaning/wording.js";
import { PREVIEW_ROWS } from "../table/series.js";
import { ESTIMATED, NEVER_MEASURED, meaningOf } from "./codes.js";
import { ownerAmong, parseEntries, wholeNumber } from "./entries.js";

/** @import { Interview } from "../interview.js" */
/** @import { Clock, Preview, Reading, Series } from "../types.js" */
/** @import { Entry, Fields } from "./entries.js" */

/** @typedef {Reading & {quality: string}} Graded */
/** @typedef {ReturnType<typeof meaningOf> & {point: Entry | undefined, readings: Graded[]}} Stream */

/** @param {Fields} fields @param {Fields | undefined} scale Has the multiplier. */
function valueOf(fields, scale) {
  const power = scale ? wholeNumber(scale, "powerOfTenMultiplier", "0") : 0;
  if (Math.abs(power) > 12)
    throw new UsageError(`The powerOfTenMultiplier ${power} is not a valid one.`, scale);
  const value = parseAmount(fields.text.value, power);
  if (value === null) throw new UsageError(`The value ${quoted(fields.text.value)} is not a number.`, fields);
  return value;
}

/** A reading with no time of its own follows the one before, from the start of its block. @param {Entry} block @param {Fields | undefined} type @param {boolean} isRegister */
function readingsIn(block, type, isRegister) {
  let next = block.fields.text.start;
  return block.readings.flatMap((fields) => {
    const start = wholeNumber(fields, "start", next);
    const seconds = wholeNumber(
      fields,
      "duration",
      type?.text.intervalLength ?? (isRegister ? "0" : undefined),
    );
    if (seconds < (isRegister ? 0 : 1))
      throw new UsageError("This reading's duration is not above zero.", fields);
    next = String(start + seconds);
    // Only the ReadingType's multiplier is part of the standard.
    const quality = fields.text.quality ?? type?.text.defaultQuality ?? "";
    return fields.text.value === undefined
      ? []
      : { start, end: start + seconds, value: valueOf(fields, type), where: fields, quality };
  });
}

/** @param {Entry[]} entries @param {Interview} interview @returns {Stream[]} */
function streamsIn(entries, interview) {
  const [points, meterReadings, types] = ["UsagePoint", "MeterReading", "ReadingType"].map((kind) =>
    entries.filter((entry) => entry.kind === kind),
  );
  const [pointOf, meterReadingOf, typeOf] = [points, meterReadings, types].map(ownerAmong);
  const streams = entries
    .filter(({ readings }) => readings.length)
    .flatMap((block) => {
      const parent = meterReadingOf(block) ?? block;
      const [type, point] = [typeOf(parent)?.fields, pointOf(parent)];
      if (!type && types.length)
        throw new UsageError(
          "No link says which ReadingType gives the unit of these readings.",
          block.fields,
        );
      const meaning = (/** @type {Record<string, string>} */ own) =>
        meaningOf({ ...type?.text, ...own }, parent === block ? "" : parent.title, point?.fields.text.kind);
      const readings = readingsIn(block, type, meaning({}).isRegister);
      interview.noteLeftOut(
        block.readings.filter(({ text }) => text.value === undefined),
        "with no value",
      );
      // A reading may carry its own band or tier. That divides the channel only if two cover one time.
      const isDivided = new Set(readings.map(({ start }) => start)).size < readings.length - HOUR / 900;
      const partOf = (/** @type {Graded} */ { where }) => {
        const { tou, consumptionTier } = /** @type {Fields} */ (where).text;
        return JSON.stringify(
          isDivided || readings[0].end - readings[0].start >= DAY - HOUR ? { tou, consumptionTier } : {},
        );
      };
      return Array.from(groupBy(readings, partOf), ([part, own]) => ({
        ...meaning(JSON.parse(part)),
        point,
        readings: own,
      }));
    });
  if (streams.some(({ clues, unit }) => !clues.against && !["kW", "kVA"].includes(unit?.base ?? "")))
    return streams;

  // With no readings of energy, each bill's summary gives its period's use.
  const summaries = entries.flatMap((entry) => {
    const period = entry.groups.get("billingPeriod");
    const use =
      entry.groups.get("overallConsumptionLastPeriod") ??
      entry.groups.get("currentBillingPeriodOverAllConsumption");
    if (!period || use?.text.value === undefined) return [];
    const [point, start] = [pointOf(entry), wholeNumber(period, "start")];
    const reading = {
      start,
      end: start + wholeNumber(period, "duration"),
      value: valueOf(use, use),
      where: use,
      quality: entry.fields.text.qualityOfReading ?? "",
    };
    return {
      ...meaningOf(
        { commodity: entry.fields.text.commodity, uom: use.text.uom },
        "Billed use",
        point?.fields.text.kind,
      ),
      point,
      readings: [reading],
    };
  });
  return [...streams, ...summaries];
}

/** Some files give both runs of the autumn hour the same start, and leave the hour beside it empty. @param {Graded[]} readings @param {Clock} clock */
function partAutumnHour(readings, clock) {
  const taken = new Set(readings.map(({ start }) => start));
  /** @type {Map<number, Graded>} */
  const seen = new Map();
  for (const reading of readings) {
    const { start } = reading;
    const twin = seen.get(start);
    seen.set(start, reading);
    // The change comes at another instant in each zone.
    const nearChange =
      twin &&
      [-4, -3, -2, -1, 0, 1, 2].some(
        (hours) => instantsShowing(clock, wallAt(clock, start - hours * HOUR)).length > 1,
      );
    const shift = nearChange ? [HOUR, -HOUR].find((seconds) => !taken.has(start + seconds)) : undefined;
    if (!twin || !shift) continue;
    const moved = shift > 0 ? reading : twin;
    Object.assign(moved, { start: start + shift, end: moved.end + shift });
    taken.add(start + shift);
  }
}

/** Days that start at another zone's midnight, or at UTC's, are still those days. @param {Graded[]} readings @param {Clock} clock */
function onAlbertaDays(readings, clock) {
  const nearestMidnight = (/** @type {number} */ at) => midnight(clock, Math.round(wallAt(clock, at) / DAY));
  for (const reading of readings) {
    const days =
      reading.end > reading.start ? Math.max(1, Math.round((reading.end - reading.start) / DAY)) : 0;
    reading.start = nearestMidnight(reading.start);
    reading.end = nearestMidnight(reading.start + days * DAY);
  }
}

/** @param {Graded[]} readings */
function usualLength(readings) {
  const starts = readings.map(({ start }) => start).sort((a, b) => a - b);
  return (
    median(readings.map(({ start, end }) => end - start)) ||
    median(starts.slice(1).map((start, at) => start - starts[at])) ||
    DAY
  );
}

/** @param {Stream[]} alike @param {string} meter @param {Preview} preview @param {Clock} clock @param {Interview} interview @returns {Series} */
function seriesOf(alike, meter, preview, clock, interview) {
  const [{ name, unit, clues, isRegister }] = alike;
  const all = alike.flatMap((stream) => stream.readings);
  const seconds = usualLength(all);
  const grain = grainOf(seconds);
  if (grain === "interval") partAutumnHour(all, clock);
  else onAlbertaDays(all, clock);
  const measured = all
    .filter(({ quality }) => !NEVER_MEASURED.test(quality))
    .sort((a, b) => a.start - b.start);
  const readings = measured.length ? measured : all;
  preview.columns.push({ heading: meter ? `${name}, ${meter}` : name, role: "Not used", used: false });
  const outside = readings.find(({ start }) => !(Math.abs(start) < 2 ** 33));
  if (outside)
    throw new UsageError(
      `This reading is dated outside ${clock.first_year} to ${clock.last_year}.`,
      outside.where,
    );
  return {
    name,
    heading: name,
    meter,
    preview,
    previewAt: preview.columns.length - 1,
    clues: measured.length ? clues : { ...clues, against: "a forecast" },
    context: cluesIn(""),
    statedForm: isRegister ? "dial" : "amount",
    unit,
    titleUnit: null,
    isForPeriods: true,
    grain,
    seconds,
    times: readings.map(({ start }) => wallAt(clock, start)),
    figures: readings.map(({ value }) => Number(signedDecimal(value))),
    read(asDial) {
      const estimates = readings.filter(({ quality }) => ESTIMATED.test(quality)).length;
      if (estimates)
        interview.note(
          `The total includes ${counted(estimates, "reading")} that the file marks as estimated, not measured.`,
        );
      if (readings.length < all.length)
        interview.note(
          `Left out ${counted(all.length - readings.length, "reading")} that the file marks as forecast.`,
        );
      const empty = !asDial && readings.find(({ start, end }) => start === end);
      if (empty) throw new UsageError("This reading's duration is not above zero.", empty.where);
      return {
        grain,
        fixedOffset: null,
        readings: asDial ? readings.map((reading) => ({ ...reading, start: reading.end })) : readings,
      };
    },
  };
}

/** @param {Entry[]} entries @param {Series[]} found @param {Clock} clock @param {Interview} interview */
function noteOtherZone(entries, found, clock, interview) {
  const offset = Number(entries.find(({ kind }) => kind === "LocalTimeParameters")?.fields.text.tzOffset);
  const timed = found.find(({ grain }) => grain === "interval");
  if (
    !timed ||
    !Number.isFinite(offset) ||
    [clock.offsets[0][1], offsetAt(clock, timed.times[0])].includes(offset)
  )
    return;
  interview.note(
    `The file comes from another time zone (UTC${offset < 0 ? "−" : "+"}${Math.abs(offset) / HOUR}). Its times were moved to Alberta's clock.`,
  );
}

/** @param {{name: string, text: string}[]} feeds @param {Preview[]} previews @param {Clock} clock @param {Interview} interview */
export function greenButtonSeries(feeds, previews, clock, interview) {
  const useful = feeds.filter(({ text }) => /[<:](IntervalReading|billingPeriod)\b/.test(text));
  const parsed = useful.map(({ name, text }) => parseEntries(text, name));
  const streams = parsed.flatMap((entries) => streamsIn(entries, interview));
  if (!streams.length) return [];
  const identity = (/** @type {Stream} */ { point }) => `${point?.links.self} ${point?.title}`;
  const meters = [...groupBy(streams, identity).values()];
  /** @type {Preview} */
  const preview = {
    name: useful
      .map(({ name }) => name)
      .slice(0, 3)
      .join(", "),
    columns: [{ heading: "Start", role: "Alberta's clock", used: true }],
    rows: [],
    count: 0,
  };
  const found = meters.flatMap((own, index) => {
    const meter = meters.length > 1 ? `${index + 1}. ${own[0].point?.title || "Meter"}` : "";
    // Each bill or download may have a block of its own. A block of one short day must not part from the rest.
    const channels = groupBy(own, ({ name, clues, readings }) => {
      const seconds = readings[0].end - readings[0].start;
      return [
        name,
        clues.against,
        clues.average,
        grainOf(seconds) === "interval" ? seconds : grainOf(seconds),
      ].join();
    });
    checkLimit("columns or channels of figures", preview.columns.length + channels.size);
    return Array.from(channels.values(), (alike) => seriesOf(alike, meter, preview, clock, interview));
  });
  const times = [...new Set(found.flatMap((series) => series.times))].sort((a, b) => a - b);
  const isTimed = found.some(({ grain }) => grain === "interval");
  preview.count = times.length;
  preview.rows = times
    .slice(0, PREVIEW_ROWS)
    .map((time) => [
      isoTime(time).slice(0, isTimed ? 16 : 10),
      ...found.map((series) => String(series.figures[series.times.indexOf(time)] ?? "")),
    ]);
  previews.push(preview);
  noteOtherZone(parsed.flat(), found, clock, interview);
  return found;
}
