/** Reads one usage file away from the page's thread. */

import { readUsage } from "./read.js";

self.onmessage = async ({ data: { file, clock, answers } }) => {
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    self.postMessage(await readUsage(bytes, { clock, answers, name: file.name }));
  } catch (error) {
    self.postMessage({
      status: "error",
      line: null,
      message: `${file.name}: The file could not be read (${error}).`,
    });
  }
};
