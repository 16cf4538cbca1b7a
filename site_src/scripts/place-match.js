// Whether what someone typed is part of a place's name, however they abbreviate it.

/** @type {Map<string, string>} */
const SPELLED_OUT = new Map([
  ["ft", "fort"],
  ["st", "saint"],
  ["ste", "sainte"],
  ["mt", "mount"],
]);
const LEFT_OUT = /^(?:city|town|village) of |, ?(?:ab|alta|alberta)\.?$/g;

/** @param {string} text */
function wordsOf(text) {
  const plain = text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, "");
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** As written, and with its abbreviations spelled out. @param {string} text */
function spellings(text) {
  const words = wordsOf(text);
  return [words, words.map((word) => SPELLED_OUT.get(word) ?? word)];
}

/** What was typed must start at one of the name's words. @param {string} name @param {string} typed */
export function isNamed(name, typed) {
  const wanted = spellings(typed.trim().toLowerCase().replace(LEFT_OUT, "")).map((words) => words.join(""));
  const endings = spellings(name).flatMap((words) => words.map((_, start) => words.slice(start).join("")));
  return !wanted[0] || endings.some((ending) => wanted.some((start) => ending.startsWith(start)));
}
