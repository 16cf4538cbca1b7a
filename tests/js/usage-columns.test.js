/** Which columns are use, export and demand: settled by headings and figures together, or asked. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { csv, read, ready, testCases, times } from "./usage-fixtures.js";

/** Three months, from January 2026. Each column is a heading and its three cells. */
const months = (...columns) =>
  csv(
    ["Month", ...columns.map(([heading]) => heading)],
    [1, 2, 3].map((month) => [`2026-0${month}`, ...columns.map((column) => column[month])]),
  );
const USE = [700, 560, 620];
const hourly = (header, cells, count = 24) =>
  csv(
    header,
    times("2026-01-15T00:00", count, 60).map((time, at) => `${time},${cells(at)}`),
  );

const DISTRACTIONS = [
  ["Energy price (¢/kWh)", 8.79, 8.79, 9.12],
  ["c/kWh", 8.79, 8.79, 9.12],
  ["Rate (kWh)", 0.0879, 0.0879, 0.0912],
  ["Cost per kWh", 0.21, 0.24, 0.22],
  ["Avg kWh/day", 22.6, 20, 20],
  ["Daily average kWh", 22.6, 20, 20],
  ["kWh last year", 810, 600, 640],
  ["Same month prior year (kWh)", 810, 600, 640],
  ["2025 kWh", 810, 600, 640],
  ["Budget kWh", 650, 650, 650],
  ["Efficient neighbours (kWh)", 410, 380, 400],
  ["Daily kWh", 22.6, 20, 20],
  ["Rolling 12-month kWh", 7600, 7550, 7580],
  ["kWh per sq ft", 0.5, 0.4, 0.44],
];
for (const distraction of DISTRACTIONS) {
  testCases({
    [`“${distraction[0]}” is not the use, but names its unit`]: [
      months(distraction, ["Usage", ...USE]),
      { total: "1880 kWh", notes: /Not used: “/ },
    ],
  });
}

testCases({
  "a price alone is no use": [months(["Price per kWh", 8, 8, 9]), { error: /“Price per kWh” is a price/ }],
  "last year alone is no use": [months(["Last year kWh", ...USE]), { error: /an earlier period/ }],
  "figures the size of prices are asked about": [
    months(["kWh", 0.08, 0.08, 0.09]),
    { error: /No readings of use/ },
    { column: "none" },
  ],
  "a slash may only introduce the unit": [months(["Consumption / kWh", ...USE]), "1880 kWh"],
  "an amount beside a price may be dollars": [
    months(["Amount", 61, 49, 56], ["Rate per kWh", 0.08, 0.08, 0.09]),
    "166 GJ",
    { column: "Amount", unit: "GJ" },
  ],
  "figures too large for the price's unit are asked about": [
    hourly("Start,Usage,Price per kWh", (at) => `${at % 2 ? 700 : 500},0.09`),
    "14.4 kWh",
    { unit: "Wh" },
  ],
  "gas beside a price per GJ may be in m³": [
    months(["Gas used", 400, 350, 300], ["$/GJ", 3, 3, 3]),
    "1050 m³",
    { unit: "m³", gj_per_m3: "0.04" },
  ],
  "gas in kWh is gas": [months(["Gas (kWh)", 1000, 500, 1500]), "10.8 GJ"],
  "kWh under a title about gas is asked about": [
    `Natural gas\n${months(["kWh", 1000, 500, 1500])}`,
    "10.8 GJ",
    { unit: "kWh of gas" },
  ],
  "kWh in thousands is asked about": [months(["kWh (000s)", 7, 5, 6]), "18000 kWh", { unit: "MWh" }],
  "kW for a month may be meant as kWh": [months(["kW used", ...USE]), "1880 kWh", { kilowatts: "energy" }],
  "a remark is no label": [
    months(["kWh", ...USE], ["Details", "solar installed", "went out", "new gas furnace"]),
    "1880 kWh",
  ],
  "water is not gas": [months(["Water (m3)", 12, 11, 14], ["Electricity (kWh)", ...USE]), "1880 kWh"],
  "GJ is preferred to its volume": [months(["m3", 250, 200, 150], ["GJ", 10, 8, 6]), "24 GJ"],
  "a daily average alone is multiplied by the days": [
    "From,To,Avg daily GJ\n2026-01-10,2026-02-08,0.5\n2026-02-09,2026-03-12,0.25",
    "23 GJ",
  ],
  "two unknown columns are asked about": [
    months(["House kWh", ...USE], ["Shop kWh", 20, 10, 15]),
    "1925 kWh",
    { column: "all" },
  ],
  "a circuit beside unexplained figures is asked about": [
    months(["Dryer kWh", 20, 10, 15], ["House", ...USE]),
    "1880 kWh",
    { column: "House", unit: "kWh" },
  ],
  "ids are not offered": [
    months(["Usage ID", 9001, 9002, 9003], ["Account No", 55, 55, 55], ["kWh", ...USE]),
    "1880 kWh",
  ],

  "tiers add up": [months(["Step 1 kWh", 500, 500, 500], ["Step 2 kWh", 200, 60, 120]), "1880 kWh"],
  "day and night add up": [months(["Day (kWh)", 500, 400, 400], ["Night (kWh)", 200, 160, 220]), "1880 kWh"],
  "bands named as rates add up": [
    months(["Day rate kWh", 500, 400, 410], ["Night rate kWh", 200, 160, 210]),
    "1880 kWh",
  ],
  "phases add up": [hourly("Start,L1 (Wh),L2 (Wh),L3 (Wh)", () => "100,100,300"), "12 kWh"],
  "legs in watts add up": [hourly("Start,Mains A (W),Mains B (W),Oven (W)", () => "400,600,50"), "24 kWh"],
  "legs are the supply, and an empty one is no fault": [
    months(
      ["Leg 1 kWh", 500, 400, 400],
      ["Leg 2 kWh", 200, 160, 220],
      ["Leg 3 kWh", "No CT", "No CT", "No CT"],
      ["Fridge kWh", 30, 28, 31],
    ),
    "1880 kWh",
  ],
  "a circuit's total is not the site's": [
    months(["All lights kWh", ...USE], ["Oven kWh", 20, 10, 15]),
    "1925 kWh",
    { column: "all" },
  ],
  "bands beside another column can be chosen together": [
    months(["Day kWh", 500, 400, 400], ["Night kWh", 200, 160, 220], ["Shop kWh", 20, 10, 15]),
    "1880 kWh",
    { column: "Day kWh + Night kWh" },
  ],
  "a band that has one row": [
    "Date,Period,kWh\n2026-01-09,On-peak,10\n2026-01-09,Off-peak,8\n2026-01-10,Off-peak,18",
    { total: "36 kWh", onPeak: "10" },
  ],
  "a total is not added to its parts": [
    months(["Peak kWh", 500, 400, 400], ["Off-peak kWh", 200, 160, 220], ["kWh", ...USE]),
    { total: "1880 kWh", onPeak: "1300" },
  ],
  "a total that its parts contradict is asked about": [
    months(["Peak kWh", 500, 400, 400], ["Off-peak kWh", 20, 16, 22], ["Total kWh", ...USE]),
    "1880 kWh",
    { column: "Total kWh" },
  ],
  "two ways of dividing one whole are not both added": [
    months(
      ["Tier 1 kWh", 500, 500, 500],
      ["Tier 2 kWh", 200, 60, 120],
      ["On-peak kWh", 500, 400, 400],
      ["Off-peak kWh", 200, 160, 220],
    ),
    "1880 kWh",
  ],
  "one band alone is asked about": [months(["Off-peak kWh", ...USE]), "1880 kWh", { column: "Off-peak kWh" }],
  "numbered channels are asked about": [
    months(["Channel 1 kWh", ...USE], ["Channel 2 kWh", 20, 10, 15]),
    "1925 kWh",
    { column: "all" },
  ],
  "a day's total on each of its hours is not the use": [
    hourly("Start,kWh,Daily total kWh", (at) => `${1 + (at % 2)},36`),
    "36 kWh",
  ],
  "rows for bands with any names add up": [
    "Date,TOU band,kWh\n2026-01-12,Red,5\n2026-01-12,Green,5\n2026-01-13,Red,4\n2026-01-13,Green,2",
    "16 kWh",
  ],
  "rows for numbered tiers add up": [
    "Month,Tier,kWh\n2026-01,1,500\n2026-01,2,200\n2026-02,1,500\n2026-02,2,60",
    "1260 kWh",
  ],
  "a row for the total is not added to the bands": [
    "Date,Band,kWh\n2026-01-12,Peak,5\n2026-01-12,Off-peak,3\n2026-01-12,Total,8\n2026-01-13,Peak,4\n2026-01-13,Off-peak,2\n2026-01-13,Total,6",
    { total: "14 kWh", onPeak: "9" },
  ],
  "rows for devices with no total are asked about": [
    "Date,Device,kWh\n2026-01-12,Heater,5\n2026-01-12,Pump,3\n2026-01-13,Heater,4\n2026-01-13,Pump,2",
    "14 kWh",
    { column: "all" },
  ],
  "rows for one day with no labels are never dropped": [
    "Date,kWh\n2026-01-12,5\n2026-01-12,5\n2026-01-13,4\n2026-01-13,2",
    "16 kWh",
    { same_time: "add" },
  ],
  "a corrected row can replace the first": [
    "Date,kWh\n2026-01-12,5\n2026-01-13,4\n2026-01-12,6",
    "10 kWh",
    { same_time: "later" },
  ],
  "rows for other measures are not use": [
    "Date,Metric,Value\n2026-01-12,Usage kWh,20\n2026-01-12,Cost,3\n2026-01-13,Usage kWh,18\n2026-01-13,Cost,2",
    "38 kWh",
  ],
  "forecast rows are left out and estimates are counted aloud": [
    "Month,kWh,Status\n2026-01,700,Actual\n2026-02,560,Estimated\n2026-03,620,Forecast",
    { total: "1260 kWh", notes: /1 reading that the file marks as estimated.*a forecast/ },
  ],
  "a meter that replaced another is joined to it": [
    "Month,Meter,kWh\n2026-01,A17,700\n2026-02,B52,560",
    "1260 kWh",
  ],
  "meters for the same time are asked about": [
    "Month,Site ID,kWh\n2026-01,0020001,700\n2026-01,0020002,90\n2026-02,0020001,560\n2026-02,0020002,80",
    "170 kWh",
    { meter: "0020002" },
  ],

  "with solar panels, what was imported is billed": [
    months(
      ["Consumed (kWh)", 900, 800, 1000],
      ["Produced (kWh)", 300, 400, 700],
      ["Imported (kWh)", ...USE],
      ["Exported (kWh)", 100, 160, 320],
    ),
    { total: "1880 kWh", exported: "580" },
  ],
  "what the panels made is not export": [
    months(["kWh", ...USE], ["Solar production (kWh)", 300, 400, 700]),
    { exported: null, notes: /not the same as export/ },
  ],
  "a file titled as generation is asked about": [
    `Solar production\n${months(["kWh", ...USE])}`,
    { error: /No readings of use/ },
    { column: "none" },
  ],

  "a peak is read, and its look-alikes are not": [
    months(
      ["kWh", 12000, 9000, 11000],
      ["Contracted demand (kW)", 200, 200, 200],
      ["Avg demand kW", 16, 13, 15],
      ["Min kW", 2, 2, 3],
      ["Peak kW last year", 90, 80, 70],
      ["Billed kW", 170, 170, 170],
      ["Peak kW", 60, 50, 55],
    ),
    { kw: "60 50 55", contract: "200" },
  ],
  "kW that equals the average is no peak": [
    months(["kWh", 7440, 13440, 3720], ["kW", 10, 20, 5]),
    { kw: "none none none", notes: /an average/ },
  ],
  "a size is asked about, not billed": [
    months(["kWh", 12000, 9000, 11000], ["Transformer kVA", 300, 300, 300]),
    { kva: "none none none" },
    { demand_kVA: "none" },
  ],
  "the higher band sets the peak": [
    months(["kWh", 12000, 9000, 11000], ["On-peak kW", 60, 40, 55], ["Off-peak kW", 50, 45, 30]),
    { kw: "60 45 55" },
  ],
  "holes and zeros in kVA are gaps": [
    months(["kWh", 12000, 9000, 11000], ["kVA", 0, 70, ""]),
    { kva: "none 70 none", gaps: 2 },
  ],
  "a zero with no use is no gap": [
    months(["kWh", 12000, 0, 11000], ["kVA", 60, 0, 50]),
    { kva: "60 0 50", gaps: 0 },
  ],
  "an interval with no kVA is a gap": [
    hourly("Start,kWh,kVA", (at) => `40,${at === 5 ? 0 : 50}`),
    { kva: "50", gaps: 1 },
  ],
  "kVARh gives kVA": [
    hourly("Start,kWh,kVARh", (at) => (at === 5 ? "40,30" : "12,5")),
    { kw: "40", kva: "50" },
  ],
  "a power factor gives kVA": [
    hourly("Start,kWh,Power factor", (at) => (at === 5 ? "40,0.5" : "45,0.9")),
    { kw: "45", kva: "80" },
  ],
  "a power factor may be a percentage": [
    months(["kWh", 12000, 9000, 11000], ["Peak kW", 90, 80, 40], ["PF (%)", 90, 80, ""]),
    { kva: "100 100 none", gaps: 1 },
  ],
  "a month's kVARh gives its power factor": [
    months(["kWh", 12000, 8000, 4000], ["Demand kW", 80, 40, 20], ["kVARh", 9000, 6000, 0]),
    { kva: "100 50 20" },
  ],

  "a multiplier is asked about": [
    months(["kWh", 10, 8, 9], ["Meter constant", 80, 80, 80]),
    "2160 kWh",
    { multiplier: "apply" },
  ],
  "a multiplier in the title is asked about": [
    `Multiplier:,80\n${months(["kWh", 10, 8, 9])}`,
    "27 kWh",
    { multiplier: "included" },
  ],
  "a multiplier of one is not": [months(["kWh", ...USE], ["Multiplier", 1, 1, 1]), "1880 kWh"],
  "a multiplier that the dials show to be applied is not": [
    months(
      ["Previous read", 100, 110, 118],
      ["Current read", 110, 118, 127],
      ["Multiplier", 80, 80, 80],
      ["kWh", 800, 640, 720],
    ),
    "2160 kWh",
  ],
});

const sawtooth = (at) => ((at % 24) + 1) * 0.5;
const DIAL = { running_total: "dial" };
testCases({
  "two dial readings": [
    "Date,kWh\n2026-01-15,48200\n2026-02-14,48810",
    { total: "610 kWh", span: "2026-01-16 2026-02-14" },
    DIAL,
  ],
  "a low dial with no telling name": [
    "Date,kWh\n2026-01-01,4000\n2026-02-01,4600\n2026-03-01,5150",
    "1150 kWh",
    DIAL,
  ],
  "a dial that starts at zero": ["Date,kWh\n2026-01-01,0\n2026-02-01,600\n2026-03-01,1150", "1150 kWh", DIAL],
  "a dial under a heading of use": [months(["Usage (kWh)", 48200, 48810, 49350]), "1150 kWh", DIAL],
  "a new dial that starts low": [months(["Meter reading (GJ)", 40, 52, 61]), "21 GJ", DIAL],
  "a dial, newest first, with no unit": [
    "Read date,Reading\n2026-03-01,2700\n2026-02-01,2100\n2026-01-01,1400",
    "1300 kWh",
    { ...DIAL, unit: "kWh" },
  ],
  "a four-digit dial that turns over": [
    months(["Index (m3)", 9700, 9950, 180]),
    "480 m³",
    { ...DIAL, gj_per_m3: "0.04" },
  ],
  "a dial and its multiplier": [
    months(["Meter reading kWh", 5010, 5020, 5028], ["Multiplier", 40, 40, 40]),
    "720 kWh",
    DIAL,
  ],
  "previous and present readings": [
    months(["Previous reading (kWh)", 99000, 99700, 260], ["Present reading (kWh)", 99700, 260, 880]),
    "1880 kWh",
    DIAL,
  ],
  "use beside its dial needs no question": [
    months(["Meter reading (kWh)", 48900, 49460, 50080], ["Usage", ...USE]),
    "1880 kWh",
  ],
  "dials for each way": [
    months(["Import reading (kWh)", 7000, 7560, 8180], ["Export reading (kWh)", 3000, 3100, 3350]),
    { total: "1180 kWh", exported: "350" },
    DIAL,
  ],
  "a replaced meter": [
    "Date,Meter reading (kWh)\n2026-01-01,48200\n2026-02-01,48800\n2026-03-01,49300\n2026-04-01,200\n2026-05-01,650",
    { total: "1550 kWh", gaps: 1 },
    { ...DIAL, "fall.5": "gap" },
  ],
  "a mistyped dial": [
    "Date,Meter reading (kWh)\n2026-01-01,48200\n2026-02-01,48800\n2026-03-01,493000\n2026-04-01,49800\n2026-05-01,50300",
    { error: /Line 4\..*Check both/ },
    DIAL,
  ],
  "a total for the year so far": [
    "Month,YTD kWh\n2025-11,6000\n2025-12,6700\n2026-01,650\n2026-02,1200",
    "1900 kWh",
    DIAL,
  ],
  "a total that restarts each day": [
    hourly("Time,kWh", sawtooth, 72),
    { total: "36 kWh", span: "2026-01-15 2026-01-17" },
    { running_total: "tally" },
  ],
  "a total that is zero at midnight": [
    hourly("Time,Energy today (kWh)", (at) => (at % 24) * 0.5, 48),
    "23 kWh",
    { running_total: "tally" },
  ],
  "a total that holds the day's sum at midnight": [
    hourly("Time,Energy today (kWh)", (at) => sawtooth(at + 23), 49),
    "24 kWh",
    { running_total: "tally" },
  ],
  "a sensor that drops out": [
    hourly(
      "last_changed,state,entity_id",
      (at) => `${{ 5: "unavailable", 9: 0 }[at] ?? 812 + at * 1.5},sensor.mains_energy`,
    ),
    "34.5 kWh",
    DIAL,
  ],
  "use that falls from just under a round figure": [
    "From,To,kWh\n2026-01-01,2026-01-31,9950\n2026-02-01,2026-02-28,1100",
    "11050 kWh",
  ],
  "use that happens to rise": [months(["kWh", 500, 560, 620]), "1680 kWh"],
  "the visitor may say that rising figures are use": [
    months(["kWh", 48200, 48800, 49400]),
    "146400 kWh",
    { running_total: "amount" },
  ],
});

test("the interpretation shows the first rows, and each column's role and unit", async () => {
  const { interpretation } = await ready(hourly("Start,Usage (Wh),Cost", () => "500,0.04"));
  const [{ columns, rows, count }] = interpretation.previews;
  assert.deepEqual(
    columns.map(({ role }) => role),
    ["Start", "Energy used, Wh", "Not used"],
  );
  assert.deepEqual([rows[0], count], [["2026-01-15 00:00", "500", "0.04"], 24]);
  assert.equal(interpretation.settings.find(({ id }) => id === "clock").value, "alberta");
});

test("the visitor can change a role, a unit, a form and the clock", async () => {
  const file = hourly("Start,Total kWh,Shop kWh,Factor", (at) => `${at % 2 ? 3 : 5},${100 + at},2`);
  const totalWith = async (answers) =>
    (await ready(file, { column: "Total kWh", multiplier: "included", ...answers })).summary;
  assert.equal((await totalWith({})).total.value, "96");
  assert.equal((await totalWith({ "unit.Total kWh": "Wh" })).total.value, "0.096");
  assert.equal((await totalWith({ "role.Factor": "multiplier" })).total.value, "192");
  assert.equal((await totalWith({ "role.Shop kWh": "use", "form.Shop kWh": "dial" })).total.value, "119");
  assert.equal(
    (await totalWith({ "role.Shop kWh": "export", "form.Shop kWh": "amount" })).exported.value,
    "2676",
  );
  assert.equal((await totalWith({ clock: "utc" })).from, "2026-01-14");
});

test("giving a column its role answers the question about it", async () => {
  const file = months(["House kWh", ...USE], ["Shop kWh", 20, 10, 15]);
  assert.equal((await read(file)).status, "questions");
  assert.equal((await ready(file, { "role.Shop kWh": "use" })).total.value, "45");
});
