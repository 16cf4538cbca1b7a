/** Finds a utility, a rate or a place by its id or by any name that people know it by. */

import { RequestError } from "./errors.js";
import { entry } from "./lookup.js";

const PROVINCE = /[ ,]+(ab|alta|alberta)\.?(, *canada)?$/i;
const LONGEST_NAME = 200;

/** Without case, accents, spaces or punctuation, but for a point between digits. @param {string} name */
export const plain = (name) =>
  name
    .normalize("NFD")
    .toLowerCase()
    .replaceAll("_", " ")
    .replace(/([0-9])\.([0-9])/g, "$1_$2")
    .replace(/[^a-z0-9_]/g, "");

/**
 * @param {string} field utility, rate or place @param {string} typed
 * @param {Record<string, string[]>} spellings Ids by plain spelling.
 */
export function findId(field, typed, spellings) {
  const withoutProvince = () => typed.trim().slice(0, LONGEST_NAME).replace(PROVINCE, "");
  const found = entry(spellings, plain(typed)) ?? entry(spellings, plain(withoutProvince())) ?? [];
  if (found.length > 1)
    throw new RequestError(
      field,
      `The ${field} “${typed}” could be ${found.join(" or ")}. Give one of those.`,
    );
  if (!typed.trim()) throw new RequestError(field, `The ${field} is blank.`);
  if (!found.length) throw new RequestError(field, `The archive has no ${field} called “${typed}”.`);
  return found[0];
}
