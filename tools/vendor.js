// Bundles each stub in site_src/vendor/ into one minified ES module, headed by its packages' licences.
// Usage: node tools/vendor.js OUTPUT_FOLDER

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

const STUBS = "site_src/vendor";
const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function notice(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : `By ${author?.name ?? author}`;
  return `/*! ${name} ${version} (${license})\n${text.replaceAll("*/", "* /")}\n*/\n`;
}

async function bundle(stub) {
  const { outputFiles, metafile } = await build({
    entryPoints: [join(STUBS, stub)],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
  });
  const folders = new Set(Object.keys(metafile.inputs).flatMap((input) => input.match(PACKAGE_FOLDER) ?? []));
  return [...folders].sort().map(notice).join("") + outputFiles[0].text;
}

const output = process.argv[2];
const isScript = (name) => name.endsWith(".js");
const stubs = readdirSync(STUBS).filter(isScript);
mkdirSync(output, { recursive: true });
for (const stub of stubs) writeFileSync(join(output, stub), await bundle(stub));
for (const name of readdirSync(output).filter(isScript)) {
  if (!stubs.includes(name)) rmSync(join(output, name));
}
