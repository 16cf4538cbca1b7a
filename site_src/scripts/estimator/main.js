/** The estimator page. Each edit changes the draft, and the whole page is then shown from it. */

import { entry } from "../billing/lookup.js";
import { byId, fetchJson } from "../dom.js";
import { watchActions } from "./actions.js";
import { queryFor, readAddress, showAddress } from "./address.js";
import { Catalogue, FOLDER } from "./catalogue.js";
import { showComparison } from "./compare-view.js";
import { Estimate } from "./estimate.js";
import { control, setText, showFaults, withoutUnit } from "./fields.js";
import { POWER_FACTOR } from "./pricing.js";
import { listPlaces, showRateForm } from "./rate-form.js";
import { showResult } from "./result.js";
import { UsageFile } from "./usage-file.js";
import { showUsage, watchForFiles } from "./usage-view.js";
import { showUseForm } from "./use-form.js";

/** @import { Draft } from "./draft.js" */

/** @param {Draft} draft @param {HTMLInputElement} input @returns {boolean} Whether it is part of the draft. */
function applyEdit(draft, input) {
  const [{ name, checked }, value] = [input, withoutUnit(input)];
  if (name === "place") draft.setPlace(value);
  else if (name === "service") draft.setService(value);
  else if (name === "local") draft.setRate(value.split("/")[0], value.split("/")[1]);
  else if (name === "utility") draft.chooseRate(value);
  else if (name === "rate") draft.chooseRate(draft.utility, value);
  else if (name === "variant") draft.setVariant(value);
  else if (name === "version") draft.setVersion(value);
  else if (name === "option")
    draft.options = [...draft.options.filter((key) => key !== value), ...(checked ? [value] : [])];
  else if (name === "from") draft.setDates(value, draft.to);
  else if (name === "to") draft.setDates(draft.from, value);
  else if (name === POWER_FACTOR) draft.powerFactor = value;
  else if (name.startsWith("price.")) draft.prices.set(name.slice("price.".length), value);
  else if (entry(draft.catalogue.index.inputs, name)) draft.setInput(name, value);
  else return name === "scope" || name === "any-dates";
  return true;
}

/** @param {Estimate} estimate */
function queryOf({ draft, plans, request, file }) {
  const { utility, rate, service, place, own } = draft;
  if (plans) {
    const hasFile = Boolean(file.name) || draft.awaitsFile;
    const examples = Object.keys(request.inputs ?? {}).filter((name) => draft.examples.has(name));
    const estimate = { ...request, utility, rate, ...(hasFile && { from: undefined, to: undefined }) };
    return queryFor(estimate, { examples, hasFile, powerFactor: draft.powerFactor });
  }
  const dates = { from: own.from ? draft.from : undefined, to: own.to ? draft.to : undefined };
  const inputs = Object.fromEntries(
    [...draft.inputs].filter(([name, text]) => text && !draft.examples.has(name)),
  );
  return queryFor({
    utility,
    rate,
    place,
    ...dates,
    inputs,
    service: utility || service === "electricity" ? "" : service,
  });
}

class Page {
  /** True until the visitor changes what the address gave. */
  #untouched = true;
  #failedRate = "";

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.draft = readAddress(location.search, catalogue);
    this.file = new UsageFile(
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
      if (applyEdit(draft, /** @type {HTMLInputElement} */ (target))) this.#edited();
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
