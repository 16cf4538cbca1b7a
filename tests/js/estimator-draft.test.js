/** From an address or an edit to a draft, on a made-up catalogue. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { queryFor, readAddress } from "../../site_src/scripts/estimator/logic/draft/address.js";
import { Catalogue } from "../../site_src/scripts/estimator/logic/draft/catalogue.js";
import { applyEdit } from "../../site_src/scripts/estimator/logic/draft/edits.js";
import { UsageFile } from "../../site_src/scripts/estimator/logic/draft/usage-file.js";

function utility(commodity, home, code) {
  const [start, until] = ["2020-01-01", "2020-12-31"];
  const rates = [{ code, id: start, tariff: start, title: `Rate ${code}`, class: "home", start, until }];
  return { name: code, commodity, home, rates, household: [code], not_held: {} };
}

const catalogue = new Catalogue({
  utilities: {
    "city-power": utility("electricity", ["port-alder"], "r1"),
    "rural-power": utility("electricity", [], "r2"),
    "city-gas": utility("gas", ["port-alder"], "g1"),
  },
  classes: { home: { household: true } },
  inputs: { kwh: { kind: "energy" }, gj: { kind: "energy" } },
  places: { "port-alder": "Port Alder", birchley: "Birchley", oldham: "Oldham", elmton: "Elmton" },
  place_facts: {
    "port-alder": {
      services: [
        ["city-power", "r1", "home"],
        ["city-gas", "g1", "home"],
      ],
    },
    birchley: { services: [["rural-power", "r2", "franchise"]] },
    oldham: { became: "birchley", services: [["rural-power", "r2", "franchise"]] },
    elmton: { own_system: "electricity" },
  },
});
const draftAt = (query) => readAddress(query, catalogue);
const rateOf = (draft) => `${draft.utility}/${draft.rate}`;

test("a place leads to its distributor", () => {
  assert.equal(rateOf(draftAt("place=Port+Alder")), "city-power/r1");
  assert.equal(rateOf(draftAt("place=birchley")), "rural-power/r2");
  assert.equal(rateOf(draftAt("place=port-alder&gj=9")), "city-gas/g1");
});

test("a rate follows the place until the visitor chooses one", () => {
  const draft = draftAt("place=port-alder");
  applyEdit(draft, { name: "place", typed: "Birchley" });
  assert.equal(rateOf(draft), "rural-power/r2");
  applyEdit(draft, { name: "utility", typed: "rural-power" });
  applyEdit(draft, { name: "place", typed: "Port Alder" });
  assert.equal(rateOf(draft), "rural-power/r2");
});

test("a town with its own system drops even a rate that was chosen", () => {
  const draft = draftAt("utility=rural-power");
  applyEdit(draft, { name: "place", typed: "Elmton" });
  assert.equal(rateOf(draft), "/");
});

test("a merged place is billed as what it became, unless the address gives dates", () => {
  assert.equal(draftAt("place=oldham").place, "birchley");
  assert.equal(draftAt("place=oldham&from=2013-05-01").place, "oldham");
});

test("only a fresh start turns on the default retailer, and nothing is assumed unasked", () => {
  const queries = [
    "",
    "place=birchley&kwh=600",
    "from=2020-03-01",
    "price.gst=5",
    "version=2020-01-01",
    "usage=file",
  ];
  assert.deepEqual(
    queries.map((query) => draftAt(query).supply),
    ["default", "default", "", "", "", ""],
  );
  assert.equal(draftAt("place=birchley").assume, "");
  assert.match(draftAt("supply=cheap&assume=zero").addressFaults.join(), /“cheap”.*“zero”/);
});

test("an address may carry tracking, but no unknown or conflicting name", () => {
  assert.deepEqual(draftAt("kwh=600&kwh=600&utm_source=mail&fbclid=1").addressFaults, []);
  assert.match(draftAt("kwhh=600").addressFaults.join(), /“kwhh”/);
  assert.match(draftAt("kwh=600&kwh=700").addressFaults.join(), /twice, as “600” and “700”/);
});

test("an estimate is written with the promised query names", () => {
  const request = { options: ["a", "b"], inputs: { kwh: " 600 " }, prices: { gst: "5" } };
  assert.equal(
    queryFor({ utility: "city-power", rate: "r1", from: "2020-03-01", to: "", ...request }),
    "?utility=city-power&rate=r1&from=2020-03-01&to=&option=a&option=b&kwh=600&price.gst=5",
  );
  assert.equal(queryFor({ utility: "", rate: "" }), "");
});

test("a figure loses its field's own unit and keeps any other", () => {
  const draft = draftAt("");
  applyEdit(draft, { name: "kwh", typed: "600 KWH", unit: "kWh" });
  applyEdit(draft, { name: "gj", typed: "250 m3", unit: "GJ" });
  assert.deepEqual(Object.fromEntries(draft.inputs), { kwh: "600", gj: "250 m3" });
});

test("changing an answer about a file drops the answers that came after it", async () => {
  const readFile = async (_, { answers }) => ({
    status: "questions",
    interpretation: { questions: [{ id: "column" }, ...(answers.column ? [{ id: "unit" }] : [])] },
  });
  const nothing = async () => {};
  const file = new UsageFile(readFile, nothing, nothing);
  const reading = () => new Promise(setImmediate);
  file.open([{ name: "use.csv" }]);
  await reading();
  file.answer("column", "1");
  await reading();
  file.answer("unit", "kWh");
  assert.deepEqual(file.answers, { column: "1", unit: "kWh" });
  file.answer("column", "2");
  assert.deepEqual(file.answers, { column: "2" });
});
