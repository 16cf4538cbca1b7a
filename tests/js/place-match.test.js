import assert from "node:assert/strict";
import { test } from "node:test";

import { isNamed } from "../../site_src/scripts/place-match.js";

test("a place is found however its name is abbreviated or accented", () => {
  for (const [name, typed] of [
    ["Fort McMurray", "Ft McMurray"],
    ["Fort McMurray", "ft. mc murray"],
    ["Fort McMurray", "mcmurray"],
    ["St. Albert", "Saint Albert"],
    ["St. Albert", "stalbert"],
    ["Lac Ste. Anne County", "sainte anne"],
    ["Stettler", "st"],
    ["Stettler", "ste"],
    ["Lac Vért", "lac vert"],
    ["Red Deer", "City of Red Deer"],
    ["Calgary", "Calgary, AB"],
    ["Calgary", " "],
  ]) {
    assert.ok(isNamed(name, typed), `${typed} should find ${name}`);
  }
});

test("what is typed must start at a word of the name", () => {
  assert.ok(!isNamed("Comfort Lake", "Fort"));
  assert.ok(!isNamed("St. Albert", "Saint Paul"));
});
