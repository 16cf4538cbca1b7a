/** What the audit page makes of audited rows. */

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  chartOf,
  headline,
  largestFirst,
  siteRemarks,
  totalsOf,
  verdictOf,
} from "../../site_src/scripts/audit/logic/findings.js";

const MARCH = {
  from: "2020-03-01",
  to: "2020-03-31",
  complete: true,
  lineCount: 3,
  remarks: [],
  error: null,
};
const finding = (site, billed, difference, more) => ({
  ...MARCH,
  site,
  total: "100.00",
  billed,
  difference,
  ...more,
});
const findings = [
  finding("Shop", "100.03", "0.03"),
  finding("Shop", "109.00", "9.00", { complete: false }),
  finding("Barn", null, null),
  finding("Mill", "60.00", "-40.00"),
  finding("Mill", "112.00", "12.00", { remarks: [{ kind: "ratchet" }] }),
  finding("Yard", "5.00", null, { error: "No such rate.", total: null }),
];

test("a bill differs only when nothing is missing and no earlier peak could explain it", () => {
  assert.deepEqual(findings.map(verdictOf), [
    "matches",
    "unknown",
    "unbilled",
    "differs",
    "unknown",
    "refused",
  ]);
});

test("a bill that lacks a charge can match only in part", () => {
  assert.equal(verdictOf({ ...findings[0], complete: false }), "partly");
});

test("with no place, a town's fee could explain a higher bill but not a lower one", () => {
  const remarks = [{ kind: "no-place" }];
  assert.equal(verdictOf(finding("Shop", "120.00", "20.00", { remarks })), "unknown");
  assert.equal(verdictOf(finding("Shop", "80.00", "-20.00", { remarks })), "differs");
});

test("the largest difference, over or under, comes first", () => {
  assert.deepEqual(
    largestFirst(findings).map(({ difference }) => difference),
    ["-40.00", "12.00", "9.00", "0.03", null, null],
  );
  assert.match(headline(findings).answer, /Mill, March 2020: billed \$40\.00 less than the tariff gives/);
  assert.match(headline(findings.slice(0, 2)).answer, /\$9\.00 more than the charges that we can price/);
});

test("every bill matches only if every bill was compared", () => {
  assert.equal(headline([findings[0]]).answer, "Every bill matches the tariff.");
  assert.equal(headline([findings[0], findings[5]]).answer, "");
});

test("totals and bars count only rows that have both figures", () => {
  assert.deepEqual(totalsOf(findings), {
    count: 4,
    expected: "400.00",
    billed: "381.03",
    difference: "-18.97",
  });
  assert.deepEqual(
    chartOf(findings).bars.map(({ label, amount }) => [label, amount]),
    [
      ["Mill", "-28.00"],
      ["Shop", "9.03"],
    ],
  );
});

test("a town that another utility serves is pointed out beside its bill", () => {
  const place = { kind: "place", message: "Another utility serves Elm.", field: "place" };
  const remarks = [{ kind: "version", message: "", field: null }, place];
  assert.deepEqual(siteRemarks(finding("Shop", "100.00", "0.00", { remarks })), [place]);
});
