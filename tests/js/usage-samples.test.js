/** The made-up files in ../shared/usage/hard give the readings that its expected.tsv lists. */

import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { testCases } from "./usage-fixtures.js";

const HARD = new URL("../../../shared/usage/hard/", import.meta.url);
const DIAL = { running_total: "dial" };
const YEAR = { year: "2026" };
/** Every other file must be read unasked. */
const ANSWERS = {
  "dial-rollover.csv": DIAL,
  "dot-thousands.csv": { decimal: "," },
  "green-button-summary-only.xml": { gj_per_m3: "0.04" },
  "home-assistant-history.csv": DIAL,
  "monthly-dial-readings.csv": DIAL,
  "multiplier.csv": { multiplier: "apply" },
  "no-year-hourly.csv": YEAR,
  "no-year-monthly.csv": YEAR,
  "years-as-columns.csv": { unit: "kWh" },
};
/** Where the list gives more than a total, or none. */
const FACTS = {
  "average-kw.csv": { kw: "none none" },
  "band-rows.csv": { onPeak: "21" },
  "blank-lines.zip": { error: /too many rows/ },
  "contract-kw.csv": { kw: "none none", contract: "200" },
  "merged-date.xlsx": { total: "72 kWh", span: "2026-01-12 2026-01-13" },
  "multiplier.csv": { total: "1240 kWh" },
  "no-year-hourly.csv": { span: "2026-01-12 2026-01-13" },
  "stray-last-cell.xlsx": { total: "1506 kWh" },
  "unlabelled-start-with-end.csv": { first: "2026-01-01T07:00" },
  "utc-column.csv": { first: "2026-01-12T00:00" },
  "utc-preamble.csv": { first: "2026-01-12T00:00" },
};

if (!existsSync(HARD)) test.skip("the hard files need ../shared, which is not in the repository");
else {
  for (const line of readFileSync(new URL("expected.tsv", HARD), "utf8").trim().split("\n").slice(1)) {
    const [name, right] = line.split("\t");
    const total = /[\d.]+ (kWh|GJ|m3)/.exec(right)?.[0].replace("m3", "m³");
    const facts = { ...(total || !FACTS[name] ? { total } : {}), ...FACTS[name] };
    testCases({ [name]: [readFileSync(new URL(name, HARD)), facts, ANSWERS[name]] });
  }
}
