/** Links to the utility's own documents, for prices that the archive does not hold. */

import { element } from "../../../dom.js";
import { editionsFor } from "../../logic/draft/editions.js";
import { joined } from "../parts/nodes.js";

/** @import { Missing } from "../../../billing/types.js" */
/** @import { Draft } from "../../logic/draft/draft.js" */

const MOST_EDITIONS = 4;

/** Failing an edition, the page where the utility lists its current ones.
 * @param {Draft} draft @param {{from: string, to: string}} days @param {string} source The rate's address. */
export function gapEditions(draft, days, source) {
  const { editions = [], rates_page: url } = draft.catalogue.references(draft.utility) ?? {};
  const found = editionsFor(editions, days, source);
  return links(draft, found.length || !url ? found : [{ title: "its page of current rates", url }]);
}

/** Only a sheet of the charge's own is sure to print it. @param {Draft} draft @param {Missing} charge */
export function chargeEditions(draft, charge) {
  const sheets = draft.catalogue
    .references(draft.utility)
    ?.editions.filter((edition) => edition.sheets.length);
  return links(draft, editionsFor(sheets ?? [], charge, charge.source));
}

/** @param {Draft} draft @param {{title: string, url: string}[]} offered */
function links({ catalogue, utility }, offered) {
  if (!offered.length) return null;
  return element(
    "p",
    { class: "editions" },
    `${catalogue.index.utilities[utility].name}’s own site: `,
    ...joined(
      offered.slice(0, MOST_EDITIONS).map(({ title, url: href }) => element("a", { href }, title)),
      "; ",
    ),
    " (as recorded, not checked).",
  );
}
