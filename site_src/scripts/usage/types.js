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

/** @typedef {{source: string, line: number}} Where A place in a file, for messages. */
/** @typedef {{value: string, label: string}} Choice */

/**
 * A doubt for the visitor to settle. It has either `choices` or `number`.
 * @typedef {object} Question
 * @property {string} id
 * @property {string} text
 * @property {string | null} answer A choice's `value`, or the number. Null while the doubt stands.
 * @property {Choice[]} [choices]
 * @property {{unit: string, min: number, max: number, whole?: boolean}} [number]
 * @property {string} [problem] Why the last answer was not accepted.
 */

/** @typedef {{id: string, label: string, value: string, choices: Choice[]}} Setting What the file settled. */
/** @typedef {Record<string, string>} Answers By the id of a question or setting. */
/** @typedef {"interval" | "daily" | "monthly"} Grain Monthly covers any period longer than a day. */
/** @typedef {{start: number, end: number, value: bigint, where: Where}} Reading */
/** @typedef {{grain: Grain, fixedOffset: number | null, readings: Reading[]}} Placed `fixedOffset` is set when times ignore daylight time. */
/** @typedef {Placed & {base: import("./units.js").Base}} Run Readings in time order, in a base unit. */

/**
 * What a heading's words, or a Green Button channel's codes, suggest.
 * @typedef {object} Clues
 * @property {string} against Why it is neither use nor a peak, or "".
 * @property {"power_factor" | "multiplier" | "contract" | null} measure
 * @property {"use" | "import" | "net" | "both" | "export" | "generation" | "production"} flow
 * @property {"electricity" | "gas" | null} service
 * @property {string | null} partOf Parts of one whole share this.
 * @property {string} part Which part it is.
 * @property {"on" | "off" | null} band
 * @property {boolean} saysUse
 * @property {boolean} whole
 * @property {boolean} dial
 * @property {boolean} opening As in "Previous reading".
 * @property {boolean} perDay
 * @property {boolean} average
 * @property {boolean} highest
 * @property {boolean} plain No word in it is unexplained.
 */

/**
 * One column or channel of figures, before anything is decided about it.
 * @typedef {object} Series
 * @property {string} name
 * @property {string} heading
 * @property {string} meter
 * @property {Preview} preview Of its table.
 * @property {number} previewAt
 * @property {Clues} clues
 * @property {Clues} context From the titles and labels around it.
 * @property {Form | null} statedForm What the file's own codes say.
 * @property {import("./units.js").Unit | null} unit
 * @property {import("./units.js").Unit | null} titleUnit
 * @property {Grain} grain
 * @property {boolean} isForPeriods Whether each row names a period, as a dial's would not.
 * @property {number} seconds The usual spacing.
 * @property {number[]} times Alberta's wall times, in order. With `figures`, they serve as evidence only.
 * @property {number[]} figures
 * @property {(asDial: boolean) => Placed} read Exactly. A dial's readings have no length. May ask, or throw.
 */

/** @typedef {"use" | "on_peak" | "peak_share" | "net" | "both" | "export" | "demand" | "reactive" | "power_factor" | "opening" | "multiplier" | "contract" | "unused"} Role */
/** @typedef {"amount" | "dial" | "tally" | "per_day"} Form A tally is a running total whose first figure is use too. */

/**
 * A series, and what it is taken to be.
 * @typedef {object} Column
 * @property {Series} series
 * @property {Role} role
 * @property {import("./units.js").Unit | null} unit
 * @property {Form} form
 * @property {string} why The reason that it is unused.
 */

/** @typedef {{name: string, columns: {heading: string, role: string, used: boolean}[], rows: string[][], count: number}} Preview */

/**
 * How the files were read, for the visitor to see and change.
 * @typedef {object} Interpretation
 * @property {Preview[]} previews
 * @property {{name: string, sample: string, why: string, settings: Setting[]}[]} columns
 * @property {Setting[]} settings
 * @property {Question[]} questions Those answered, and the first that is not.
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
 * @property {Quantity | null} onPeak
 * @property {Quantity & {input: string} | null} contract The latest contract demand, and the input that it is.
 * @property {Quantity & {at: string, label: string}} peak
 * @property {{grain: Grain, minutes: number | null, label: string}} interval
 * @property {{count: number, hours: number, spans: {from: string, to: string, of: string}[]}} gaps The first 20
 *   spans. `of` is a unit where only that channel has the gap.
 * @property {string[]} warnings
 * @property {{unit: string, label: string, times: number[], values: (number | null)[]}} series
 *   For a plot. Format `times` as UTC to get Alberta's clock. Null marks a gap.
 */

/**
 * With a question open there is no summary and no total, unless all that is unknown is the GJ per m³.
 * @typedef {({status: "ready", usage: Usage, summary: Summary, total: Quantity | null}
 *   | {status: "questions", questions: Question[], summary: Summary | null, total: Quantity | null}
 *   | {status: "error", message: string, line: number | null})
 *   & {interpretation: Interpretation | null}} ReadResult
 */

export {};
