/** The shapes that the usage modules pass around. Times are seconds since 1970; ends are exclusive. */

/**
 * What `clock_data()` in exports/clock.py writes.
 * @typedef {object} Clock
 * @property {number} first_year
 * @property {number} last_year
 * @property {number[][]} offsets Pairs of an instant and the UTC offset from then on.
 * @property {Record<string, string>} holidays Names by date.
 * @property {{name: string, version: string}} holiday_list
 */

/**
 * Has either `choices` or `number`. The answer is a choice's `value`, or the number as typed.
 * @typedef {object} Question
 * @property {string} id
 * @property {string} text
 * @property {{value: string, label: string}[]} [choices]
 * @property {{unit: string, min: number, max: number}} [number]
 * @property {string} [problem] Why the last answer was not accepted.
 */

/** @typedef {Record<string, string>} Answers By question id. */
/** @typedef {"interval" | "daily" | "monthly"} Grain Monthly covers any period longer than a day. */
/** @typedef {"use" | "net" | "export" | "on_peak" | "mid_peak" | "off_peak"} Role */
/** @typedef {{start: number, end: number, value: bigint, line: number}} Reading */

/**
 * One column or channel, as the file has it.
 * @typedef {object} Series
 * @property {string} name
 * @property {string} meter
 * @property {Role} role
 * @property {import("./units.js").Unit | null} unit
 * @property {Grain} grain
 * @property {Reading[]} readings
 * @property {import("./interview.js").Interview[]} asides What to ask and say if the series is used.
 * @property {number | null} fixedOffset Set when the file's times ignore daylight time.
 */

/**
 * Readings in time order. Reading i is (coarse[i], fine[i]) times `factor`: see exact.js.
 * An interval channel of kW or kVA holds kWh or kVAh; a daily or monthly one holds peaks.
 * @typedef {object} Channel
 * @property {Grain} grain
 * @property {number} seconds The usual length of a reading.
 * @property {Float64Array} starts
 * @property {Float64Array} ends
 * @property {Float64Array} coarse
 * @property {Float64Array} fine
 * @property {import("./exact.js").Ratio} factor
 */

/**
 * @typedef {object} Usage
 * @property {"electricity" | "gas"} service
 * @property {number | null} fixedOffset
 * @property {Channel} [energy] Consumption, in kWh or GJ.
 * @property {Channel} [onPeak] The file's own on-peak part of `energy`.
 * @property {Channel} [exported]
 * @property {Channel} [kw]
 * @property {Channel} [kva]
 */

/** @typedef {{value: string, unit: string}} Quantity */

/**
 * Dates are YYYY-MM-DD and times "YYYY-MM-DD HH:MM", on Alberta's clock.
 * @typedef {object} Summary
 * @property {"electricity" | "gas"} service
 * @property {string} from
 * @property {string} to The last day, included.
 * @property {number} count
 * @property {Quantity | null} total In kWh, GJ or m³. Null for a file of demand alone.
 * @property {Quantity | null} converted The total in GJ, for a file in m³.
 * @property {Quantity | null} exported
 * @property {Quantity & {at: string, label: string}} peak
 * @property {{grain: Grain, minutes: number | null, label: string}} interval
 * @property {{count: number, hours: number, spans: {from: string, to: string}[]}} gaps The first 20 spans.
 * @property {string[]} warnings
 * @property {{unit: string, label: string, times: number[], values: (number | null)[]}} series
 *   For a plot. Format `times` as UTC to get Alberta's clock. Null marks a gap.
 */

/**
 * With questions, `total` is there unless an answer could change it, and `summary` is there
 * when only the GJ per m³ is unknown.
 * @typedef {{status: "ready", usage: Usage, summary: Summary, total: Quantity | null}
 *   | {status: "questions", questions: Question[], summary: Summary | null, total: Quantity | null}
 *   | {status: "error", message: string, line: number | null}} ReadResult
 */

export {};
