/** What reading a file has to tell or ask the visitor. */

/** @import { Answers, Question } from "./types.js" */

/** A fault in the file, in words for the visitor. */
export class UsageError extends Error {
  /** @param {string} cause @param {number | null} [line] */
  constructor(cause, line = null) {
    super(line === null ? cause : `Line ${line}. ${cause}`);
    this.line = line;
  }
}

/** Reading cannot go on until a question is answered. */
export class AwaitingAnswer extends Error {}

/** @param {string} text A piece of the file, for a message. */
export const quoted = (text) => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export class Interview {
  /** @type {Map<string, Question>} */
  open = new Map();
  /** @type {Set<string>} */
  warnings = new Set();

  /** @param {Answers} answers */
  constructor(answers) {
    this.answers = answers;
  }

  /**
   * Asks something that cannot change the total. Until it is answered the first choice stands in,
   * so that the total and any other questions can be found in the same go.
   * @param {string} id @param {string} text @param {[string, string][]} choices Values and labels.
   */
  choose(id, text, choices) {
    if (choices.some(([value]) => value === this.answers[id])) return this.answers[id];
    this.open.set(id, { id, text, choices: choices.map(([value, label]) => ({ value, label })) });
    return choices[0][0];
  }

  /**
   * Asks something that the total depends on.
   * @param {string} id @param {string} text @param {[string, string][]} choices
   */
  require(id, text, choices) {
    const answer = this.choose(id, text, choices);
    if (this.open.has(id)) throw new AwaitingAnswer();
    return answer;
  }

  /**
   * @param {string} id @param {string} text @param {NonNullable<Question["number"]>} number
   * @returns {string | null} A plain decimal, once a good one is given.
   */
  number(id, text, number) {
    const typed = String(this.answers[id] ?? "")
      .replace(/\s/g, "")
      .replace(",", ".");
    const { min, max, unit } = number;
    if (/^\d*\.?\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max) return typed;
    const problem = typed ? { problem: `Enter a number from ${min} to ${max} ${unit}.` } : {};
    this.open.set(id, { id, text, number, ...problem });
    return null;
  }

  /**
   * Keeps a step's questions and warnings apart, because they matter only if its result is used.
   * @template T
   * @param {(aside: Interview) => T} step @returns {[T, Interview]}
   */
  aside(step) {
    const aside = new Interview(this.answers);
    try {
      return [step(aside), aside];
    } catch (error) {
      this.adopt(aside);
      throw error;
    }
  }

  /** @param {Interview} aside */
  adopt({ open, warnings }) {
    for (const [id, question] of open) this.open.set(id, question);
    for (const warning of warnings) this.warn(warning);
  }

  /** @param {string} text */
  warn(text) {
    this.warnings.add(text);
  }
}
