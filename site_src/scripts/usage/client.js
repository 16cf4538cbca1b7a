/** The page's way to read a usage file. The file stays in the browser. */

import { SIZE_LIMIT, tooLarge } from "./unpack.js";

/** @import { Answers, Clock, ReadResult } from "./types.js" */

/**
 * Call again with the answers to any questions, keeping the earlier ones.
 * Rejects only when `signal` aborts, which also stops the reading.
 * @param {File} file
 * @param {{clock: Clock, answers?: Answers, signal?: AbortSignal}} options
 * @returns {Promise<ReadResult>}
 */
export function readUsageFile(file, { clock, answers = {}, signal }) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    /** @param {string} cause */
    const fail = (cause) => resolve({ status: "error", message: `${file.name}: ${cause}`, line: null });
    if (file.size > SIZE_LIMIT) return fail(tooLarge(file.size));
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }) => {
      worker.terminate();
      resolve(data);
    };
    worker.onerror = () => {
      worker.terminate();
      fail("The file reader did not load. Check your connection and try again.");
    };
    signal?.addEventListener("abort", () => {
      worker.terminate();
      reject(signal.reason);
    });
    worker.postMessage({ file, clock, answers });
  });
}
