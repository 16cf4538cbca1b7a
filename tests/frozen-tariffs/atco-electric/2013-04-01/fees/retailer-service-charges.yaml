name: Supplementary Service Charges for Retailers
source: {part: "Appendix 2, Part C, Schedule C", lines: 8157-8220}
summary: Fees that retailers pay for enrolment, reconnection, meter work and late payment.
items:
  setup:
    name: Setup fee
    price: 14.00 $
    note: For a new customer at a site, in business hours. Street and private lights are exempt.
    per: per site
    section: Accounts
    row: SETUP FEE
    line: 8170
  re-enrollment:
    name: Retailer re-enrollment fee
    price: 14.00 $
    note: Paid by a retailer that enrolled the wrong site.
    per: per site
    section: Accounts
    row: RE-ENROLLMENT FEE
    line: 8171
  revoke-de-select:
    name: Revoke de-select
    price: 14.00 $
    note: Paid by a retailer that withdraws a request to drop a site after it has been processed.
    per: per site
    section: Accounts
    row: de-select
    line: 8177
  reconnection:
    name: Reconnection in business hours
    price: 122.00 $
    note: The price is printed just above its item, and is read with it.
    section: Reconnection and disconnection
    topics: [reconnection]
    row: 122.00
    line: 8181
  reconnection-after-hours:
    name: Reconnection after business hours, on request
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [reconnection]
    row: Reconnection
    line: 8183
  disconnection-after-hours:
    name: Disconnection after business hours, on request
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [disconnection]
    row: Disconnection
    line: 8184
  failed-disconnection:
    name: Failed attempt to disconnect
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [disconnection]
    row: Failed attempts
    line: 8185
  interval-meter-installation:
    name: Interval meter on request, materials and installation
    missing: at-cost
    section: Meters
    note: For a load under 500 kW or a small micro-generator, at secondary voltage.
  interval-meter:
    name: Interval meter on request, operation and maintenance
    price: 71.00 $/month
    per: per meter
    section: Meters
    row: per meter
    line: 8189
  meter-read-amr:
    name: Extra read of an automated (AMR) meter
    price: 8.00 $
    per: per read, per meter
    section: Meters
    row: meter reads (AMR)
    line: 8199
  meter-read:
    name: Extra read of another meter, in business hours
    price: 122.00 $
    per: per read, per meter
    section: Meters
    row: meter reads (non AMR)
    line: 8200
  meter-read-after-hours:
    name: Extra read of another meter, after business hours
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Meters
    row: Meter read
    line: 8202
  dispute-self-contained:
    name: Billing or meter dispute, self-contained metering
    price: 163.00 $
    note: Charged only if ATCO Electric made no error. It can include a meter test.
    per: per evaluation
    section: Meters
    topics: [meter-tests]
    row: Self Contained Metering
    line: 8208
  dispute-instrument:
    name: Billing or meter dispute, instrument transformer metering
    price: 356.00 $
    note: Charged only if ATCO Electric made no error. It can include a meter test.
    per: per evaluation
    section: Meters
    topics: [meter-tests]
    row: Instrument Transformer Metering
    line: 8209
  usage-information:
    name: Usage information beyond the standard request
    price: 111.00 $
    note: Paid by whoever asks for it.
    per: per hour, for at least one hour
    section: Information and payment
    row: per hour
    line: 8213
  late-payment:
    name: Late payment charge
    price: 1.5 %/month
    note: That comes to 19.56% a year.
    section: Information and payment
    topics: [late-payment]
    row: LATE PAYMENT CHARGE
    line: 8215
refs: [terms/retailer#sch-c, fees/service-charges]
notes:
  - The customer and retailer terms both list most of these fees. Each can be charged only once.
  - As standard, interval meters are read daily and other meters every one or two months.
slips:
  - >-
    The reconnection prices seem to be out of line with their labels. A flat $122.00 stands alone above the list, and
    reconnection in business hours is shown at cost with a $122.00 minimum. The customer schedule gives that service
    the flat price, and this page follows it.
  - >-
    The prices of extra meter reads also seem shifted: the words about actual cost sit beside the read in business
    hours, and their minimum beside the read after hours. This page follows the customer schedule.
other_figures:
  - lines: 8182
    figures: [122.00]
    reason: repeat
    note: The minimum is printed once more, beside reconnection in business hours.
