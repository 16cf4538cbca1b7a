/** Whatever the layout, a file gives its right total or a question, and never another total. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { read } from "./usage-fixtures.js";
import { randomLayout } from "./usage-random-layouts.js";

const LAYOUTS = Number(process.env.USAGE_LAYOUTS ?? 2000);

/** How the layout ended: "unasked", "answered", or "asked" something that it has no true answer for. */
async function follow(seed) {
  const { text, wh, answers } = randomLayout(seed);
  const given = {};
  for (;;) {
    const result = await read(text, given);
    const context = `Seed ${seed}, answers ${JSON.stringify(given)}:\n${text}`;
    assert.notEqual(result.status, "error", `${result.message}\n${context}`);
    if (result.status === "ready") {
      assert.deepEqual(
        result.total,
        { value: String(wh / 1000), unit: "kWh" },
        `${result.total?.value} for ${wh / 1000}. ${context}`,
      );
      return Object.keys(given).length ? "answered" : "unasked";
    }
    assert.equal(result.total, null, context);
    const [{ id }] = result.questions;
    const answer = answers[id.split(".")[0]];
    if (!answer || id in given) return "asked";
    given[id] = answer;
  }
}

test(`${LAYOUTS} random layouts give the right total or a question`, async () => {
  const endings = { unasked: 0, answered: 0, asked: 0 };
  for (let seed = 1; seed <= LAYOUTS; seed++) endings[await follow(seed)]++;
  // A reader that always asked would pass the rest.
  assert.ok(endings.unasked > 0.45 * LAYOUTS && endings.asked < 0.2 * LAYOUTS, JSON.stringify(endings));
});
