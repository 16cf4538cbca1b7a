/** The visitor's usage files: reading them, and what the visitor has said about them. */

/** @import { readUsageFile } from "../../../usage/client.js" */
/** @import { Answers, Clock, Interpretation, ReadResult, Usage } from "../../../usage/types.js" */

const NOT_LOADED = "The reader did not load. Check your connection and choose the file again.";

export class UsageFile {
  /** @type {File[]} */
  #files = [];
  #reading = new AbortController();
  /** @type {Clock | null} */
  #clock = null;
  /** Null while the files are being read. @type {ReadResult | null} */
  result = null;
  /** It stays while the files are read again, so that its controls keep the focus. @type {Interpretation | null} */
  interpretation = null;
  /** @type {Answers} */
  answers = {};

  /** @param {typeof readUsageFile} readFiles @param {() => Promise<Clock>} loadClock @param {() => void} onChange */
  constructor(readFiles, loadClock, onChange) {
    this.readFiles = readFiles;
    this.loadClock = loadClock;
    this.onChange = onChange;
  }

  get name() {
    const [first, ...others] = this.#files;
    if (!first) return "";
    return (first.name || "Usage file") + (others.length ? ` and ${others.length} more` : "");
  }

  get summary() {
    return this.result && "summary" in this.result ? this.result.summary : null;
  }

  /** @returns {{usage: Usage, clock: Clock} | null} */
  get readings() {
    return this.result?.status === "ready" && this.#clock
      ? { usage: this.result.usage, clock: this.#clock }
      : null;
  }

  /** Why there are no readings yet. */
  get obstacle() {
    if (this.result?.status === "error") return `Your file could not be used. ${this.result.message}`;
    return this.result ? "Answer the question about your file to get a bill." : "Reading your file…";
  }

  /** @param {File[]} files None closes them. */
  open(files) {
    this.#files = files;
    this.answers = {};
    this.interpretation = null;
    return this.#read();
  }

  /** @param {string} id Of a question or a setting. @param {string} answer */
  async answer(id, answer) {
    if (this.answers[id] === answer) return;
    const ids = this.interpretation?.questions.map((question) => question.id) ?? [];
    // Later questions may have rested on this answer, so they are asked again.
    if (ids.includes(id)) for (const later of ids.slice(ids.indexOf(id) + 1)) delete this.answers[later];
    this.answers[id] = answer;
    await this.#read();
  }

  /** Forgets every answer. */
  reset() {
    this.answers = {};
    return this.#read();
  }

  async #read() {
    this.#reading.abort();
    const { signal } = (this.#reading = new AbortController());
    this.result = null;
    this.onChange();
    if (!this.#files.length) return;
    /** @type {ReadResult} */
    let result;
    try {
      const clock = (this.#clock = await this.loadClock());
      result = await this.readFiles(this.#files, { clock, answers: this.answers, signal });
    } catch {
      result = { status: "error", message: NOT_LOADED, line: null, interpretation: this.interpretation };
    }
    if (signal.aborted) return;
    this.result = result;
    this.interpretation = result.interpretation;
    this.onChange();
  }
}
