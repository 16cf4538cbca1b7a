/** Sheets as people type them, where a note or a short column leaves the reading in doubt. */

import { csv, greenButton, testCases, times } from "./usage-fixtures.js";

const lines = (...rows) => `${rows.join("\n")}\n`;
/** Two months, of 710 and 645. */
const months = (header, after = "") => lines(header, `2026-01,710${after}`, `2026-02,645${after}`);
const monthly = (header, day, ...figures) =>
  csv(
    header,
    figures.map((figure, at) => `2026-0${at + 1}${day},${figure}`),
  );
const hours = (header, between = "") =>
  csv(
    header,
    times("2026-02-09T00:00", 24, 60).map((time) => `${time},${between}2`),
  );
const IN_UTC = { first: "2026-02-09T00:00", total: "48 kWh" };
const [DIAL, APPLY] = [{ running_total: "dial" }, { multiplier: "apply" }];
const phase = (code, value) => ({ phase: code, readings: [["2026-01-12T07:00Z", 86400, value]] });

testCases({
  "single spaces": [lines("Month kWh", "2026-01 710", "2026-02 645"), "1355 kWh"],
  "aligned columns": [
    lines(
      "Billing month   Energy used (kWh)   Cost",
      "Jan 2026   1,710   $240.10",
      "Feb 2026   645   $131.00",
    ),
    "2355 kWh",
  ],
  "a list with units and no header": [lines("January 2026: 1,710 kWh", "February 2026: 645 kWh"), "2355 kWh"],
  "a space that may be inside a figure": [
    lines("Month kWh", "2026-01 950", "2026-02 1 250"),
    { error: /Line 3\. Spaces alone/ },
  ],
  "a misspelt month among spaces": [
    lines("Month kWh", "Jan 2026 710", "Febuary 2026 645", "Mar 2026 580"),
    { error: /Line 3/ },
  ],
  "a row for each year": [
    lines("Year,Annual kWh", "2024,7400", "2025,7150"),
    { total: "14550 kWh", span: "2024-01-01 2025-12-31" },
  ],
  "a year's subtotal": [lines("Month,kWh", "Dec 2025,645", "2025 total,645", "Jan 2026,580"), "1225 kWh"],
  "French ranges": [lines("Période;kWh", "du 5 janvier 2026 au 4 février 2026;710"), "710 kWh"],

  "a dial that counts by one": [monthly("Date,GJ", "-01", 411, 412, 413, 414), "3 GJ", DIAL],
  "two dial readings, far apart": [monthly("Date,kWh", "-01", 3100, 3810), "710 kWh", DIAL],
  "a low dial beside months": [monthly("Month,kWh", "", 2200, 2910, 3555), "1355 kWh", DIAL],
  "use that grows a little is use": [monthly("Month,kWh", "", 480, 560, 650), "1690 kWh"],
  "gas that climbs in the cold is use": [monthly("Month,GJ", "", 5, 9, 14), "28 GJ"],

  "a multiplier written x40": [months("Month,kWh,Mult.", ",x40"), "54200 kWh", APPLY],
  "a transformer's ratio in a title": [`CT ratio: 200:5\n${months("Month,kWh")}`, "54200 kWh", APPLY],
  "a multiplier in a footnote": [`${months("Month,kWh")}Multiply readings by 40\n`, "54200 kWh", APPLY],
  "a multiplier in a heading": [months("Month,kWh (x10)"), "13550 kWh", APPLY],
  "a whole, constant factor": [months("Month,kWh,Factor", ",40"), "54200 kWh", APPLY],

  "UTC run into a heading": [hours("StartUTC,kWh"), IN_UTC],
  "UTC in another column's heading": [hours("Start,kWh (times in UTC)"), IN_UTC],
  "UTC after the time of export": [`Exported 2026-03-01 10:15. All times UTC\n${hours("Start,kWh")}`, IN_UTC],
  "a column of offsets": [hours("Start,Offset,kWh", "+00:00,"), IN_UTC],

  "a band with an unknown name": [
    months("Month,On-peak kWh,Off-peak kWh,ULO", ",200,100"),
    "1955 kWh",
    { column: "all", unit: "kWh" },
  ],
  "excess beside tiers": [
    months("Month,Tier 1 kWh,Tier 2 kWh,Excess kWh", ",200,100"),
    "1955 kWh",
    { column: "all" },
  ],
  "bands with no off-peak": [months("Month,On-peak kWh,Mid-peak kWh", ",200"), "1755 kWh", { column: "all" }],
  "dollars under a service's name": [
    monthly("Month,Electricity", "", 142.37, 131.08),
    { error: /No readings of use/ },
    { column: "none" },
  ],
  "a daily average named only in the title": [
    `Average daily use\n${monthly("Month,kWh", "", 22, 21)}`,
    "1270 kWh",
    { per_day: "per_day" },
  ],
  "a transformer's size is no peak": [
    months("Month,kWh,Transformer size (kVA)", ",25"),
    { kva: "none none" },
  ],
  "a home's two legs and its neutral in Green Button": [
    greenButton([phase(528, 9000), phase(272, 7000), phase(16, 2000)]),
    "16 kWh",
  ],
});
