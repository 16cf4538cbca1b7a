// Reads the look-up index that exports/search writes, one small file at a time.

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
 * @property {string} [notHeld] Says which of its versions the archive lacks.
 * @property {number[]} [years]
 * @property {[string, string][]} [parts]
 * @property {string[]} [phrasings] Other ways of asking for it.
 * @property {[string, number, string, [string, string][]][]} [answers] Utility, year, answer and grounds.
 * @typedef {object} Catalogue
 * @property {Record<string, {name: string, commodity: string, home: string[], spellings: string[]}>} utilities
 * @property {[string, number, number, number, ...string[]][]} places See exports/search/names.py.
 * @property {number[][]} areas
 * @property {Record<string, string[]>} synonyms
 * @property {string[][]} glossary
 * @property {[number, string[], string, number[], string, boolean][]} runs
 * @property {string[]} firstKeys
 * @property {number} entriesPerFile
 * @property {number} weightSteps
 * @typedef {(name: string) => Promise<any>} Load Reads one of its files, named without the extension.
 */

export class Index {
  /** @type {Map<string, Promise<any>>} */
  #files = new Map();
  #load;

  /** @param {Load} load */
  static async open(load) {
    return new Index(await load("catalogue"), load);
  }

  /**
   * @param {Catalogue} catalogue
   * @param {Load} load
   */
  constructor(catalogue, load) {
    this.catalogue = catalogue;
    this.#load = load;
    /** @type {Facets[]} By entry number. */
    this.facets = catalogue.runs.flatMap(([count, utilities, kind, years, audience, lapsed]) =>
      Array(count).fill({ utilities, kind, years, audience, lapsed }),
    );
    this.latestYear = Math.max(0, ...catalogue.runs.flatMap(([, , , years]) => years));
  }

  /** @param {string} name */
  #read(name) {
    if (!this.#files.has(name)) {
      const loading = this.#load(name);
      this.#files.set(name, loading);
      loading.catch(() => this.#files.delete(name));
    }
    return this.#files.get(name);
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
    return (await this.#read(`keys/${this.#shardOf(key)}`))[key] ?? [];
  }

  /**
   * @param {string} low
   * @param {string} high
   * @returns {Promise<[string, any[]][]>}
   */
  async between(low, high) {
    const [first, last] = [this.#shardOf(low), this.#shardOf(high)];
    const shards = Array.from({ length: last - first + 1 }, (_, step) => this.#read(`keys/${first + step}`));
    return (await Promise.all(shards)).flatMap(Object.entries).filter(([key]) => key >= low && key <= high);
  }

  /** @param {string} prefix */
  startingWith(prefix) {
    return this.between(prefix, `${prefix}~`);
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
    return (await this.#read(`entries/${Math.floor(entry / size)}`))[entry % size];
  }

  /** @param {string} utility */
  nameOf(utility) {
    return this.catalogue.utilities[utility].name;
  }
}
