/** Finding a place by name, and the utility's own documents for a gap. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { editionsFor } from "../../site_src/scripts/estimator/logic/draft/editions.js";
import { Places } from "../../site_src/scripts/estimator/logic/draft/places.js";

const places = new Places(
  {
    "red-elm": "Red Elm",
    "red-elm-county": "Red Elm County",
    "st-clair": "St. Clair",
    "fort-birch": "Fort Birch",
    "alberta-beach": "Alberta Beach",
    tabor: "Tabor",
    "tabor-md": "M.D. of Tabor",
    "larch-county": "County of Larch",
  },
  {},
);

test("a place is found however its name is written", () => {
  const written = {
    "red-elm": [
      "red elm",
      "Red Elm, AB",
      "The City of Red Elm",
      "Red Elm (City)",
      "RED ELM, Alberta T4N 1A1, Canada",
    ],
    "red-elm-county": ["County of Red Elm", "Red Elm County No. 23, Alta."],
    "st-clair": ["Saint Clair", "City of St Clair, AB"],
    "fort-birch": ["Ft. Birch"],
    "alberta-beach": ["Alberta Beach", "Summer Village of Alberta Beach, Alberta"],
    tabor: ["Town of Tabor", "Tabor, Town of"],
    "tabor-md": ["Municipal District of Tabor", "MD Tabor", "Tabor M.D."],
    "larch-county": ["Larch County"],
  };
  for (const [slug, names] of Object.entries(written))
    for (const name of names) assert.equal(places.find(name), slug, name);
});

test("a town is never taken for its county, nor a place in another province for ours", () => {
  for (const name of [
    "Town of Larch",
    "Fort Birch County",
    "Municipality of Tabor",
    "Red Elm, BC",
    "Alberta",
    "",
  ])
    assert.equal(places.find(name), undefined, name);
  assert.deepEqual(places.like("Town of Larch, AB"), ["larch-county"]);
  assert.deepEqual(places.like("Fort Brich, AB"), ["fort-birch"]);
});

test("a gap is offered the edition in force and those that follow within it", () => {
  const editions = [
    ["2019-10-01", []],
    ["2020-01-01", ["riders/k"]],
    ["2020-04-01", ["riders/k"]],
    ["2020-04-01", ["riders/j"]],
    ["2020-07-01", []],
    ["2020-10-01", ["riders"]],
  ].map(([effective, sheets]) => ({ effective, sheets }));
  const offered = (from, to, sheet) =>
    editionsFor(editions, { from, to }, `power/${sheet}/`).map((one) => one.effective);
  assert.deepEqual(offered("2020-06-15", "2020-07-14", "riders/k"), ["2020-04-01", "2020-07-01"]);
  assert.deepEqual(offered("2020-11-01", "2020-11-30", "rates/r1"), ["2020-07-01"]);
  assert.deepEqual(offered("2020-02-01", "2020-02-29", "rates/r1"), []);
});
