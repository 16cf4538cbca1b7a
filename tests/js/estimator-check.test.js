/** Checking a paper bill, on a made-up tariff that is priced here and not by the engine. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { readAmount } from "../../site_src/scripts/estimator/logic/check/amounts.js";
import { likelyCauses } from "../../site_src/scripts/estimator/logic/check/causes.js";
import { checkBill } from "../../site_src/scripts/estimator/logic/check/verdicts.js";

const JUNE = { from: "2020-06-01", to: "2020-06-30", inputs: { kwh: "1000", kw: "10" } };
const FEE = { id: "fee", name: "Access Fee", group: "municipal", unit: "$", earlier: null };
const line = (group, amount, more) => ({
  id: group,
  group,
  amount: amount.toFixed(2),
  unit: "days",
  ...more,
});

/** $1 a day and $2 a kW, $3 a kW of transmission, and a rider of $4. Demand ratchets at 80%. */
function billOf({ from, to, inputs, prices = {} }, more = {}) {
  const days = (Date.parse(to) - Date.parse(from)) / 86_400_000 + 1;
  const demand = Math.max(inputs.kw, 0.8 * (inputs.kw_12m ?? 0));
  const fee = prices.fee
    ? [line("municipal", (parseFloat(prices.fee) * inputs.kwh) / 100, { id: "fee", own: true })]
    : [];
  const lines = [
    line("distribution", days),
    line("distribution", 2 * demand),
    line("transmission", 3 * demand),
    line("rider", 4),
  ];
  return {
    from,
    to,
    lines: [...lines, ...fee],
    missing: [],
    versions: [],
    remarks: [],
    assumed: false,
    ...more,
  };
}

const billedOf = (typed) =>
  new Map(Object.entries(typed).map(([group, text]) => [group, readAmount(group, text)]));

function verdicts(typed, more, hasExamples = false) {
  const { rows, overall } = checkBill(billOf(JUNE, more), billedOf(typed), hasExamples);
  return {
    rows: rows.map((row) => row.verdict),
    overall: overall.verdict,
    words: [overall, ...rows].map((one) => one.words).join(" "),
  };
}

const causes = (typed, more, otherRates = []) =>
  likelyCauses({
    bill: billOf(JUNE, more),
    billed: billedOf(typed),
    request: JUNE,
    reprice: (change) => billOf({ ...JUNE, ...change }),
    lookBacks: [{ name: "kw_12m", label: "12-month peak", unit: "kW" }],
    otherRates,
    commodity: "electricity",
  });

test("amounts are read as bills print them, and a price is refused", () => {
  const typed = ["$1,204.50", "(3.10)", "3.10 CR", "-$3.10", "0.72 + -0.15 + $0.09"];
  assert.deepEqual(
    typed.map((text) => Number(readAmount("", text))),
    [1204.5, -3.1, -3.1, -3.1, 0.66],
  );
  for (const text of ["0.0879", "12,50", "lots", "(-3.10)", "3 +"])
    assert.throws(() => readAmount("", text), /Enter/, text);
});

test("a cent for each line is rounding, and more is a difference", () => {
  assert.equal(verdicts({ distribution: "50.02", transmission: "29.99" }).overall, "matches");
  const { rows, overall, words } = verdicts({ distribution: "50.03", transmission: "30" });
  assert.deepEqual([rows, overall], [["differs", "matches"], "differs"]);
  assert.match(words, /\$0\.03 more/);
});

test("no bill is said to differ while anything is missing, assumed, untested or an example", () => {
  const high = { distribution: "90", transmission: "30" };
  assert.equal(verdicts(high).overall, "differs");
  for (const doubt of [
    { missing: [FEE] },
    { assumed: true },
    { remarks: [{ kind: "ratchet" }] },
    { remarks: [{ kind: "price", field: "price.rider" }] },
    { lines: [line("distribution", 50, { own: true }), line("transmission", 30)] },
    { versions: [{ riders_of: "2013-04-01" }] },
  ])
    assert.equal(verdicts(high, doubt).overall, "unknown", JSON.stringify(doubt));
  assert.equal(verdicts(high, {}, true).overall, "unknown");
});

test("a missing charge leaves its own group unknown, and the others judged", () => {
  const { rows, words } = verdicts({ distribution: "50", municipal: "15.50" }, { missing: [FEE] });
  assert.deepEqual(rows, ["matches", "unknown"]);
  assert.match(words, /no price for Access Fee/);
});

test("an earlier peak cannot excuse a bill that is too low", () => {
  assert.equal(verdicts({ distribution: "40" }, { remarks: [{ kind: "ratchet" }] }).overall, "differs");
});

test("a day more or less is found", () => {
  assert.match(causes({ distribution: "49", transmission: "30" })[0].words, /A day less\. 29 days/);
  assert.match(causes({ distribution: "51", transmission: "30" })[0].words, /A day more\. 31 days/);
});

test("a ratchet names the peak that explains every amount", () => {
  // 80% of 45 kW is 36 kW: $30 + $72, and $108.
  const [only, ...others] = causes({ distribution: "102", transmission: "108" });
  assert.match(only.words, /12-month peak of about 45 kW/);
  assert.deepEqual(others, []);
});

test("another rate is named only if it gives the amounts", () => {
  const rate = (name, distribution) => ({
    name,
    bill: { missing: [], lines: [line("distribution", distribution), line("transmission", 12)] },
  });
  const found = causes({ distribution: "77", transmission: "12" }, {}, [rate("Farm", 77), rate("Shop", 78)]);
  assert.deepEqual(
    found.map(({ words }) => words),
    ["Another rate. The same use on Farm would give your amounts."],
  );
});

test("a missing charge is given the price that the bill implies", () => {
  const [{ words }] = causes({ distribution: "50", municipal: "15.50" }, { missing: [FEE] });
  assert.match(words, /leaves \$15\.50 for Access Fee, which implies about 1\.55¢\/kWh/);
});

test("riders folded into other amounts are recognised", () => {
  assert.deepEqual(
    causes({ distribution: "52.50", transmission: "31.50" }).map(({ kind }) => kind),
    ["grouping"],
  );
});

test("a difference that nothing explains is offered no cause", () => {
  assert.deepEqual(causes({ distribution: "63.17", transmission: "30" }), []);
});
