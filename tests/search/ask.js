// Answers queries under Node, from the index in the folder that is named. Each line in or out is JSON.
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";

import { search } from "../../site_src/scripts/search/engine.js";
import { Index } from "../../site_src/scripts/search/index.js";

const folder = process.argv[2];
const index = await Index.open(async (name) =>
  JSON.parse(await readFile(join(folder, `${name}.json`), "utf8")),
);

for await (const line of createInterface({ input: process.stdin })) {
  const { query, filters } = JSON.parse(line);
  const { results, notices } = await search(index, query, { limit: 15, filters });
  process.stdout.write(`${JSON.stringify({ results, notices })}\n`);
}
