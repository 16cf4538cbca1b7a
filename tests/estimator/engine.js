// Gives the tests the estimator's logic, without its page. Chromium evaluates this at the site's root.
(async () => {
  const assets = globalThis.document.querySelector("link[rel=icon]").href;
  const load = (path) => import(new URL(`scripts/${path}.js`, assets));
  const { fetchJson } = await load("dom");
  const { readAddress } = await load("estimator/logic/draft/address");
  const { openCatalogue } = await load("estimator/logic/draft/catalogue");
  const { Estimate } = await load("estimator/logic/pricing/estimate");

  const catalogue = await openCatalogue(fetchJson);
  const noFile = { name: "", readings: null, summary: null };

  globalThis.estimateAt = async (query) => {
    const draft = readAddress(query, catalogue);
    if (draft.rate) await catalogue.load(draft.utility, draft.rate);
    const { bill, faults, asks } = new Estimate(draft, noFile, "");
    return { bill, faults: Object.fromEntries(faults), fields: asks.map(({ name }) => name) };
  };
})();
