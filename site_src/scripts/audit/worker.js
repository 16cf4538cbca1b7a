/** Runs an audit away from the page's thread. */

import { fetchJson } from "../dom.js";
import { openCatalogue } from "../estimator/logic/draft/catalogue.js";
import { Job } from "./logic/job.js";

const job = openCatalogue(fetchJson).then((catalogue) => new Job(catalogue));

/** @param {MessageEvent<{method: "audit" | "bill" | "save", argument: never}>} event */
self.onmessage = async ({ data: { method, argument }, ports: [reply] }) => {
  try {
    reply.postMessage({ result: await (await job)[method](argument) });
  } catch (error) {
    reply.postMessage({ failure: String(error) });
  }
};
