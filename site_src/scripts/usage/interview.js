/** What reading a file has to tell or ask the visitor. */

/** @import { Answers, Choice, Question, Setting, Where } from "./types.js" */

/** A fault in the file, in words for the visitor. */
export class UsageError extends Error {
  /** @param {string} cause @param {Partial<Where>} [where] */
  constructor(cause, { line, source } = {}) {
    super(line ? `Line ${line}. ${cause}` : cause);
    this.line = line ?? null;
    this.source = source;
  }
}

/** @param {string} text A piece of the file, for a message. */
export const quoted = (text) => `“${text.length > 60 ? `${text.slice(0, 60)}…` : text}”`;

const NUMBERS = new Intl.NumberFormat("en-CA", { maximumFractionDigits: 6 });

/** The first few, to show what a column holds. @param {number[]} figures */
export const firstFigures = (figures) => figures.slice(0, 3).map(NUMBERS.format).join("; ");

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${NUMBERS.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string[][]} pairs Values and labels. @returns {Choice[]} */
export const choicesOf = (pairs) => pairs.map(([value, label]) => ({ value, label }));

/**
 * Every decision passes through here. One that the file settles is a setting, which the visitor may change.
 * One that it does not is a question. A stand-in answer lets reading go on, so that there is something to show.
 */
export class Interview {
  /** Answered or not, in the order met. @type {Map<string, Question>} */
  questions = new Map();
  /** @type {Map<string, Setting>} */
  settings = new Map();
  /** @type {Set<string>} */
  notes = new Set();
  idSuffix = "";
  textSuffix = "";

  /** @param {Answers} answers */
  constructor(answers) {
    this.answers = answers;
  }

  /** The same interview, for one of several tables. @param {number} index @param {string} name @returns {Interview} */
  about(index, name) {
    const scope = { idSuffix: index ? `.${index}` : "", textSuffix: ` (${name})` };
    return Object.assign(new Interview(this.answers), this, scope);
  }

  /** Later questions may rest on this one's stand-in, so they wait. */
  get firstOpen() {
    return [...this.questions.values()].find(({ answer }) => answer === null);
  }

  /** The visitor's answer, if it is one of the choices. @param {string} id @param {string[][]} choices */
  given(id, choices) {
    return choices.find(([value]) => value === this.answers[id + this.idSuffix])?.[0] ?? null;
  }

  /** The first choice stands in. @param {string} id @param {string} text @param {string[][]} choices */
  ask(id, text, choices) {
    const answer = this.given(id, choices);
    id += this.idSuffix;
    this.questions.set(id, { id, text: text + this.textSuffix, choices: choicesOf(choices), answer });
    return answer ?? choices[0][0];
  }

  /** @param {string} id @param {string} label @param {string[][]} choices @param {string} evident */
  offer(id, label, choices, evident) {
    const value = this.given(id, choices) ?? evident;
    id += this.idSuffix;
    this.settings.set(id, { id, label: label + this.textSuffix, choices: choicesOf(choices), value });
    return value;
  }

  /**
   * @param {string} id @param {string} text @param {NonNullable<Question["number"]>} number
   * @returns {string | null} A plain decimal, once a good one is given.
   */
  askNumber(id, text, number) {
    id += this.idSuffix;
    const typed = (this.answers[id] ?? "").replace(/\s/g, "").replace(",", ".");
    const { min, max, unit, whole } = number;
    const isGood =
      (whole ? /^\d+$/ : /^\d*\.?\d+$/).test(typed) && Number(typed) >= min && Number(typed) <= max;
    const problem = typed && !isGood ? `Enter a number from ${min} to ${`${max} ${unit}`.trim()}.` : "";
    const answer = isGood ? typed : null;
    this.questions.set(id, { id, text: text + this.textSuffix, number, answer, problem });
    return answer;
  }

  /** @param {string} text */
  note(text) {
    this.notes.add(text);
  }

  /** @param {Where[]} rows @param {string} which Such as "with no reading". */
  noteLeftOut(rows, which) {
    if (rows.length)
      this.note(`Left out ${counted(rows.length, "row")} ${which}, starting at line ${rows[0].line}.`);
  }
}
