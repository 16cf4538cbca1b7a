// The check of scripts and styles against the oldest browsers. What each lacks is from MDN's tables.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";

// Each line, and the feature for which it is refused.
const LINES = {
  "a.js": [
    ['new URLSearchParams("a=1").size;', "api.URLSearchParams.size"],
    ["new Map().size;"],
    ["export const { size } = new URL(location.href).searchParams;", "api.URLSearchParams.size"],
    ["/(?<!a)b/.test('b');", "javascript.regular_expressions.lookbehind_assertion"],
    ["new RegExp(`(?<=${1})b`);", "javascript.regular_expressions.lookbehind_assertion"],
    ["/(?<name>a)(?:b)/.test([1].toSorted().at(0));"],
    ["Object.groupBy([], String);", "javascript.builtins.Object.groupBy"],
    ["new Set().union(new Set());", "javascript.builtins.Set.union"],
    ["new Map().keys().toArray();", "javascript.builtins.Iterator.toArray"],
    ['URL.canParse("a");', "api.URL.canParse_static"],
    ['new DecompressionStream("gzip");', "api.DecompressionStream"],
    ["requestIdleCallback(() => {});", "api.Window.requestIdleCallback"],
    ['document.querySelector("p")?.showPopover();', "api.HTMLElement.showPopover"],
    ["class A { static {} }", "javascript.classes.static.initialization_blocks"],
  ],
  "a.css": [
    [":root { --ink: light-dark(#000, #fff); }", "css.types.color.light-dark"],
    ["a { color: color-mix(in srgb, red, blue); }", "css.types.color.color-mix"],
    ["a { & b { color: red; } }", "css.selectors.nesting"],
    ["a { color: red; b { color: red; } }", "css.selectors.nesting"],
    ["@media (width < 30rem) { a { color: red; } }", "css.at-rules.media.range_syntax"],
    ["a { height: 2lh; }", "css.types.length.lh"],
    ["a { backdrop-filter: none; }", "css.properties.backdrop-filter"],
    ["a { -webkit-backdrop-filter: none; backdrop-filter: none; }"],
    ["@supports (height: 2lh) { a { height: 2lh; } }"],
    ["a:has(b) { display: grid; height: min(2rem, 5dvh); }"],
  ],
};

test("it names each line that an oldest browser cannot run, and no other", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "browsers-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const expected = [];
  for (const [name, lines] of Object.entries(LINES)) {
    writeFileSync(join(folder, name), lines.map(([line]) => line).join("\n"));
    lines.forEach(
      ([, feature], at) => feature && expected.push(`${join(folder, name)}:${at + 1}: ${feature}`),
    );
  }
  const files = Object.keys(LINES).map((name) => join(folder, name));
  const { status, stderr } = spawnSync(process.execPath, ["tools/browsers/check.js", ...files], {
    encoding: "utf8",
  });
  assert.deepEqual(
    stderr
      .trim()
      .replaceAll(/ is missing from .*Safari 16\.0.*/g, "")
      .split("\n"),
    expected,
  );
  assert.equal(status, 1);
});
