/** Written by tools/billing_types.py from the Python types, whose comments explain the fields. */

/** @typedef {[string, ...any[]]} Tree */

/**
 * @typedef {object} Gap
 * @property {string} reason
 * @property {string} why
 */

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
 * @property {boolean} [own]
 */

/**
 * @typedef {object} Method
 * @property {string} name
 * @property {string[]} base
 * @property {Charge[]} plus
 */

/**
 * @typedef {object} Charge
 * @property {string} id
 * @property {string} name
 * @property {string} group
 * @property {string} source
 * @property {string | null} document
 * @property {string} start
 * @property {string} until
 * @property {string | null} season
 * @property {"sum" | "greater" | "lesser"} pick
 * @property {Term[]} terms
 * @property {Gap | null} missing
 * @property {string[]} of
 * @property {string[]} tops_up
 * @property {string[]} base
 * @property {number} turn
 * @property {string | null} bare_unit
 * @property {string | null} caution
 * @property {boolean} is_energy
 * @property {string | null} place
 * @property {boolean} by_place
 * @property {string | null} table
 * @property {string | null} unlisted
 * @property {Record<string, Method>} methods
 * @property {Charge[]} earlier
 * @property {string | null} as_of
 */

/**
 * @typedef {object} Row
 * @property {string} price
 * @property {string} [printed]
 * @property {string} [effective]
 * @property {string} [method]
 * @property {string} [cap]
 * @property {string[]} [rates]
 * @property {string[]} [except_rates]
 */

/**
 * @typedef {object} Quantity
 * @property {string} name
 * @property {string} unit
 * @property {[string | null, Tree][]} candidates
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
 * @property {Charge[]} supply
 * @property {boolean} by_period
 * @property {Record<string, string>} not_held_options
 * @property {string[]} notes
 */

/**
 * @typedef {object} OnPeak
 * @property {string} start
 * @property {string} end
 * @property {number[]} weekdays
 * @property {boolean} except_holidays
 */

/**
 * @typedef {object} Metering
 * @property {OnPeak | null} on_peak
 * @property {number} demand_minutes
 * @property {string} day_starts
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
 * @property {string | null} withdrawn
 * @property {[string, string][]} not_held
 * @property {Record<string, Record<string, string>>} limits
 * @property {Metering} metering
 * @property {Record<string, [string, string]>} seasons
 * @property {string | null} default_variant
 * @property {Record<string, Schedule>} variants
 */

/**
 * @typedef {object} LookBack
 * @property {string} of
 * @property {number} months
 * @property {boolean} is_peak
 */

/**
 * @typedef {object} Input
 * @property {string} label
 * @property {string | null} unit
 * @property {string} kind
 * @property {string} help
 * @property {string | null} default
 * @property {[string, string] | null} season
 * @property {LookBack | null} look_back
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
 * @typedef {object} Request
 * @property {string} from
 * @property {string} to
 * @property {Record<string, string>} [inputs]
 * @property {string | null} [place]
 * @property {string | null} [variant]
 * @property {string[]} [options]
 * @property {string | null} [version]
 * @property {Record<string, string>} [prices]
 * @property {Record<string, (string | number)[]>} [daily]
 * @property {string | null} [supply]
 * @property {string | null} [assume]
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
 * @property {string | null} assumed
 * @property {string | null} document
 */

/**
 * @typedef {object} EarlierPrice
 * @property {string} printed
 * @property {string} as_of
 * @property {string} source
 */

/**
 * @typedef {object} Missing
 * @property {string} id
 * @property {string} name
 * @property {string} from
 * @property {string} to
 * @property {string} reason
 * @property {string} why
 * @property {string | null} unit
 * @property {string} source
 * @property {string} group
 * @property {EarlierPrice | null} earlier
 */

/**
 * @typedef {object} Determinant
 * @property {string} id
 * @property {string} name
 * @property {string} value
 * @property {string} unit
 * @property {string | null} rule
 * @property {string} version
 * @property {string} from
 * @property {string} to
 */

/**
 * @typedef {object} VersionUsed
 * @property {string} id
 * @property {string} from
 * @property {string} to
 * @property {string} status
 * @property {string} source
 * @property {string | null} riders_of
 * @property {boolean} assumed
 */

/**
 * @typedef {object} Remark
 * @property {"version" | "months" | "assumed" | "no-place" | "place" | "ratchet" | "limit" | "price" | "export" | "unused" | "other" | "readings" | "demand" | "gap" | "overlap" | "cheaper-rate"} kind
 * @property {string} message
 * @property {string | null} field
 */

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
 * @property {boolean} assumed
 * @property {Remark[]} remarks
 */

/**
 * @typedef {object} Bills
 * @property {string} total
 * @property {string | null} whole_total
 * @property {boolean} complete
 * @property {Bill[]} bills
 */

/**
 * @typedef {object} ImpactRow
 * @property {Record<string, string>} inputs
 * @property {string} before
 * @property {string} after
 * @property {string} difference
 * @property {string | null} percent
 * @property {Bill} before_bill
 * @property {Bill} after_bill
 */

/**
 * @typedef {object} Impact
 * @property {string} from
 * @property {string} to
 * @property {ImpactRow[]} rows
 * @property {string[]} left_out
 * @property {string[]} notes
 */

/**
 * @typedef {object} AuditRow
 * @property {number} row
 * @property {string} site
 * @property {string} utility
 * @property {string} rate
 * @property {string} from
 * @property {string} to
 * @property {string | null} total
 * @property {string | null} billed
 * @property {string | null} difference
 * @property {boolean} complete
 * @property {string | null} error
 * @property {string | null} field
 * @property {string[]} missing
 * @property {Remark[]} remarks
 * @property {Bill | null} bill
 */

/**
 * @typedef {object} SheetNames
 * @property {Record<string, string>} columns
 * @property {Record<string, string>} units
 * @property {Record<string, string[]>} utilities
 * @property {Record<string, string[]>} places
 * @property {Record<string, string>} place_names
 * @property {Record<string, Record<string, string>>} distributors
 */

/**
 * @typedef {object} RateNames
 * @property {Record<string, string[]>} spellings
 * @property {Record<string, Record<string, string[]>>} rivals
 */

export {};
