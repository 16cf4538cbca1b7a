/** The visitor's usage file: reading it, and the answers to its questions. */

/** @import { readUsageFile } from "../../../usage/client.js" */
/** @import { Answers, Clock, Question, ReadResult, Usage } from "../../../usage/types.js" */

export class UsageFile {
  /** @type {File | null} */
  #file = null;
  #reading = new AbortController();
  /** @type {Clock | null} */
  #clock = null;
  /** Null while the file is being read. @type {ReadResult | null} */
  result = null;
  /** @type {Answers} */
  answers = {};
  /** Answered ones stay, so that an answer can be changed. @type {Map<string, Question>} */
  questions = new Map();

  /** @param {typeof readUsageFile} readFile @param {() => Promise<Clock>} loadClock @param {() => void} onChange */
  constructor(readFile, loadClock, onChange) {
    this.readFile = readFile;
    this.loadClock = loadClock;
    this.onChange = onChange;
  }

  get name() {
    return this.#file ? this.#file.name || "Usage file" : "";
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

  /** @param {File | null} file */
  open(file) {
    this.#file = file;
    this.answers = {};
    this.questions.clear();
    this.#read();
  }

  /** Later questions may have rested on this answer, so they are asked again. @param {string} id @param {string} answer */
  answer(id, answer) {
    if (this.answers[id] === answer) return;
    const ids = [...this.questions.keys()];
    for (const later of id in this.answers ? ids.slice(ids.indexOf(id) + 1) : []) {
      this.questions.delete(later);
      delete this.answers[later];
    }
    this.answers[id] = answer;
    this.#read();
  }

  async #read() {
    this.#reading.abort();
    const { signal } = (this.#reading = new AbortController());
    const file = this.#file;
    this.result = null;
    this.onChange();
    if (!file) return;
    /** @type {ReadResult} */
    let result;
    try {
      const clock = (this.#clock = await this.loadClock());
      result = await this.readFile(file, { clock, answers: this.answers, signal });
    } catch {
      result = {
        status: "error",
        message: "The reader did not load. Check your connection and choose the file again.",
        line: null,
      };
    }
    if (signal.aborted) return;
    for (const [id, question] of this.questions) this.questions.set(id, { ...question, problem: undefined });
    if (result.status === "questions") {
      for (const question of result.questions) this.questions.set(question.id, question);
    }
    this.result = result;
    this.onChange();
  }
}
