/** Builds usage files for the tests, and a clock from the rules rather than from the generator. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { billingPeriods } from "../../site_src/scripts/usage/periods.js";
import { readUsage, readUsageFiles } from "../../site_src/scripts/usage/read.js";

export const unix = (time) => Date.parse(time) / 1000;

function sunday(year, month, nth, utcHour) {
  const first = 1 + ((7 - new Date(Date.UTC(year, month - 1, 1)).getUTCDay()) % 7);
  return Date.UTC(year, month - 1, first + 7 * (nth - 1), utcHour) / 1000;
}

const offsets = [[unix("1990-01-01T00:00Z"), -25200]];
for (let year = 2007; year <= 2026; year++) {
  offsets.push([sunday(year, 3, 2, 9), -21600]);
  if (year < 2026) offsets.push([sunday(year, 11, 1, 8), -25200]);
}

export const clock = {
  first_year: 1990,
  last_year: 2050,
  offsets,
  holidays: { "2024-02-19": "Family Day", "2024-07-01": "Canada Day" },
  holiday_list: { name: "Test holidays", version: "1" },
};

export const onPeak = { start: "08:00", end: "21:00", weekdays: [1, 2, 3, 4, 5], except_holidays: true };

export const read = (content, answers) =>
  readUsage(typeof content === "string" ? strToU8(content) : content, { clock, answers, name: "use.csv" });

/** Files by name. */
export const readTogether = (files, answers) =>
  readUsageFiles(
    Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) })),
    { clock, answers },
  );

/**
 * Reads a file, or several by name, and checks that it asks just the questions that `answers` answers,
 * with no total shown meanwhile. Returns what the summary says, as plain text.
 */
export async function outcome(content, answers = {}) {
  const given = {};
  for (;;) {
    const result = await (content.constructor === Object ? readTogether : read)(content, given);
    if (result.status === "error") return { error: result.message };
    if (result.status === "questions") {
      const [{ id, text }] = result.questions;
      assert.ok(id in answers && !(id in given), `It asked for ${id}: ${text}`);
      if (id !== "gj_per_m3") assert.equal(result.total, null);
      given[id] = answers[id];
      continue;
    }
    assert.deepEqual(given, answers, "It did not ask");
    const { total, from, to, exported, onPeak, contract, gaps, warnings } = result.summary;
    const periods = billingPeriods(result.usage, { clock });
    const peak = (name) => periods.map(({ inputs }) => inputs[name] ?? "none").join(" ");
    return {
      total: total && `${total.value} ${total.unit}`,
      span: `${from} ${to}`,
      first: new Date((result.usage.energy ?? result.usage.kw).starts[0] * 1000).toISOString().slice(0, 16),
      exported: exported?.value ?? null,
      onPeak: onPeak?.value ?? null,
      contract: contract?.value ?? null,
      kw: peak("kw"),
      kva: peak("kva"),
      gaps: gaps.count,
      notes: warnings.join(" "),
    };
  }
}

/** One test for each case: its content, the facts expected (text or a pattern), and the answers that it needs. */
export function testCases(cases) {
  for (const [name, [content, expected, answers]] of Object.entries(cases)) {
    test(name, async () => {
      const found = await outcome(content, answers);
      for (const [fact, value] of Object.entries(
        typeof expected === "string" ? { total: expected } : expected,
      )) {
        if (value instanceof RegExp) assert.match(found[fact] ?? JSON.stringify(found), value);
        else assert.equal(found[fact], value, found.error);
      }
    });
  }
}

export async function ready(content, answers) {
  const result = await read(content, answers);
  assert.equal(result.status, "ready", result.message ?? JSON.stringify(result.questions));
  return result;
}

/** With only the messages of their notes. */
export async function periodsOf(content, options = {}, answers = {}) {
  const { onPeak = null, demandMinutes = 15, dayStarts = "00:00", ...rest } = options;
  const metering = { on_peak: onPeak, demand_minutes: demandMinutes, day_starts: dayStarts };
  const periods = billingPeriods((await ready(content, answers)).usage, { clock, metering, ...rest });
  return periods.map((period) => ({ ...period, notes: period.notes.map(({ message }) => message) }));
}

/** Times as "YYYY-MM-DD HH:MM", with no clock changes. */
export const times = (first, count, minutes) =>
  Array.from({ length: count }, (_, at) =>
    new Date(Date.parse(`${first}Z`) + at * minutes * 60000).toISOString().slice(0, 16).replace("T", " "),
  );

export const csv = (header, rows) => [header, ...rows].map((row) => `${row}\n`).join("");

export const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, body]) => [name, Buffer.from(body)])), {
    level: 1,
  });

/** Each channel has `readings` of [ISO time, seconds, value], and may override the ReadingType's codes. */
export function greenButton(channels, prefix = "") {
  const tag = (name, body = "") => `<${prefix}${name}>${body}</${prefix}${name}>`;
  const entry = (links, body) =>
    `<entry>${links.map(([rel, href]) => `<link rel="${rel}" href="${href}"/>`).join("")}<content>${body}</content></entry>`;
  const entries = channels.flatMap(({ readings, point = 1, ...codes }, id) => {
    const address = `UsagePoint/${point}/MeterReading/${id}`;
    const type = Object.entries({ uom: 72, flowDirection: 1, ...codes }).map(([name, code]) =>
      tag(name, code),
    );
    const block = readings.map(([time, seconds, value]) => {
      const period = tag("timePeriod", tag("duration", seconds) + tag("start", unix(time)));
      return `\n${tag("IntervalReading", period + tag("value", value))}`;
    });
    return [
      entry(
        [
          ["self", `${address}/IntervalBlock/1`],
          ["up", `${address}/IntervalBlock`],
        ],
        tag("IntervalBlock", block.join("")),
      ),
      entry(
        [
          ["self", address],
          ["related", `${address}/IntervalBlock`],
          ["related", `ReadingType/${id}`],
        ],
        tag("MeterReading"),
      ),
      entry([["self", `ReadingType/${id}`]], tag("ReadingType", type.join(""))),
    ];
  });
  for (const point of new Set(channels.map(({ point = 1 }) => point))) {
    entries.push(entry([["self", `UsagePoint/${point}`]], tag("UsagePoint")));
  }
  return `<feed xmlns="http://www.w3.org/2005/Atom" xmlns:espi="http://naesb.org/espi">${entries.join("")}</feed>`;
}

/** Each sheet's XML, by name. Style 1 is a date. */
export function workbookOf(sheets, date1904 = 0) {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const names = Object.keys(sheets);
  const listed = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`);
  const links = names.map(
    (_, at) => `<Relationship Id="s${at}" Type="${relations}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
  );
  return zip({
    "xl/workbook.xml": `<workbook ${main} xmlns:r="${relations}"><workbookPr date1904="${date1904}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}<Relationship Id="t" Type="${relations}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at}.xml`,
        `<worksheet ${main}>${sheets[name]}</worksheet>`,
      ]),
    ),
  });
}

/** Sheets by name. A cell is text, a number, or {serial} for a date or time. */
export function workbook(sheets, date1904 = 0) {
  const cell = (value, place) => {
    if (typeof value === "string") return `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return `<c r="${place}" s="${typeof value === "number" ? 0 : 1}"><v>${value.serial ?? value}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, "ABCDEF"[column] + (at + 1))).join("")}</row>`;
  const written = Object.entries(sheets).map(([name, rows]) => [
    name,
    `<sheetData>${rows.map(row).join("")}</sheetData>`,
  ]);
  return workbookOf(Object.fromEntries(written), date1904);
}
