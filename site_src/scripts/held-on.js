// What a utility's holdings say about one day. Days are YYYY-MM-DD text, which sorts as dates do.

/**
 * @typedef {object} Sheet
 * @property {string} kind
 * @property {string} code
 * @property {string} title
 * @property {string} address
 * @property {string} from
 * @property {string} to
 * @property {boolean} amends
 * @property {boolean} closed
 * @property {[from: string, to: string, missing: boolean][]} prices The days of a rider's prices.
 *
 * @typedef {{label: string, address: string}} Link
 * @typedef {{kind: string, title: string, address: string, fallback: Link | null}} AbsentSheet
 *
 * @typedef {object} Tariff
 * @property {string} address
 * @property {string} from
 * @property {string} to
 * @property {string} source
 * @property {string} closeness How close the archive is to its source, as a sentence.
 * @property {string} status
 * @property {boolean} partial
 * @property {Sheet[]} sheets
 * @property {AbsentSheet[]} absent
 *
 * @typedef {object} Holdings
 * @property {string} name
 * @property {Record<string, string>} kinds The heading of each kind of sheet.
 * @property {Tariff[]} tariffs Oldest first.
 * @property {{from: string, to: string, documents: Link[]}[]} published The utility's own documents.
 * @property {string | null} ratesPage
 */

/** @param {string} text */
export function isDay(text) {
  const time = Date.parse(`${text}T00:00Z`);
  return (
    /^(19|20|21)\d\d-\d\d-\d\d$/.test(text) &&
    !Number.isNaN(time) &&
    new Date(time).toISOString().startsWith(text)
  );
}

/**
 * @param {Holdings} holdings
 * @param {string} day
 */
export function heldOn({ tariffs, published }, day) {
  /** @param {{from: string, to: string}} span */
  const covers = (span) => span.from <= day && day <= span.to;
  // A sheet can outlast its tariff, and a later one of the same code replaces it.
  const sheets = tariffs.flatMap((tariff) => tariff.sheets).filter(covers);
  return {
    tariff: tariffs.find(covers),
    before: tariffs.filter((tariff) => tariff.to < day).at(-1),
    after: tariffs.find((tariff) => tariff.from > day),
    documents: published.find(covers)?.documents ?? [],
    sheets: [...new Map(sheets.map((sheet) => [`${sheet.kind}/${sheet.code}`, sheet])).values()],
  };
}

/**
 * What sets a rider apart on this day, if anything.
 * @param {Sheet} sheet
 * @param {string} day
 */
export function priceNote({ kind, prices }, day) {
  const current = prices.filter(([from, to]) => from <= day && day <= to);
  if (prices.length && !current.length) {
    return kind === "supply" ? "Price missing" : "Nothing is charged on this day";
  }
  if (!current.some(([, , missing]) => missing)) return "";
  return current.every(([, , missing]) => missing) ? "Price missing" : "Some prices missing";
}
