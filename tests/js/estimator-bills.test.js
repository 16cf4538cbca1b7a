/** Adding bills up, and how their figures are written. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { combine } from "../../site_src/scripts/estimator/logic/pricing/combine.js";
import { byGroup, totalLabel } from "../../site_src/scripts/estimator/logic/wording/bill-words.js";
import { csvCell } from "../../site_src/scripts/estimator/logic/wording/csv-text.js";
import { dollars, periodName } from "../../site_src/scripts/estimator/logic/wording/format.js";

function bill(from, to, lines, missing = []) {
  const dated = (items) => items.map((item) => ({ from, to, ...item }));
  return {
    from,
    to,
    lines: dated(lines),
    missing: dated(missing),
    extras: [],
    versions: [],
    remarks: [],
    complete: !missing.length,
  };
}
const perKwh = (group, printed, quantity, amount) => ({
  id: group,
  group,
  unit: "kWh",
  printed,
  quantity,
  amount,
});

const bills = [
  bill("2020-01-01", "2020-01-31", [
    perKwh("rider", "1¢", "10", "0.10"),
    perKwh("distribution", "5¢", "10", "0.50"),
  ]),
  bill(
    "2020-02-01",
    "2020-02-29",
    [perKwh("rider", "1¢", "20", "0.20"), perKwh("distribution", "6¢", "20", "1.20")],
    [{ name: "Access fee", why: "Not printed." }],
  ),
];

test("bills add up line by line, and a changed price keeps its own line", () => {
  const { total, lines } = combine(bills);
  assert.equal(total, "2.00");
  assert.deepEqual(
    lines.map(({ printed, quantity, amount, to }) => [printed, quantity, amount, to]),
    [
      ["1¢", "30", "0.30", "2020-02-29"],
      ["5¢", "10", "0.50", "2020-01-31"],
      ["6¢", "20", "1.20", "2020-02-29"],
    ],
  );
  assert.deepEqual(
    byGroup(lines).map(({ group, amount }) => `${group} ${amount}`),
    ["distribution 1.70", "rider 0.30"],
  );
});

test("a charge missing from one bill is missing from their sum", () => {
  const summed = combine(bills);
  assert.equal(summed.complete, false);
  assert.equal(totalLabel({ periods: bills }, summed), "Delivery total of 2 bills, without 1 missing charge");
});

test("dollars keep every digit", () => {
  assert.deepEqual(["-1234.5", "90071992547409.93"].map(dollars), ["−$1,234.50", "$90,071,992,547,409.93"]);
});

test("only a whole month goes by its name", () => {
  assert.equal(periodName({ from: "2020-02-01", to: "2020-02-29" }), "February 2020");
  assert.equal(periodName({ from: "2020-02-01", to: "2020-02-28" }), "Feb 1 to Feb 28, 2020");
});

test("text stays text in a spreadsheet, and a credit stays a number", () => {
  for (const text of ["+A1", "-1+1", "@SUM(A1)", "\t=1", " =1"]) assert.equal(csvCell(text), `'${text}`);
  assert.deepEqual(["=1+1", "-1.50", 'a "b", c'].map(csvCell), ["'=1+1", "-1.50", '"a ""b"", c"']);
});
