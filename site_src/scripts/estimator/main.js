/** The estimator page. Each edit changes the draft, and the whole page is then shown from it. */

import { byId, fetchJson } from "../dom.js";
import { readUsageFile } from "../usage/client.js";
import { queryOf, readAddress } from "./logic/draft/address.js";
import { openCatalogue } from "./logic/draft/catalogue.js";
import { applyEdit } from "./logic/draft/edits.js";
import { UsageFile } from "./logic/draft/usage-file.js";
import { Estimate } from "./logic/pricing/estimate.js";
import { warnings } from "./logic/wording/cautions.js";
import { keepInHistory, showAddress } from "./views/form/address-bar.js";
import { showOwnForm } from "./views/form/own-form.js";
import { listPlaces, showRateForm } from "./views/form/rate-form.js";
import { showUseForm } from "./views/form/use-form.js";
import { control, setText, showFaults } from "./views/parts/fields.js";
import { watchActions } from "./views/result/actions.js";
import { showResult } from "./views/result/result.js";
import { placeRunningTotal, watchRunningTotal } from "./views/result/running-total.js";
import { showCheck } from "./views/tools/check.js";
import { showComparison } from "./views/tools/comparison.js";
import { showUsage, watchForFiles } from "./views/usage/file.js";

/** @import { Catalogue } from "./logic/draft/catalogue.js" */
/** @import { Revise } from "./views/result/result.js" */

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
      if (applyEdit(this.draft, { name, typed: value, unit: dataset.unit, checked })) this.#edited();
    });
    // Leaving a half-typed place turns its prompt into a fault.
    control("place").addEventListener("blur", () => this.estimate.faults.has("place") && this.#show());
    watchActions(() => this.estimate);
    watchRunningTotal();
    addEventListener("popstate", () => this.#wentBack());
    this.#show();
    for (const details of form.querySelectorAll("details")) {
      const fields = /** @type {NodeListOf<HTMLInputElement>} */ (
        details.querySelectorAll("[type=text], textarea, #field-version, input:checked")
      );
      details.open ||= [...fields].some((field) => field.value);
    }
    form.hidden = false;
    byId("estimator-loading").hidden = true;
    // The home page's form has asked its questions already, so its visitor lands on the answer.
    const isAnswer = draft.place && !draft.own.from && this.estimate.bill && !this.estimate.hasExamples;
    if (draft.addressFaults.length || isAnswer) byId("bill-title").focus();
    watchForFiles(this.file);
    placeRunningTotal();
  }

  /** A link to a part of this page comes here too, and changes nothing. */
  async #wentBack() {
    if (location.search === queryOf(this.estimate)) return;
    this.draft = readAddress(location.search, this.draft.catalogue);
    this.draft.awaitsFile &&= !this.file.name;
    byId("bill-title").focus();
    await this.#loadRate();
    this.#show();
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

  /** For a button that the change itself removes, so focus goes to the bill. @type {Revise} */
  #revise = (change, how) => {
    if (how?.keep) keepInHistory();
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
    showOwnForm(estimate);
    const questions = warnings(estimate).flatMap(({ field, message }) =>
      field?.startsWith("price.") ? [/** @type {const} */ ([field, { message, gentle: true }])] : [],
    );
    for (const id of ["steps", "own"]) showFaults(byId(id), new Map([...questions, ...estimate.faults]));
    showResult(estimate, this.#revise, this.#failedRate === `${draft.utility}/${draft.rate}`);
    showCheck(estimate);
    showComparison(estimate, this.#revise);
    if (estimate.bill || !this.#untouched) showAddress(queryOf(estimate));
    setText(byId("bill-address"), location.href);
    setText(byId("bill-copied"), "");
    byId("bill").dataset.state = "current";
    placeRunningTotal();
  }
}

try {
  await new Page(await openCatalogue(fetchJson)).start();
} catch (error) {
  setText(
    byId("estimator-loading"),
    "The estimator could not be loaded. Check your connection and reload the page.",
  );
  throw error;
}
