// Text as the index sees it. exports/search/keys.py splits words in the same way.

const STOP_WORDS = new Set(
  `a about after again against all allowed also am an and any anyone anything are as at be because been
  before being but by can cannot cant could define did didnt do does doesnt doing dont explain find
  for from get gets getting give go goes going got had happen happens has have having he her here his
  how i if im in into is isnt it its ive just know let like long many may me mean meaning means might
  much must my need needs of on onto or our please say says shall she should show so some someone
  something stand take takes tell than that the their them then there these they this those to too
  until up us want was we were what whats when where whether which while who whose why will with wont
  would you your actually currently ever even hello hi ill keep keeps mine no not now ok really
  still thanks theyre thing things today told very way wasnt yet yes seem seems legal illegal monday tuesday wednesday thursday friday tomorrow guy folks ago put anymore`.split(
    /\s+/,
  ),
);
// Nearly every question could have these, so they say little about which answer is wanted.
const GENERAL =
  /^((charge|fee|rate|price|cost|bill|tariff|rule|item|month|year|customer)s?|charged|delivery|utility|utilities|company|electric(ity|al)?|power|hydro|energy|natural|gas|average|typical|monthly|per|alberta|ab|policy|pay|current|latest)$/;

/** @param {string} text */
export function words(text) {
  const plain = text.toLowerCase().normalize("NFD");
  return [...(plain.replace(/['’]|\p{M}|,(?=\d{3})|\b(non)-/gu, "$1").match(/[a-z0-9]+/g) ?? [])];
}

/** @type {(tokens: string[], at: number, count: number) => string[]} */
export const without = (tokens, at, count) => [...tokens.slice(0, at), ...tokens.slice(at + count)];

/** @param {string} text */
export const compact = (text) => words(text).join("");

/** A point between digits stays, since Rate 1.1 is not Rate 11. @param {string} text */
export const compactCode = (text) =>
  text
    .replace(/(\d)\.(?=\d)/g, "$1\n")
    .split("\n")
    .map(compact)
    .join(".");

/** @param {string} word */
export const isStopWord = (word) => STOP_WORDS.has(word);

/** @param {string} word */
export const isGeneral = (word) => GENERAL.test(word);

/**
 * What a word shares with its other forms. It is always how the word starts, so one shard holds them all.
 * @param {string} word
 */
export function stem(word) {
  if (/\d/.test(word)) return word;
  return word
    .replace(/(...)ie[sd]$|(..[^sui])s$/, "$1$2")
    .replace(/(...)(?:ing|ed|ment)$|(.....)(?:ion|or)$/, "$1$2")
    .replace(/(...)[ey]$/, "$1")
    .replace(/(..)([^aeiou])\2$/, "$1$2");
}

/** @param {string} text */
export const stems = (text) => words(text).map(stem);

/** Without the stop words. @param {string} text */
export const contentStems = (text) =>
  words(text)
    .filter((word) => !isStopWord(word))
    .map(stem);

/**
 * Whether one letter added, dropped, changed or swapped with the next turns one word into the other.
 * @param {string} a
 * @param {string} b
 */
export function oneTypoApart(a, b) {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  const [x, y] = [a.slice(at), b.slice(at)];
  const swapped = x.length > 1 && x[1] + x[0] + x.slice(2) === y;
  return swapped || x.slice(1) === y || x === y.slice(1) || x.slice(1) === y.slice(1);
}
