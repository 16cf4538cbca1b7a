// Fails if a script or stylesheet uses what one of the oldest browsers in package.json lacks.
// Usage: node tools/browsers/check.js [FILE...]

import { globSync } from "node:fs";
import { scriptFeatures } from "./scripts.js";
import { styleFeatures } from "./styles.js";
import { lacking } from "./support.js";

// A page reads and works the same without these.
const HARMLESS = [
  /^css\.properties\.(cursor|resize|text-wrap|hyphens|scrollbar-\w+|overscroll-behavior|forced-color-adjust)\b/,
  /^css\.properties\.(print-color-adjust|break-\w+|orphans|widows|content-visibility)\b/,
  /^css\.(at-rules\.page|selectors\.details-content)\b/,
];

const named = process.argv.slice(2);
const files = named.length ? named : globSync("site_src/{scripts,styles}/**/*.{js,css}");
const libraries = named.length ? [] : globSync("generator/tariff_archive/vendor/*.js");
const ending = (suffix) => files.filter((file) => file.endsWith(suffix));

const faults = new Set();
for (const use of [...scriptFeatures(ending(".js"), libraries), ...ending(".css").flatMap(styleFeatures)]) {
  const [name, browsers] = [use.path.join("."), lacking(use.path, use.prefixes)];
  if (browsers.length && !HARMLESS.some((feature) => feature.test(name))) {
    faults.add(`${use.file}:${use.line}: ${name} is missing from ${browsers.join(", ")}`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.size ? 1 : 0;
