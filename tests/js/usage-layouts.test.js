/** Where the readings are in a sheet, when each was taken, and how much a file may hold. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { csv, outcome, testCases, times, workbook, workbookOf, zip } from "./usage-fixtures.js";

const count = (length, first = 1) => Array.from({ length }, (_, at) => first + at);
const hours = (first, length, cells = "1") => times(first, length, 60).map((time) => `${time},${cells}`);
const JANUARY = csv("Start,kWh", hours("2026-01-15T00:00", 24));
const TWO_MONTHS = { total: "1150 kWh", span: "2026-01-01 2026-02-28" };
const YEAR = { year: "2026" };

testCases({
  "blocks with their own titles": [
    "Delivered\nDate,kWh\n2026-01-12,20\n2026-01-13,18\n\nReceived\nDate,kWh\n2026-01-12,3\n2026-01-13,4",
    { total: "38 kWh", exported: "7" },
  ],
  "a block for each meter": [
    "Meter number,111\nDate,kWh\n2026-01-12,20\n2026-01-13,18\nMeter number,222\nDate,kWh\n2026-01-12,3\n2026-01-13,4",
    "45 kWh",
    { column: "all" },
  ],
  "a block for each year": [
    "2025\nMonth,kWh\nNovember,600\nDecember,700\nTotal,1300\n2026\nMonth,kWh\nJanuary,650",
    { total: "1950 kWh", span: "2025-11-01 2026-01-31" },
  ],
  "a block of gas under one of electricity": [
    "Month,kWh\n2026-01,600\n2026-02,550\n\nMonth,GJ\n2026-01,14\n2026-02,12",
    "26 GJ",
    { service: "gas" },
  ],
  "a summary above the readings": [
    `From,To,Total kWh\n2026-01-15,2026-01-15,24\n\n${JANUARY}`,
    { total: "24 kWh", kw: "1" },
  ],
  "blocks side by side": ["Month,kWh,,Month,kWh\n2025-12,700,,2026-01,650\n2025-11,600,,,", "1950 kWh"],
  "months across": ["Month,Jan 2026,Feb 2026,Total\nUsage (kWh),600,550,1150\nCost,120,110,230", TWO_MONTHS],
  "months across and years down": [
    "kWh,Jan,Feb\n2025,500,450\n2026,600,550",
    { total: "2100 kWh", span: "2025-01-01 2026-02-28" },
  ],
  "a column for each year's use and cost": [
    "Month,2025 kWh,2025 cost,2026 kWh,2026 cost\nJan,500,90,600,99\nFeb,450,80,,\nTotal,950,170,600,99",
    "1550 kWh",
  ],
  "days across and hours down": [
    csv(
      "Hour ending (kWh),2026-01-15,2026-01-16",
      count(24).map((hour) => `${hour},1,2`),
    ),
    { total: "72 kWh", span: "2026-01-15 2026-01-16" },
  ],
  "a column for each half hour": [
    csv(["Date", ...count(48), "Total kWh"], [["2026-01-15", ...Array(48).fill(0.5), 24]]),
    { total: "24 kWh", kw: "1" },
  ],
  "headings in two rows": [
    ",Import,,Export,\nMonth,kWh,Cost,kWh,Cost\n2026-01,600,90,30,3\n2026-02,550,80,50,5",
    { ...TWO_MONTHS, exported: "80" },
  ],
  "a date only on each day's first row": [
    csv(
      "Date,Time,kWh",
      count(48, 0).map((at) => `${at % 24 ? "" : `2026-01-${15 + at / 24}`},${at % 24}:00,1`),
    ),
    { total: "48 kWh", span: "2026-01-15 2026-01-16" },
  ],
  "a year only where it changes": [
    "Year,Month,kWh\n2025,Dec,700\n2026,Jan,600\n,Feb,550",
    { total: "1850 kWh", span: "2025-12-01 2026-02-28" },
  ],
  "a total for each day": [
    csv("Date,Time,kWh", [...count(24, 0).map((hour) => `2026-01-15,${hour}:00,1`), "2026-01-15,Total,24"]),
    "24 kWh",
  ],
  "a total with no label": ["Month,kWh\n2026-01,600\n2026-02,550\n,1150", TWO_MONTHS],
  "a figure with no date": ["Month,kWh\n2026-01,600\n,75\n2026-02,550", { error: /Line 3\..*no date/ }],
  "payments between the bills": [
    "Type,Amount,From,To,kWh\nPayment,90,,,\nBill,95,2026-01-01,2026-01-31,600\nPayment,95,,,\nBill,80,2026-02-01,2026-02-28,550",
    TWO_MONTHS,
  ],
  "a note in the middle": ["Month,kWh,Note\n2026-01,600,\nNote,away for a week,\n2026-02,550,", TWO_MONTHS],
  "many blank rows first": [
    csv("Start,kWh", [...hours("2025-11-10T00:00", 1200, ""), "2025-12-30 00:00,2"]),
    "2 kWh",
  ],
  "figures marked as estimates": [
    "Month,kWh\n2026-01,600 (est)\n2026-02,550E",
    { ...TWO_MONTHS, notes: /2 readings/ },
  ],
  "points that may mark thousands": ["Month,kWh\n2026-01,1.250\n2026-02,1.100", "2350 kWh", { decimal: "," }],
  "thousands cut off into an empty column": [
    "Month,kWh,Notes\n2026-01,1,250\n2026-02,950",
    { error: /Line 2\..*quotation marks/ },
  ],
  "commas that can only mark thousands": ['Month,kWh\n2026-01,"1,250"\n2026-02,"1,100"', "2350 kWh"],
  "three decimals of a GJ": ["Month,GJ\n2026-01,12.250\n2026-02,11.100", "23.35 GJ"],

  "files for different months": [
    { "a.csv": "Date,kWh\n01/02/2026,20\n02/02/2026,18", "b.csv": "Date,kWh\n13/02/2026,7" },
    { total: "45 kWh", span: "2026-02-01 2026-02-13" },
  ],
  "files that overlap": [
    { "a.csv": JANUARY, "b.csv": csv("Start,kWh", hours("2026-01-15T12:00", 36)) },
    "48 kWh",
  ],
  "files with different layouts": [
    { "a.csv": JANUARY, "b.csv": csv("Interval start,Usage (Wh)", hours("2026-01-16T00:00", 24, 500)) },
    "36 kWh",
  ],
  "files for different meters": [
    { "house.csv": JANUARY, "shop.csv": JANUARY.replaceAll(",1\n", ",2\n") },
    "72 kWh",
    { meter: "all" },
  ],
  "a file for each direction": [
    { "a.csv": JANUARY, "b.csv": JANUARY.replace("kWh", "Export kWh") },
    { total: "24 kWh", exported: "24" },
  ],
  "a fault names its own file": [
    { "a.csv": JANUARY, "b.csv": "Start,kWh\n2026-01-16 00:00,lots" },
    { error: /^b.csv: Line 2/ },
  ],
  "a sheet for each year": [
    workbook({
      2025: [
        ["Month", "kWh"],
        ["Dec", 700],
      ],
      2026: [
        ["Month", "kWh"],
        ["Jan", 600],
      ],
    }),
    { total: "1300 kWh", span: "2025-12-01 2026-01-31" },
  ],

  "months with no year": [
    "Month,kWh\nNovember,600\nDecember,700\nJanuary,650",
    { span: "2026-11-01 2027-01-31" },
    YEAR,
  ],
  "days with no year, newest first": [
    "Date,kWh\n2-Jan,20\n1-Jan,21\n31-Dec,19",
    { span: "2026-12-31 2027-01-02" },
    YEAR,
  ],
  "numbered days with no year": [
    "Date,kWh\n1/14,20\n1/15,21\n1/16,19",
    { span: "2026-01-14 2026-01-16" },
    YEAR,
  ],
  "a day or a year": [
    "Read date,kWh\nJan 15,600\nFeb 15,550",
    { span: "2025-12-16 2026-02-15" },
    { short_date: "day", ...YEAR },
  ],
  "months as a spreadsheet shows them": ["Date,kWh\nJan-26,600\nFeb-26,550", TWO_MONTHS],
  "a year in the title": ["Power use in 2026\nMonth,kWh\nJan,600\nFeb,550", TWO_MONTHS],
  "a date of printing is not the year": [
    "Printed March 3, 2027\nMonth,kWh\nJan,600\nFeb,550",
    TWO_MONTHS,
    YEAR,
  ],
  "ranges with one year": [
    'Period,kWh\n"Dec 5 – Jan 4, 2026",600\n5 Jan to 4 Feb 2026,550',
    { span: "2025-12-05 2026-02-04" },
  ],
  "ranges within a month": ['Period,kWh\n"Jan 1-31, 2026",600\n"Feb 1-28, 2026",550', TWO_MONTHS],
  "ranges with no spaces": ["Period,kWh\n1/1/2026-1/31/2026,600\n2/1/2026-2/28/2026,550", TWO_MONTHS],
  "ranges with no year": [
    "Period,kWh\nDec 5 - Jan 4,600\nJan 5 - Feb 4,550",
    { span: "2026-12-05 2027-02-04" },
    YEAR,
  ],
  "a range takes its year from the bill's date": [
    "Bill date,Billing period,kWh\n2026-01-08,Dec 5 to Jan 4,600\n2026-02-08,Jan 5 to Feb 4,550",
    { span: "2025-12-05 2026-02-04" },
  ],
  "quarters and pairs of months": [
    "Period,kWh\nQ1 2026,1800\nApr-May 2026,1000",
    { span: "2026-01-01 2026-05-31", gaps: 0 },
  ],
  "days numbered under their month": [
    "January 2026\nDay,kWh\n1,20\n2,18\n3,19",
    { total: "57 kWh", span: "2026-01-01 2026-01-03" },
  ],
  "months run together with their years": ["Period,kWh\n202601,600\n202602,550", TWO_MONTHS],

  "half hours numbered from zero": [
    csv(
      "Date,Period,kWh",
      count(48, 0).map((at) => `2026-01-15,${at},0.5`),
    ),
    { first: "2026-01-15T07:00", kw: "1" },
  ],
  "part of a day's numbered intervals": [
    csv(
      "Date,Interval #,kWh",
      count(8).map((at) => `2026-01-15,${at},0.5`),
    ),
    { first: "2026-01-15T07:00", kw: "2" },
    { minutes: "15" },
  ],
  "quarters within hours": [
    csv(
      "Date,Hour,Interval,kWh",
      count(96, 0).map((at) => `2026-01-15,${1 + (at >> 2)},${1 + (at % 4)},0.5`),
    ),
    { first: "2026-01-15T07:00", kw: "2", gaps: 0 },
  ],

  "a zone in a note": [`Time zone: Eastern Time\n${JANUARY}`, { first: "2026-01-15T05:00" }],
  "a place's zone in summer": [
    csv("Start (America/Vancouver),kWh", hours("2024-07-15T00:00", 24)),
    { first: "2024-07-15T07:00" },
  ],
  "standard time in summer": [
    `All times are MST\n${csv("Start,kWh", hours("2024-07-15T00:00", 24))}`,
    { first: "2024-07-15T07:00" },
  ],
  "an offset in a column": [
    csv("Start,kWh,UTC offset", hours("2026-01-15T00:00", 24, "1,-05:00")),
    { first: "2026-01-15T05:00" },
  ],
  "a zone that is said not to be local": [
    `Recorded in UTC (not local time)\n${JANUARY}`,
    { first: "2026-01-15T00:00" },
  ],
  "a zone in a footnote": [`${JANUARY}Times are in GMT`, { first: "2026-01-15T00:00" }],
  "a zone that is not understood": [
    csv("Start,kWh,Time zone", hours("2026-01-15T00:00", 24, "1,Z7")),
    { first: "2026-01-15T00:00" },
    { clock: "utc" },
  ],
  "zeros in the hour that spring skips": [
    csv("Start,kWh", hours("2024-03-10T00:00", 24).with(2, "2024-03-10 02:00,0")),
    { total: "23 kWh", gaps: 0 },
  ],
  "spring's intervals counted straight through": [
    csv(
      "Date,Interval,kWh",
      count(92).map((at) => `2024-03-10,${at},1`),
    ),
    { total: "92 kWh", span: "2024-03-10 2024-03-10", gaps: 0 },
  ],
  "spring with no hour ending 2": [
    csv(
      "Date,HE,kWh",
      [1, ...count(22, 3)].map((hour) => `2024-03-10,${hour},1`),
    ),
    { total: "23 kWh", gaps: 0 },
  ],
});

const later = (first) => count(24 - first + Number(first === 3), first);
const clockHours = later(2).map((hour) => `${hour}:00`);
// The day that autumn repeats an hour: a heading, and the 25 cells under it.
const AUTUMN = {
  "a start twice": ["Start", ["0:00", "1:00", "1:00", ...clockHours]],
  "a start on the old clock": ["Start", ["0:00", "1:00", "2:00", ...clockHours]],
  "a starred start": ["Start", ["0:00", "1:00", "1:00*", ...clockHours]],
  "zones after the times": [
    "Start",
    ["0:00 MDT", "1:00 MDT", "1:00 MST", ...clockHours.map((time) => `${time} MST`)],
  ],
  "zones in a column": [
    "Start,Zone",
    ["0:00,MDT", "1:00,MDT", "1:00,MST", ...clockHours.map((time) => `${time},MST`)],
  ],
  "a flag": ["Start,DST flag", ["0:00,N", "1:00,N", "1:00,Y", ...clockHours.map((time) => `${time},N`)]],
  "a heading that says MST all year": ["Start (MST)", ["0:00", "1:00", "1:00", ...clockHours]],
  "an end twice": ["End time", ["1:00", "1:00", ...clockHours, "24:00"]],
  "hour ending 2 twice": ["Hour ending", [1, 2, 2, ...later(3)]],
  "hour ending 02*": ["HE", ["01", "02", "02*", ...later(3)]],
  "hour ending 2X": ["HE", [1, 2, "2X", ...later(3)]],
  "hours 1 to 25": ["Hour", count(25)],
  "hours 0 to 24": ["Hour", count(25, 0)],
  "ends that go back": [
    "Start,End",
    ["0:00,1:00", "1:00,1:00", "1:00,2:00", ...later(2).map((hour) => `${hour}:00,${(hour + 1) % 24}:00`)],
  ],
};
for (const [way, [heading, cells]] of Object.entries(AUTUMN)) {
  const rows = cells.map((cell) => `2024-11-03,${cell},1`);
  const expected = {
    total: "25 kWh",
    first: "2024-11-03T06:00",
    span: "2024-11-03 2024-11-03",
    kw: "1",
    gaps: 0,
  };
  testCases({
    [`autumn with ${way}`]: [csv(`Date,${heading},kWh`, rows), expected],
    [`autumn with ${way}, newest first`]: [csv(`Date,${heading},kWh`, rows.toReversed()), expected],
  });
}

const text = (value, address = "") =>
  `<c ${address && `r="${address}"`} t="inlineStr"><is><t>${value}</t></is></c>`;
const figure = (value, address = "") => `<c ${address && `r="${address}"`}><v>${value}</v></c>`;
const sheet = (rows, after = "") => workbookOf({ Use: `<sheetData>${rows.join("")}</sheetData>${after}` });
const HEADER = `<row>${text("Month")}${text("kWh")}</row>`;
const ROWS = [`<row>${text("2026-01")}${figure(600)}</row>`, `<row>${text("2026-02")}${figure(550)}</row>`];

testCases({
  "a workbook with no cell addresses": [sheet([HEADER, ...ROWS]), TWO_MONTHS],
  "a workbook with a stray last cell": [
    sheet([HEADER, ...ROWS, `<row r="1048576">${figure(1, "XFD1048576")}</row>`]),
    TWO_MONTHS,
  ],
  "a merged date serves each row, and a merged figure counts once": [
    sheet(
      [
        `<row>${text("Date")}${text("Room")}${text("kWh")}</row>`,
        ...[12, 13].flatMap((day) => [
          `<row>${text(`2026-01-${day}`)}${text("Hall")}${figure(day)}</row>`,
          `<row><c/>${text("Den")}</row>`,
        ]),
      ],
      `<mergeCells>${["A2:A3", "A4:A5", "C2:C3", "C4:C5"].map((range) => `<mergeCell ref="${range}"/>`).join("")}</mergeCells>`,
    ),
    "25 kWh",
  ],
  "too many rows": [
    zip({ "a.csv": `${JANUARY}${"\n".repeat(1_100_000)}` }),
    { error: /too many rows\. The limit is 1,100,000/ },
  ],
  "too many columns": [
    csv(["Date", ...count(20_000).map((at) => `kWh ${at}`)], [["2026-01-15", ...count(20_000)]]),
    { error: /too many columns\. The limit is 1,500/ },
  ],
  "too many cells": [`${JANUARY}${",".repeat(6_000_000)}`, { error: /too many cells/ }],
  "too many columns of figures": [
    csv(["Month", ...count(400).map((at) => `Unit ${at} kWh`)], [["2026-01", ...count(400)]]),
    { error: /The limit is 300/ },
  ],
});

test("a large workbook opens", async () => {
  const rows = count(8760, 0).map((hour) => [{ serial: 46023 + hour / 24 }, 1 + (hour % 2)]);
  assert.equal((await outcome(workbook({ Use: [["Start (UTC)", "kWh"], ...rows] }))).total, "13140 kWh");
});
