// Reads the look-up index that exports/search writes, one small file at a time.

import { fetchJson } from "../dom.js";

/**
 * @typedef {{utilities: string[], kind: string, years: number[], audience: string, lapsed: boolean}} Facets
 * @typedef {object} Edition
 * @property {string} address
 * @property {string} title
 * @property {string} [text]
 * @property {string} [within]
 * @property {string} [day]
 * @property {string} [changes]
 * @property {[string, string]} [held]
 * @property {number[]} [years]
 * @property {[string, string][]} [parts]
 * @typedef {object} Catalogue
 * @property {Record<string, string[]>} utilities Each one's name, then its aliases.
 * @property {Record<string, string[]>} homes The cities whose own distributor each utility is.
 * @property {Record<string, string[]>} synonyms
 * @property {string[][]} glossary
 * @property {[number, string[], string, number[], string, boolean][]} runs
 * @property {string[]} firstKeys
 * @property {number} entriesPerFile
 * @property {number} weightSteps
 */

/** @type {Map<string, Promise<any>>} */
const files = new Map();

/** @param {string} name */
function read(name) {
  if (!files.has(name)) {
    const loading = fetchJson(`assets/search/${name}.json`);
    files.set(name, loading);
    loading.catch(() => files.delete(name));
  }
  return files.get(name);
}

export class Index {
  /** @type {Index | undefined} */
  static #opened;

  static async open() {
    const catalogue = await read("catalogue");
    return (Index.#opened ??= new Index(catalogue));
  }

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    /** @type {Facets[]} By entry number. */
    this.facets = catalogue.runs.flatMap(([count, utilities, kind, years, audience, lapsed]) =>
      Array(count).fill({ utilities, kind, years, audience, lapsed }),
    );
  }

  /** @param {string} key */
  #shardOf(key) {
    return this.catalogue.firstKeys.findLastIndex((first) => first <= key);
  }

  /**
   * @param {string} key
   * @returns {Promise<any[]>}
   */
  async lookUp(key) {
    return (await read(`keys/${this.#shardOf(key)}`))[key] ?? [];
  }

  /**
   * @param {string} prefix
   * @returns {Promise<[string, any[]][]>}
   */
  async startingWith(prefix) {
    const [first, last] = [this.#shardOf(prefix), this.#shardOf(`${prefix}~`)];
    const shards = Array.from({ length: last - first + 1 }, (_, step) => read(`keys/${first + step}`));
    return (await Promise.all(shards)).flatMap(Object.entries).filter(([key]) => key.startsWith(prefix));
  }

  /**
   * The entries that use a word which starts with the prefix and passes the test, with its weight in each.
   * @param {string} prefix
   * @param {(word: string) => boolean} accepts
   */
  async weights(prefix, accepts) {
    const steps = this.catalogue.weightSteps;
    /** @type {Map<number, number>} */
    const found = new Map();
    for (const [key, postings] of await this.startingWith(`word:${prefix}`)) {
      if (!accepts(key.slice("word:".length))) continue;
      let entry = 0;
      for (const posting of postings) {
        entry += Math.floor(posting / steps);
        const [weight, before] = [(posting % steps) / steps, found.get(entry) ?? 0];
        found.set(entry, Math.max(weight, before) + Math.min(weight, before) / 3);
      }
    }
    return found;
  }

  /**
   * @param {number} entry
   * @returns {Promise<Edition[]>} Oldest first.
   */
  async editions(entry) {
    const size = this.catalogue.entriesPerFile;
    return (await read(`entries/${Math.floor(entry / size)}`))[entry % size];
  }

  /** @param {string} utility */
  nameOf(utility) {
    return this.catalogue.utilities[utility][0];
  }
}
