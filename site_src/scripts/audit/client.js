/** The page's way to run a Job in a worker. The file stays in the browser. */

/** @import { Job } from "./logic/job.js" */

export class RemoteJob {
  #worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });

  /**
   * @template {"audit" | "bill" | "save"} Method
   * @param {Method} method @param {Parameters<Job[Method]>[0]} argument
   * @returns {Promise<Awaited<ReturnType<Job[Method]>>>}
   */
  call(method, argument) {
    return new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) =>
        "failure" in data ? reject(new Error(data.failure)) : resolve(data.result);
      this.#worker.onerror = () => reject(new Error("The worker did not load."));
      this.#worker.postMessage({ method, argument }, [port2]);
    });
  }

  /** Calls that are waiting are never answered. */
  stop() {
    this.#worker.terminate();
  }
}
