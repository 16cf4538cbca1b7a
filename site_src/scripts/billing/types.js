/** The plan and the bill, as billing/plan_types.py and billing/results.py describe them. */

/** @typedef {[string, ...any[]]} Tree */
/** @typedef {{reason: string, why: string}} Gap */
/** @typedef {{label: string, unit: string | null, kind: string, help: string, default: string | null}} Input */
/** @typedef {{name: string, of: string[], plus: Term | null}} Method */
/** @typedef {{name: string, unit: string, candidates: [string | null, Tree][]}} Quantity */

/**
 * @typedef {object} Term
 * @property {string | null} price
 * @property {string | null} printed
 * @property {string} unit
 * @property {string} scale
 * @property {string | null} measure
 * @property {string | null} time
 * @property {Tree} times
 * @property {string | null} flow
 * @property {string[]} inputs
 */

/**
 * @typedef {object} Charge
 * @property {string} id
 * @property {string} name
 * @property {string} group
 * @property {string} source
 * @property {string} start
 * @property {string} until
 * @property {string | null} season
 * @property {"greater" | "lesser" | "sum"} pick
 * @property {Term[]} terms
 * @property {Gap | null} missing
 * @property {string[]} of
 * @property {string[]} tops_up
 * @property {string | null} caution
 * @property {boolean} is_energy
 * @property {string | null} unlisted
 * @property {string | null} place
 * @property {string | null} table
 * @property {Record<string, Method>} methods
 */

/**
 * @typedef {object} Row
 * @property {string} price
 * @property {string} printed
 * @property {string} [effective]
 * @property {string} [method]
 * @property {string} [cap]
 * @property {string[]} [rates]
 * @property {string[]} [except_rates]
 */

/**
 * @typedef {object} Factor
 * @property {string} name
 * @property {string | null} value
 * @property {string} unit
 * @property {string} scale
 * @property {Gap | null} missing
 * @property {string} source
 */

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} summary
 * @property {string} source
 * @property {Record<string, Tree>} sets
 * @property {string[] | null} keep
 * @property {string[][] | null} needs
 * @property {string[]} inputs
 * @property {Charge[]} charges
 */

/**
 * @typedef {object} Schedule
 * @property {string} name
 * @property {boolean} closed
 * @property {string[][]} needs
 * @property {string[]} inputs
 * @property {Record<string, Quantity>} quantities
 * @property {Record<string, Factor>} factors
 * @property {Charge[]} charges
 * @property {Record<string, Option>} options
 */

/**
 * @typedef {object} Rate
 * @property {string} id
 * @property {string} tariff
 * @property {string} title
 * @property {string} source
 * @property {string} start
 * @property {string} until
 * @property {string} status
 * @property {boolean} replaced
 * @property {Record<string, [string, string]>} seasons
 * @property {string | null} default_variant
 * @property {Record<string, Schedule>} variants
 */

/**
 * @typedef {object} Plan
 * @property {string} utility
 * @property {string} utility_name
 * @property {string} commodity
 * @property {string} code
 * @property {Rate} rate
 * @property {Record<string, Input>} inputs
 * @property {Record<string, Record<string, Row[]>>} tables
 */

/**
 * Figures are text, as typed.
 * @typedef {object} Request
 * @property {string} from
 * @property {string} to
 * @property {Record<string, string>} [inputs]
 * @property {string | null} [place]
 * @property {string | null} [variant]
 * @property {string[]} [options]
 * @property {string | null} [version]
 * @property {Record<string, string>} [prices]
 * @property {Record<string, string[]>} [daily]
 */

/**
 * @typedef {object} Line
 * @property {string} id
 * @property {string} name
 * @property {string} group
 * @property {string} from
 * @property {string} to
 * @property {string} quantity
 * @property {string} unit
 * @property {string} price
 * @property {string} printed
 * @property {string} amount
 * @property {string | null} source
 * @property {boolean} own
 * @property {string | null} why
 */

/** @typedef {Gap & {id: string, name: string, from: string, to: string, unit: string | null, source: string}} Missing */
/** @typedef {{id: string, name: string, value: string, unit: string, rule: string | null, version: string}} Determinant */
/** @typedef {{id: string, from: string, to: string, status: string, source: string, riders_of: string | null}} VersionUsed */

/**
 * @typedef {object} Bill
 * @property {string} utility
 * @property {string} rate
 * @property {string} title
 * @property {string} from
 * @property {string} to
 * @property {string} total
 * @property {boolean} complete
 * @property {Line[]} lines
 * @property {Missing[]} missing
 * @property {Determinant[]} quantities
 * @property {VersionUsed[]} versions
 * @property {string[]} notes
 * @property {Line[]} extras
 * @property {string | null} whole_total
 * @property {boolean} includes_energy
 */

export {};
