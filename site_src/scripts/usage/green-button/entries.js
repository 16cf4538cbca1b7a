/** Green Button (ESPI) XML: an Atom feed whose links tie readings to their unit and meter. */

import { SaxesParser } from "../../../vendor/saxes.js";
import { UsageError, quoted } from "../interview.js";

/** @typedef {import("../types.js").Where & {text: Record<string, string>}} Fields The text of an element's descendants. */

/**
 * @typedef {object} Entry
 * @property {string} kind
 * @property {string} title
 * @property {Record<string, string[]>} links By relation.
 * @property {Fields} fields
 * @property {Fields[]} readings
 * @property {Map<string, Fields>} groups The parts of a billing summary, whose fields share names.
 */

const KINDS = new Set([
  "UsagePoint",
  "MeterReading",
  "ReadingType",
  "IntervalBlock",
  "LocalTimeParameters",
  "UsageSummary",
  "ElectricPowerUsageSummary",
]);
const GROUPS = new Set([
  "billingPeriod",
  "overallConsumptionLastPeriod",
  "currentBillingPeriodOverAllConsumption",
]);
const LONGEST_ADDRESS = 500;

/** @param {string} xml @param {string} source */
export function parseEntries(xml, source) {
  const blank = xml.slice(0, xml.indexOf("<")).split("\n").length - 1;
  const parser = new SaxesParser();
  /** @returns {Fields} */
  const newFields = () => ({ source, line: parser.line + blank, text: Object.create(null) });
  /** @returns {Entry} */
  const newEntry = () => ({
    kind: "",
    title: "",
    links: Object.create(null),
    fields: newFields(),
    readings: [],
    groups: new Map(),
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
    } else if (name === "IntervalBlock" && entry.kind) {
      // One entry may hold many blocks, each with its own start.
      entries.push((entry = { ...newEntry(), kind: name, links: entry.links }));
      fields = entry.fields;
    } else if (name === "IntervalReading") entry.readings.push((fields = newFields()));
    else if (GROUPS.has(name)) entry.groups.set(name, (fields = newFields()));
    else if (KINDS.has(name)) entry.kind ||= name;
  });
  parser.on("text", (piece) => void (text += piece));
  parser.on("cdata", (piece) => void (text += piece));
  parser.on("closetag", (tag) => {
    const name = local(tag.name);
    if (name === "title") entry.title ||= text.trim();
    else if (name === "IntervalReading" || GROUPS.has(name)) fields = entry.fields;
    else if (name === "quality") fields.text.quality = `${fields.text.quality ?? ""} ${text.trim()}`;
    else if (text.trim()) fields.text[name] ??= text.trim();
    text = "";
  });
  parser.on("error", (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, "");
    throw new UsageError(`The XML is damaged or cut short (${cause}). Download it again.`, newFields());
  });
  parser.write(xml.trimStart()).close();
  return entries;
}

/**
 * Finds which of some entries another belongs to: by a link either way, or by an address under its own.
 * @param {Entry[]} owners @returns {(entry: Entry) => Entry | undefined}
 */
export function ownerAmong(owners) {
  if (owners.length === 1) return () => owners[0];
  const byLink = (/** @type {string} */ relation) =>
    new Map(
      [...owners]
        .reverse()
        .flatMap((owner) => (owner.links[relation] ?? []).map((address) => [address, owner])),
    );
  const [bySelf, byRelated] = [byLink("self"), byLink("related")];
  return ({ links: { self: [self = ""] = [], up = [], related = [] } }) => {
    const parents = [...self.slice(0, LONGEST_ADDRESS).matchAll(/\//g)]
      .map(({ index }) => self.slice(0, index))
      .reverse();
    const named = [...related, ...parents].map((address) => bySelf.get(address));
    return [...named, ...[self, ...up].map((address) => byRelated.get(address))].find(Boolean);
  };
}

/** @param {Fields} fields @param {string} name @param {string} [fallback] */
export function wholeNumber(fields, name, fallback) {
  const written = fields.text[name] ?? fallback;
  if (written === undefined) throw new UsageError(`This reading has no ${name}.`, fields);
  if (!/^[+-]?\d+(\.0*)?$/.test(written))
    throw new UsageError(`The ${name} ${quoted(written)} is not a whole number.`, fields);
  return Number(written);
}
