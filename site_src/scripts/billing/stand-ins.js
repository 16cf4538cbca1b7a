/** Chooses the figures that price a charge: the user's own, the plan's, or the last that are known. */

import { entry } from "./lookup.js";

/** @import { Account } from "./ledger.js" */
/** @import { Charge, EarlierPrice } from "./types.js" */

/**
 * The place's row for this rate, and its address. A place's second row in one table gets -2.
 * @param {Account} account @param {Charge} charge
 */
export function findRow({ ledger: { place }, segment: { plan } }, charge) {
  const table = charge.table ?? "";
  const rows = entry(plan.tables[table], place ?? "") ?? [];
  const at = rows.findIndex(
    (row) => (row.rates?.includes(plan.code) ?? true) && !row.except_rates?.includes(plan.code),
  );
  if (at < 0) return null;
  return {
    row: rows[at],
    source: `${charge.source}#${table.split("/").at(-1)}-${place}${at ? `-${at + 1}` : ""}`,
  };
}

/** The latest of its earlier figures that speak for this place. @param {Account} account @param {Charge} charge */
function lastKnown(account, charge) {
  const { place } = account.ledger;
  const known = charge.earlier.flatMap((earlier) => {
    if (earlier.table) {
      const found = findRow(account, earlier);
      return found ? { earlier, printed: found.row.printed ?? "No charge", source: found.source } : [];
    }
    if (place && earlier.place && place !== earlier.place) return [];
    return {
      earlier,
      printed: earlier.terms.map((term) => term.printed ?? "No charge").join(", "),
      source: earlier.source,
    };
  });
  return known.filter(({ earlier }) => earlier.as_of === known[0].earlier.as_of);
}

/** @param {Account} account @param {Charge} charge @returns {EarlierPrice | null} */
export function earlierPrice(account, charge) {
  const known = lastKnown(account, charge);
  if (!known.length) return null;
  const [{ earlier, source }] = known;
  return { printed: known.map(({ printed }) => printed).join(" and "), as_of: earlier.as_of ?? "", source };
}

/** @param {Account} account @param {Charge} charge */
export function figuresFor(account, charge) {
  const { own, mayAssume } = account.ledger;
  const price = own.priceFor(charge);
  if (price) {
    const earlier = lastKnown(account, charge).at(0)?.earlier ?? charge.earlier.find(({ table }) => table);
    return [own.repriced(charge, price, earlier)];
  }
  const known = charge.missing && mayAssume ? lastKnown(account, charge) : [];
  return known.length ? known.map(({ earlier }) => earlier) : [charge];
}
