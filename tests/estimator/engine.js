// Gives the tests the estimator's logic, without its page. Chromium evaluates this at the site's root.
(async () => {
  const assets = globalThis.document.querySelector("link[rel=icon]").href;
  const load = (path) => import(new URL(`scripts/${path}.js`, assets));
  const { fetchJson } = await load("dom");
  const { RequestError } = await load("billing/errors");
  const { evaluateBill } = await load("billing/evaluate");
  const { readAddress } = await load("estimator/logic/draft/address");
  const { Catalogue, FOLDER } = await load("estimator/logic/draft/catalogue");
  const { csvCell } = await load("estimator/logic/wording/csv");
  const { Estimate } = await load("estimator/logic/pricing/estimate");
  const { priceUse } = await load("estimator/logic/pricing/pricing");
  const { readUsage } = await load("usage/read");

  const catalogue = new Catalogue(await fetchJson(`${FOLDER}/index.json`), fetchJson);
  const { places } = catalogue.index;
  const plansOf = async ({ utility, rate }) =>
    catalogue.plans(utility, rate) ?? catalogue.load(utility, rate);
  const noFile = { name: "", readings: null, summary: null };

  function billOrField(plans, request, names) {
    try {
      return evaluateBill(plans, request, names);
    } catch (error) {
      if (error instanceof RequestError) return { refused: error.field };
      throw error;
    }
  }

  globalThis.engine = {
    csvCell,
    bills: (requests) =>
      Promise.all(requests.map(async (each) => billOrField(await plansOf(each), each, places))),
    billsOnPlans: ({ plans, requests, names }) => requests.map((each) => billOrField(plans, each, names)),
    async estimate(query) {
      const draft = readAddress(query, catalogue);
      if (draft.rate) await plansOf(draft);
      const { bill, faults, asks } = new Estimate(draft, noFile, "");
      const choices = draft.choices().map(({ utility, rate }) => `${utility}/${rate.code}`);
      return { bill, faults: Object.fromEntries(faults), fields: asks.map(({ name }) => name), choices };
    },
    async monthly({ text, request, powerFactor }) {
      const clock = await catalogue.file("clock");
      const result = await readUsage(new TextEncoder().encode(text), { clock });
      if (result.status !== "ready") throw new Error(JSON.stringify(result));
      const readings = { usage: result.usage, clock, powerFactor };
      return priceUse(await plansOf(request), request, readings, places).map(({ bill }) => bill);
    },
  };
})();
