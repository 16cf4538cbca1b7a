/** What reading a file reports, asks and refuses. */

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { readUsageFile } from "../../site_src/scripts/usage/client.js";
import { clock, csv, greenButton, periodsOf, read, ready, times, workbook, zip } from "./usage-fixtures.js";

const SHARED = new URL("../../../shared/usage/", import.meta.url);
const skip = !existsSync(SHARED) && "needs the samples in ../shared, which are not in the repository";
const OVER_LIMIT = 50 * 1024 * 1024 + 1;

for (const [name, value, unit, count, exported] of [
  ["gba-hourly-9days.xml", "199.563", "kWh", 216],
  ["gba-daily-15months.xml", "9917.817", "kWh", 444],
  ["apuc-hourly.xml", "248.53", "kWh", 300],
  ["unitedpower-solar-daily.xml", "72.63", "kWh", 2, "40.52"],
  ["enbridge-gas-monthly.xml", "999", "m³", 20],
  ["ameren-15min-year.csv", "25083.35", "kWh", 35132],
]) {
  test(`${name} gives its known total`, { skip }, async () => {
    const { summary, questions = [] } = await read(readFileSync(new URL(name, SHARED)));
    assert.deepEqual(
      [summary.total, summary.count, summary.exported?.value],
      [{ value, unit }, count, exported],
    );
    assert.deepEqual(
      questions.map(({ id }) => id),
      unit === "m³" ? ["gj_per_m3"] : [],
    );
  });
}

test("the summary gives the span, peak, gaps and a plot with a break", async () => {
  const rows = times("2024-01-15T00:00", 8, 15).map((time, at) => `${time},${at === 6 ? 3 : 1}`);
  const { summary } = await ready(csv("Start,kWh", rows.toSpliced(2, 2)));
  assert.deepEqual(
    [summary.from, summary.to, summary.count, summary.interval.minutes],
    ["2024-01-15", "2024-01-15", 6, 15],
  );
  assert.deepEqual(
    [summary.peak.value, summary.peak.unit, summary.peak.at],
    ["12", "kW", "2024-01-15 01:30"],
  );
  assert.deepEqual(summary.gaps, {
    count: 1,
    hours: 0.5,
    spans: [{ from: "2024-01-15 00:30", to: "2024-01-15 01:00", of: "" }],
  });
  assert.deepEqual(summary.series.values, [4, 4, null, 4, 4, 12, 4]);
});

test("a long file's plot is short and keeps the peak", async () => {
  const rows = times("2024-04-01T00:00", 5000, 15).map((time, at) => `${time},${at === 1234 ? 9 : 1}`);
  const { values } = (await ready(csv("Start,kWh", rows))).summary.series;
  assert.ok(values.length <= 800);
  assert.equal(Math.max(...values), 36);
});

test("a row with no reading is reported, even at the file's edge", async () => {
  const { summary } = await ready("Month,kWh,kW\n2024-01,n/a,3\n2024-02,5,4");
  assert.equal(summary.total.value, "5");
  assert.match(summary.warnings.join(), /1 row with no reading under “kWh”, starting at line 2/);
});

test("solar export never overwrites or offsets consumption", async () => {
  const flow = (flowDirection, value) => ({ flowDirection, readings: [["2024-06-03T18:00Z", 3600, value]] });
  for (const channels of [
    [flow(1, 5000), flow(19, 2000)],
    [flow(19, -2000), flow(4, 3000), flow(1, 5000)],
  ]) {
    const { summary } = await ready(greenButton(channels));
    assert.deepEqual([summary.total.value, summary.exported.value], ["5", "2"]);
  }
  const { summary } = await ready("Date,Net kWh\n2024-06-03,5\n2024-06-04,-2");
  assert.deepEqual([summary.total.value, summary.exported.value], ["5", "2"]);
});

const springDay = times("2024-03-10T00:00", 24, 60).map((time) => `${time},1`);
const day = (value) => ({ readings: [["2024-01-15T07:00Z", 86400, value]] });
// The file, the question, the total offered meanwhile, and each answer's first day and energy.
const QUESTIONS = [
  [
    "Start,kWh\n01/02/2024,1\n02/02/2024,2",
    "date_order",
    null,
    { dmy: ["2024-02-01", "3"], mdy: ["2024-01-02", "1"] },
  ],
  [
    "Date,House kWh,Shop kWh\n2024-01-15,1,2\n2024-01-16,1,2",
    "column",
    null,
    { "House kWh": ["2024-01-15", "2"], "Shop kWh": ["2024-01-15", "4"], all: ["2024-01-15", "6"] },
  ],
  [
    "2024-01-15,500\n2024-01-16,250",
    "unit",
    null,
    { kWh: ["2024-01-15", "750"], Wh: ["2024-01-15", "0.75"], GJ: ["2024-01-15", "750"] },
  ],
  [
    "Time,kWh\n2024-01-31 23:00,1\n2024-02-01 00:00,2\n2024-02-01 01:00,4",
    "stamp",
    null,
    { start: ["2024-01-31", "1"], end: ["2024-01-31", "3"] },
  ],
  [
    "Date,kWh\n2024-01-15,1\n2024-02-15,2",
    "stamp",
    null,
    { start: ["2024-01-15", "1"], end: ["2023-12-16", "1"] },
  ],
  [
    Buffer.from("Month,Gas m³\n2024-01,100", "latin1"),
    "gj_per_m3",
    "100",
    { " 0,0375 ": ["2024-01-01", "3.75"] },
  ],
  [
    "Month;kWh\n2024-01;1,234",
    "decimal",
    null,
    { ",": ["2024-01-01", "1.234"], ".": ["2024-01-01", "1234"] },
  ],
  [
    csv("Start,kWh", springDay),
    "clock",
    null,
    { standard: ["2024-03-10", "24"], written: ["2024-03-10", "24"], utc: ["2024-03-09", "24"] },
  ],
  ["Month,Meter,kWh\n2024-01,A,1\n2024-01,B,2", "meter", null, { B: ["2024-01-01", "2"] }],
  [greenButton([day(1000), { ...day(2000), point: 2 }]), "meter", null, { "2. Meter": ["2024-01-15", "2"] }],
  [
    "Month,kWh,GJ\n2024-01,600,9",
    "service",
    null,
    { electricity: ["2024-01-01", "600"], gas: ["2024-01-01", "9"] },
  ],
  ["Date,kWh\n2024-01-15,5\n2024-01-16,-2", "negative", null, { export: ["2024-01-15", "5"] }],
  ["Start,kW\n2024-01-15 10:00,8", "minutes", null, { 15: ["2024-01-15", "2"] }],
];

for (const [content, id, total, outcomes] of QUESTIONS) {
  test(`asks for ${id} and follows the answer ${Object.keys(outcomes).join(" or ")}`, async () => {
    const result = await read(content);
    assert.deepEqual(
      [result.questions?.map((question) => question.id), result.total?.value ?? null],
      [[id], total],
    );
    for (const [answer, expected] of Object.entries(outcomes)) {
      const [{ from, inputs }] = await periodsOf(content, {}, { [id]: answer });
      assert.deepEqual([from, inputs.kwh ?? inputs.gj], expected);
    }
  });
}

test("a factor in the wrong unit is asked for again", async () => {
  const { questions } = await read("Month,m3\n2024-01,100", { gj_per_m3: "38" });
  assert.match(questions[0].problem, /0.02 to 0.06/);
});

const damaged = greenButton([day(1)]);
const FAULTS = {
  "a word for a figure": [
    'Note,"two\nlines"\n\nDate,kWh\n2024-01-15,1\n2024-01-16,lots',
    /^use.csv: Line 6\. “lots” under “kWh” is not a number/,
  ],
  "a date that does not exist": [
    "Date,kWh\n2023-02-29,1\n2023-03-01,1\n2023-03-02,1",
    /Line 2\. “2023-02-29” is not a date/,
  ],
  "a bad last date": ["Date,kWh\n2023-03-01,1\n2023-03-02,1\nsoon,1", /Line 4\. “soon” is not a date/],
  "a bad time": [
    "Date,Start time,kWh\n2024-01-15,01:00,1\n2024-01-15,02:00,1\n2024-01-15,25:00,1",
    /Line 4\. “25:00” is not a time/,
  ],
  "mixed date orders": ["Date,kWh\n13/01/2024,1\n01/14/2024,1", /Line 3\..*different order/],
  "an unquoted comma": ["Date,kWh\n2024-01-15,1\n2024-01-16,1,200", /Line 3\..*more cells/],
  "an open quotation": ['Date,kWh\n2024-01-15,1\n2024-01-16,"1', /Line 3\..*quotation mark/],
  "periods that overlap": [
    "From,To,kWh\n2024-01-01,2024-01-31,1\n2024-01-20,2024-02-20,2",
    /Line 3\..*overlaps the one on line 2/,
  ],
  "an end before its start": ["From,To,kWh\n2024-02-15,2024-01-15,1", /Line 2\..*ends before it starts/],
  "negative gas": ["Month,GJ\n2024-01,-4\n2024-02,5", /Line 2\..*negative/],
  "a date beyond the clock": ["Month,kWh\n1989-01,4", /Line 2\..*outside 1990 to 2050/],
  "an absurd figure": ["Month,kWh\n2024-01,1e30", /Line 2\..*too large/],
  "one reading of a dial": [
    "Month,Meter reading (kWh)\n2024-01,5000",
    /needs two/,
    { running_total: "dial" },
  ],
  "export alone": ["Month,Export kWh\n2024-01,4", /No readings of use or demand/],
  "compensated cubic feet": [greenButton([{ ...day(1), uom: 120 }]), /in cubic feet/],
  therms: [greenButton([{ ...day(1), uom: 169 }]), /in therms/],
  "a bad Green Button value": [greenButton([day("x")]), /Line 2\. The value “x”/],
  "XML cut short": [damaged.slice(0, -20), /Line 2\. The XML is damaged/],
  "a web page": ["<html><body>Sign in</body></html>", /no Green Button readings/],
  "a bad cell in a workbook": [
    workbook({ Use: [["Month", "GJ"], ["2024-01", 1], [], ["2024-02", "x"]] }),
    /sheet Use: Line 4\./,
  ],
  "a zip cut short": [zip({ "a.xml": damaged }).slice(0, 80), /damaged/],
  "a PDF": ["%PDF-1.7", /PDF/],
  "an empty file": ["\n", /empty/],
  "over 50 MB": [new Uint8Array(OVER_LIMIT), /is 50.1 MB. The limit is 50 MB/],
  "over 50 MB unpacked": [zip({ "a.csv": new Uint8Array(OVER_LIMIT) }), /unpacks to 50.1 MB/],
};

for (const [fault, [content, message, answers]] of Object.entries(FAULTS)) {
  test(`refuses ${fault}`, async () => {
    const result = await read(content, answers);
    assert.match(result.message ?? JSON.stringify(result.questions ?? result.total), message);
  });
}

test("the page refuses a large file without opening it", async () => {
  assert.match(
    (await readUsageFile([{ name: "big.csv", size: OVER_LIMIT }], { clock })).message,
    /^big.csv: .*50 MB/,
  );
});

for (const [kind, uom] of Object.entries({ plain: 42, uncompensated: 166, compensated: 167 })) {
  test(`Green Button's ${kind} cubic metres are read as gas`, async () => {
    const result = await read(greenButton([{ ...day(12), commodity: 7, uom }]));
    assert.deepEqual(result.total, { value: "12", unit: "m³" });
  });
}

test("a year and a month in columns of their own date monthly readings", async () => {
  for (const months of [
    ["January", "February"],
    ["Jan", "Feb"],
    ["1", "2"],
  ]) {
    const text = csv("Year,Month,kWh", [`2026,${months[0]},600`, `2026,${months[1]},500`, "Total,,1100"]);
    const found = (await periodsOf(text)).map(({ from, to, inputs }) => [from, to, inputs.kwh]);
    assert.deepEqual(found, [
      ["2026-01-01", "2026-01-31", "600"],
      ["2026-02-01", "2026-02-28", "500"],
    ]);
  }
});
