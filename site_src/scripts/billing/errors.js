/** A bill that cannot be worked out. Its message is worded to stand beside the field that it names. */
export class RequestError extends Error {
  /** @param {string} field @param {string} message */
  constructor(field, message) {
    super(message);
    this.field = field;
  }
}

/** Nothing typed is wrong, but a figure or a choice is still needed. */
export class LackingError extends RequestError {
  /** @param {string} field @param {string} message @param {string[][]} [needs] Any one name meets a need. */
  constructor(field, message, needs = []) {
    super(field, message);
    this.needs = needs;
  }
}

/** The period touches days that the archive does not hold. */
export class GapError extends RequestError {
  /**
   * @param {string} message @param {import("./types.js").Plan[]} nearest
   * @param {import("./days.js").Span} days @param {boolean} canAssume Whether last known prices would bill them.
   */
  constructor(message, nearest, days, canAssume) {
    super("version", message);
    this.nearest = nearest;
    this.days = days;
    this.canAssume = canAssume;
  }
}
