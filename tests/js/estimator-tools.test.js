/** What the comparison, the rate impact and the own-price fields make of what is typed. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { Span } from "../../site_src/scripts/billing/days.js";
import { movedInto } from "../../site_src/scripts/estimator/logic/draft/periods.js";
import { pairLevels, readLevels } from "../../site_src/scripts/estimator/logic/pricing/impact.js";
import { withUnit } from "../../site_src/scripts/estimator/logic/pricing/own-figures.js";
import { powerFactorOf, twinDemands } from "../../site_src/scripts/estimator/logic/pricing/same-facts.js";
import { working } from "../../site_src/scripts/estimator/logic/wording/format.js";

test("dates that move to another year keep their number of days", () => {
  const moved = (from, to) => movedInto(Span.of(from, to), Span.of("2013-04-01", "2013-12-31"))?.dates();
  assert.deepEqual(moved("2018-05-10", "2018-08-09"), { from: "2013-05-10", to: "2013-08-09" });
  assert.deepEqual(moved("2018-01-01", "2018-02-28"), { from: "2013-04-01", to: "2013-05-29" });
  assert.deepEqual(moved("2018-12-15", "2019-01-14"), { from: "2013-12-01", to: "2013-12-31" });
  assert.equal(moved("2018-01-01", "2018-12-31"), undefined);
});

test("every demand is restated in the other unit, at the meter's power factor if there is one", () => {
  const known = Object.fromEntries(
    "kw kva kw_12m kva_12m contract_kw contract_kva kwh".split(" ").map((name) => [name, {}]),
  );
  const restated = (inputs, typed) => twinDemands(inputs, powerFactorOf(inputs, typed), known);
  assert.deepEqual(restated({ kwh: "5", kw: "80", kva: "100", kva_12m: "900" }), { kw_12m: "720" });
  assert.deepEqual(restated({ kva: "100", contract_kw: "1,800" }), { kw: "90", contract_kva: "2000" });
  assert.deepEqual(restated({ kw: "80", kva: "100", kva_12m: "900" }, "0.95"), { kw_12m: "855" });
});

test("levels may be separated in any way that cannot be a thousands comma", () => {
  assert.deepEqual(readLevels("", "300, 600; 1,200 2400"), ["300", "600", "1200", "2400"]);
  assert.throws(() => readLevels("", "300,600"), /between levels/);
  assert.deepEqual(
    pairLevels([
      ["kwh", ["1", "2"]],
      ["kw", ["5"]],
    ]),
    [
      { kwh: "1", kw: "5" },
      { kwh: "2", kw: "5" },
    ],
  );
  assert.throws(
    () =>
      pairLevels([
        ["kwh", ["1", "2", "3"]],
        ["kw", ["5", "6"]],
      ]),
    { field: "impact.kw" },
  );
});

test("a picked unit joins a bare figure, and never overrides one that was typed", () => {
  const typed = [
    ["9.50", "$"],
    ["-$1.10", "$"],
    ["1.55", "¢/kWh"],
    ["$0.0879", "¢/kWh"],
    ["1.55¢/kWh", "$"],
    ["9.50"],
  ];
  assert.deepEqual(
    typed.map(([text, unit]) => withUnit(text, unit)),
    ["$9.50/bill", "-$1.10/bill", "1.55¢/kWh", "$0.0879", "1.55¢/kWh", "9.50"],
  );
});

test("a line's working recomputes to its amount", () => {
  const april = {
    from: "2024-04-01",
    to: "2024-04-30",
    unit: "years",
    price: "366000",
    printed: "$366,000/year",
  };
  assert.equal(
    working({ ...april, quantity: "0.0819672131", amount: "30000.00" }),
    "30/366 of a year × $366,000/year",
  );
  assert.equal(
    working({ ...april, unit: "unit-years", quantity: "0.1639344262", amount: "60000.00" }),
    "0.16393443 unit-years × $366,000/year",
  );
});
