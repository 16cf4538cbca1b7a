/** The page's way to read usage files. They stay in the browser. */

import { checkForNewBuild } from "../dom.js";
import { SIZE_LIMIT, tooLarge } from "./limits.js";

/** @import { Answers, Clock, ReadResult } from "./types.js" */

/**
 * Call again with the answers to any questions, keeping the earlier ones.
 * Rejects only when `signal` aborts, which also stops the reading.
 * @param {File[]} files
 * @param {{clock: Clock, answers?: Answers, signal?: AbortSignal}} options
 * @returns {Promise<ReadResult>}
 */
export function readUsageFile(files, { clock, answers = {}, signal }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const names = files.map(({ name }) => name).join(", ");
    /** @param {string} cause */
    const fail = (cause) =>
      resolve({ status: "error", message: `${names}: ${cause}`, line: null, interpretation: null });
    const size = files.reduce((sum, file) => sum + file.size, 0);
    if (size > SIZE_LIMIT) return fail(tooLarge(size));
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      worker.terminate();
      if (data.failure) fail(`The file could not be read (${data.failure}).`);
      else resolve(data);
    };
    worker.onerror = () => {
      worker.terminate();
      checkForNewBuild();
      fail("The file reader did not load. Check your connection and try again.");
    };
    signal?.addEventListener("abort", () => {
      worker.terminate();
      reject(signal.reason);
    });
    worker.postMessage({ files, clock, answers });
  });
}
