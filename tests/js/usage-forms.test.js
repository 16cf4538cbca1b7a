/** The same two days, saved in the ways that people save them, must give the same bill inputs. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { csv, greenButton, onPeak, periodsOf, times, workbook, zip } from "./usage-fixtures.js";

// A Friday and a Saturday. Hour h of each uses h + 0.5 kWh: 288 a day, and 188.5 from 08:00 to 21:00.
const EXPECTED = { kwh: "576", kwh_on_peak: "188.5", kwh_off_peak: "387.5", kw: "23.5" };
const useIn = (inputs) => Object.fromEntries(Object.keys(EXPECTED).map((name) => [name, inputs[name]]));
const stamps = times("2024-01-19T00:00", 49, 60);
const hours = stamps.slice(0, 48).map((start, at) => {
  const [date, time] = start.split(" ");
  const hour = at % 24;
  const twelve = `${hour % 12 || 12}:00 ${hour < 12 ? "AM" : "PM"}`;
  const utc = new Date(`${date}T${time}-07:00`).toISOString();
  return {
    start,
    end: stamps[at + 1],
    date,
    day: date.slice(8),
    time,
    hour,
    twelve,
    utc,
    kwh: hour + 0.5,
    serial: 45310 + at / 24,
  };
});
const table = (header, row) => csv(header, hours.map(row));
const cleanRows = hours.map((h) => `${h.start},${h.kwh}`);
const clean = csv("Start,kWh", cleanRows);
const comma = (number) => String(number).replace(".", ",");
const channel = { readings: hours.map((h) => [h.utc, 3600, h.kwh * 1000]) };
const xml = greenButton([channel]);

const FORMS = {
  "a clean file": clean,
  "a byte-order mark": `\ufeff${clean}`,
  "UTF-16 with tabs": Buffer.from(`\ufeff${clean.replaceAll(",", "\t")}`, "utf16le"),
  "UTF-16, big-endian, with no mark": Buffer.from(clean, "utf16le").swap16(),
  "Windows-1252 and CRLF": Buffer.from(`Relevé\n${clean}`.replaceAll("\n", "\r\n"), "latin1"),
  "semicolons and decimal commas": table("sep=;\nStart;kWh", (h) => `${h.start};${comma(h.kwh)}`),
  "quoted decimal commas": table("Start,kWh", (h) => `${h.start},"${comma(h.kwh)}"`),
  "a preamble": `Name,A Customer\nStart Date,2024-01-19\nPeriod,2024-01-19,2\n\n${clean}`,
  "blank rows and a total": csv("Start,kWh", [
    ",",
    ...cleanRows.flatMap((row) => [row, ""]),
    "Total,576",
    "End of report",
  ]),
  "a header on each page": csv("Start,kWh", cleanRows.toSpliced(40, 0, "Start,kWh")),
  "units under the header": csv("Start,Usage\n,kWh", cleanRows),
  "a unit in the preamble": csv("Unit,kWh\nStart,Usage", cleanRows),
  "a unit in each cell": table("Start,Usage", (h) => `${h.start},${h.kwh} kWh`),
  "a unit spelled apart": csv("start,usage k wh", cleanRows),
  "separate date and 12-hour time": table(
    "Date,Start time,kWh",
    (h) => `01/${h.day}/2024,${h.twelve},${h.kwh}`,
  ),
  "year, month, day and hour": table("Year,Month,Day,Hour,kWh", (h) => `2024,1,${h.day},${h.hour},${h.kwh}`),
  "a named month between day and year": table(
    "Day;Month;Year;Start;kWh",
    (h) => `${h.day};January;2024;${h.time};${h.kwh}`,
  ),
  "a year and month beside the date": table("Year,Month,Start,kWh", (h) => `2024,1,${h.start},${h.kwh}`),
  "day first": table("Start,kWh", (h) => `${h.day}.01.24 ${h.time},${h.kwh}`),
  "month names": table("Start,kWh", (h) => `"January ${h.day}, 2024 ${h.twelve}",${h.kwh}`),
  "newest first": csv("Start,kWh", cleanRows.toReversed()),
  "any order": csv(
    "Start,kWh",
    cleanRows.map((_, at) => cleanRows[(at * 7) % 48]),
  ),
  "downloads that overlap": csv("Start,kWh", [...cleanRows, ...cleanRows.slice(20)]),
  "interval ends": table("Interval end,kWh", (h) => `${h.end},${h.kwh}`),
  "unlabelled starts that cover whole days": csv("Timestamp,kWh", cleanRows),
  "unlabelled ends that cover whole days": table("Timestamp,kWh", (h) => `${h.end},${h.kwh}`),
  "hour ending 1 to 24": table("Date,HE,kWh", (h) => `${h.date},${h.hour + 1},${h.kwh}`),
  "ends at minute 59, with a cost": table(
    "TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST",
    (h) => `Electric usage,${h.date},${h.time},${h.hour}:59,${h.kwh},kWh,$0.10`,
  ),
  "a range of times": table("Date,Time,kWh", (h) => `${h.date},${h.time}-${h.end.slice(11)},${h.kwh}`),
  "a column to each hour": csv(
    ["Date", ...hours.slice(0, 24).map((h) => `HE${h.hour + 1}`), "Total kWh"],
    ["2024-01-19", "2024-01-20"].map((date) => [date, ...hours.slice(0, 24).map((h) => h.kwh), 288]),
  ),
  "UTC in the cells": table("Start,kWh", (h) => `${h.utc},${h.kwh}`),
  "UTC in the heading": table("start_utc,kWh", (h) => `${h.utc.slice(0, 16)},${h.kwh}`),
  "UTC offsets": table("Start,kWh", (h) => `${h.date}T${h.time}:00-07:00,${h.kwh}`),
  "Unix times": table("Start,kWh", (h) => `${Date.parse(h.utc) / 1000},${h.kwh}`),
  "spreadsheet day counts": table("Start,kWh", (h) => `${h.serial},${h.kwh}`),
  "Wh with thousands": table("Start,Wh", (h) => `${h.start},"${(h.kwh * 1000).toLocaleString("en-CA")}"`),
  "kW alone": csv("Start,Demand (kW)", cleanRows),
  "an export column": table(
    "Start,Export kWh,Import kWh,Net kWh",
    (h) => `${h.start},3,${h.kwh},${h.kwh - 3}`,
  ),
  "export rows": table("Start,Type,kWh", (h) => `${h.start},Consumption,${h.kwh}\n${h.start},Generation,3`),
  "a solar rate's name": table("Start,Rate,kWh", (h) => `${h.start},Solar plan,${h.kwh}`),
  "a zipped CSV": zip({ "a/use.csv": clean, "readme.txt": "Thank you.", "__MACOSX/._use.csv": "\0\0" }),
  "xlsx with a cover sheet": workbook({
    Cover: [["Usage report"]],
    Data: [["Start", "kWh"], ...hours.map((h) => [h, h.kwh])],
  }),
  "xlsx with separate times": workbook({
    Data: [
      ["Date", "Start time", "kWh"],
      ...hours.map((h) => [{ serial: Math.floor(h.serial) }, { serial: h.hour / 24 }, h.kwh]),
    ],
  }),
  "xlsx that counts days from 1904": workbook(
    {
      Data: [
        ["Date", "End time", "kWh"],
        ...hours.map((h) => [{ serial: Math.floor(h.serial) - 1462 }, { serial: (h.hour + 1) / 24 }, h.kwh]),
      ],
    },
    1,
  ),
  "Green Button": xml,
  "Green Button with namespace prefixes": greenButton([channel], "espi:"),
  "Green Button with an undeclared prefix": greenButton([channel], "ns1:"),
  "Green Button in UTF-16": Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${xml}`, "utf16le"),
  "Green Button with a multiplier": greenButton([
    { powerOfTenMultiplier: 2, readings: hours.map((h) => [h.utc, 3600, h.kwh * 10]) },
  ]),
  "Green Button in two parts": greenButton([
    { readings: channel.readings.slice(30) },
    { readings: channel.readings.slice(0, 30) },
  ]),
  "Green Button with water too": greenButton([{ ...channel, commodity: 9, uom: 42 }, channel]),
  "Green Button zipped with account details": zip({
    "customer.xml": "<feed><entry/></feed>",
    "usage.xml": xml,
  }),
};

for (const [form, content] of Object.entries(FORMS)) {
  test(`reads ${form}`, async () => {
    const periods = await periodsOf(content, { onPeak });
    assert.deepEqual(
      periods.map(({ from, to, inputs, daily }) => [from, to, useIn(inputs), daily.kwh]),
      [["2024-01-19", "2024-01-20", EXPECTED, ["288", "288"]]],
    );
  });
}

const CALENDAR = [
  ["2024-01-01", "2024-01-31", "1200"],
  ["2024-02-01", "2024-02-29", "950"],
];
const CYCLES = [
  ["2024-01-15", "2024-02-13", "1200"],
  ["2024-02-14", "2024-03-14", "950"],
];
const TWO_DAYS = [
  ["2024-01-31", "2024-01-31", "1200"],
  ["2024-02-01", "2024-02-01", "950"],
];
const PERIOD_FORMS = {
  "month names": ['Month,kWh\nJan 2024,"1,200"\nFebruary 2024,950', CALENDAR],
  "numbered months": ["Month,kWh,Average kWh per day\n2024-01,1200,38.7\n2024-02,950,32.8", CALENDAR],
  "firsts of months": ["Date,kWh\n2024-01-01,1200\n2024-02-01,950", CALENDAR],
  "lasts of months": ["Date,kWh\n2024-01-31,1200\n2024-02-29,950", CALENDAR],
  "included ends": ["From,To,kWh\n2024-01-15,2024-02-13,1200\n2024-02-14,2024-03-14,950", CYCLES],
  "shared ends": ["From,To,kWh\n2024-01-15,2024-02-14,1200\n2024-02-14,2024-03-15,950", CYCLES],
  "a range of dates": ["Billing period,kWh\n15-Jan-24 to 13-Feb-24,1200\n14-Feb-24 to 14-Mar-24,950", CYCLES],
  "an end and a day count": [
    "End date,Days,Meter reading,kWh\n2024-02-13,30,5200,1200\n2024-03-14,30,6150,950",
    CYCLES,
  ],
  "peak and off-peak parts": ["Month,Peak kWh,Off-peak kWh\n2024-01,700,500\n2024-02,50,900", CALENDAR],
  days: ["Date,kWh\n20240131,1200\n20240201,950", TWO_DAYS],
  "days stamped at their last second": [
    "Date,kWh\n2024-01-31 23:59:59,1200\n2024-02-01 23:59:59,950",
    TWO_DAYS,
  ],
};

for (const [form, [content, expected]] of Object.entries(PERIOD_FORMS)) {
  test(`reads periods given as ${form}`, async () => {
    assert.deepEqual(
      (await periodsOf(content)).map(({ from, to, inputs }) => [from, to, inputs.kwh]),
      expected,
    );
  });
}
