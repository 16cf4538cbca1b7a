/** The estimator page. Each edit changes the draft, and the whole page is then shown from it. */

import { byId, fetchJson } from "../dom.js";
import { readUsageFile } from "../usage/client.js";
import { queryOf, readAddress } from "./logic/draft/address.js";
import { Catalogue, FOLDER } from "./logic/draft/catalogue.js";
import { applyEdit } from "./logic/draft/edits.js";
import { UsageFile } from "./logic/draft/usage-file.js";
import { Estimate } from "./logic/pricing/estimate.js";
import { showAddress } from "./views/form/address-bar.js";
import { listPlaces, showRateForm } from "./views/form/rate-form.js";
import { showUseForm } from "./views/form/use-form.js";
import { control, setText, showFaults } from "./views/parts/fields.js";
import { watchActions } from "./views/result/actions.js";
import { showComparison } from "./views/result/comparison.js";
import { showResult } from "./views/result/result.js";
import { showUsage, watchForFiles } from "./views/usage/file.js";

class Page {
  /** True until the visitor changes what the address gave. */
  #untouched = true;
  #failedRate = "";

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.draft = readAddress(location.search, catalogue);
    this.file = new UsageFile(
      readUsageFile,
      () => catalogue.file("clock"),
      () => this.#fileChanged(),
    );
    this.estimate = new Estimate(this.draft, this.file, "");
  }

  async start() {
    const { draft } = this;
    const form = byId("estimator");
    listPlaces(draft.catalogue);
    await this.#loadRate();
    draft.addressFaults.push(...new Estimate(draft, this.file, "").strayFigures());
    form.addEventListener("input", ({ target }) => {
      const { name, value, checked, dataset } = /** @type {HTMLInputElement} */ (target);
      if (applyEdit(draft, { name, typed: value, unit: dataset.unit, checked })) this.#edited();
    });
    // Leaving a half-typed place turns its prompt into a fault.
    control("place").addEventListener("blur", () => this.estimate.faults.has("place") && this.#show());
    watchActions(() => this.estimate);
    this.#show();
    for (const details of form.querySelectorAll("details")) {
      const fields = /** @type {NodeListOf<HTMLInputElement>} */ (
        details.querySelectorAll("[type=text], select, input:checked")
      );
      details.open ||= [...fields].some((field) => field.value);
    }
    form.hidden = false;
    byId("estimator-loading").hidden = true;
    if (draft.addressFaults.length) byId("bill-title").focus();
    watchForFiles(this.file);
  }

  async #loadRate() {
    const { catalogue, utility, rate } = this.draft;
    if (catalogue.plans(utility, rate) || !catalogue.versions(utility, rate).length) return false;
    await catalogue.load(utility, rate).catch(() => (this.#failedRate = `${utility}/${rate}`));
    return true;
  }

  async #edited() {
    this.#untouched = false;
    this.#failedRate = "";
    this.draft.addressFaults = [];
    this.#show();
    if (await this.#loadRate()) this.#show();
  }

  #fileChanged() {
    const service = this.file.summary?.service;
    this.draft.awaitsFile = false;
    if (service && !this.draft.own.rate) this.draft.setService(service);
    showUsage(this.file);
    this.#edited();
  }

  /** For a button that the change itself removes, so focus goes to the bill. @param {() => void} change */
  #revise = (change) => {
    change();
    this.#edited();
    byId("bill-title").focus();
  };

  #show() {
    const { draft } = this;
    // Should anything below fail, the last total must not stand.
    byId("bill").dataset.state = "stale";
    const estimate = (this.estimate = new Estimate(
      draft,
      this.file,
      document.activeElement?.getAttribute("name") ?? "",
    ));
    showRateForm(estimate);
    showUseForm(estimate);
    showFaults(byId("estimator"), estimate.faults);
    showResult(estimate, this.#revise, this.#failedRate === `${draft.utility}/${draft.rate}`);
    showComparison(estimate, this.#revise);
    if (estimate.bill || !this.#untouched) showAddress(queryOf(estimate));
    setText(byId("bill-address"), location.href);
    setText(byId("bill-copied"), "");
    byId("bill").dataset.state = "current";
  }
}

try {
  await new Page(new Catalogue(await fetchJson(`${FOLDER}/index.json`), fetchJson)).start();
} catch (error) {
  setText(
    byId("estimator-loading"),
    "The estimator could not be loaded. Check your connection and reload the page.",
  );
  throw error;
}
