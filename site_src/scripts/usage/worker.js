/** Reads usage files away from the page's thread. */

import { readUsageFiles } from "./read.js";

self.onmessage = async ({ data: { files, clock, answers } }) => {
  try {
    const opened = [];
    for (const file of files)
      opened.push({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    self.postMessage(await readUsageFiles(opened, { clock, answers }));
  } catch (error) {
    self.postMessage({ failure: String(error) });
  }
};
