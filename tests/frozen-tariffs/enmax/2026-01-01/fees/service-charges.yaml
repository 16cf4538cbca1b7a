name: Fee Schedule
status: final
source: {part: Appendix 7, lines: 4420-4524}
summary: Fees for disconnection, reconnection, meter work, data requests and late payment.
items:
  temporary-de-energization:
    name: Customer Requested Temporary De-Energization
    no_charge: true
    section: Disconnection and reconnection
    topics: [disconnection]
    line: 4435
  re-energization:
    name: Re-Energization after Customer Requested Temporary De-Energization
    price: 166.00 $
    per: per hour
    section: Disconnection and reconnection
    topics: [reconnection]
    line: 4439
  urgent-re-energization:
    name: Urgent Re-Energization
    price: 147.00 $
    note: Billed to the retailer that asks for it. It includes taking off a load limiter.
    per: per request
    section: Disconnection and reconnection
    topics: [reconnection]
    line: 4443
  permanent-de-energization:
    name: Permanent De-Energization
    no_charge: true
    section: Disconnection and reconnection
    topics: [disconnection]
    line: 4447
  financial-de-energization:
    name: Financial De-Energization
    price: 58.00 $
    note: For a cut-off or load limiter over an unpaid account. Billed to the retailer or supplier that asks for it.
    per: per request
    section: Disconnection and reconnection
    topics: [disconnection]
    line: 4451
  financial-re-energization:
    name: Re-Energization after Financial De-Energization
    price: 58.00 $
    note: Billed to the retailer or supplier that asks for it.
    per: per request
    section: Disconnection and reconnection
    topics: [reconnection]
    line: 4455
  cut-off-notice:
    name: Delivery of Cut-Off Warning Notice
    price: 58.00 $
    note: For non-payment or a vacant site. Billed to the retailer that asks for it.
    per: per notice
    section: Disconnection and reconnection
    topics: [disconnection]
    line: 4461
  extra-trip:
    name: Extra Service Trip
    price: 90.00 $
    note: >-
      For a return visit when faulty, unsafe or non-compliant conditions stopped a connection. Billed to the site's
      retailer.
    per: per trip
    section: Disconnection and reconnection
    line: 4465
  meter-test-self-contained:
    name: Meter Field In Situ Test, self-contained meter
    price: 230.00 $
    note: Charged only if the meter proves to be within Measurement Canada's limits.
    section: Meters
    topics: [meter-tests]
    row: Self-Contained Meter
    line: 4469
  meter-test-instrument:
    name: Meter Field In Situ Test, instrument-type meter
    price: 294.00 $
    note: Charged only if the meter proves to be within Measurement Canada's limits.
    section: Meters
    topics: [meter-tests]
    row: Instrument-type Meter
    line: 4470
  non-standard-meter:
    name: Non-Standard Meter Installation
    price: 165.00 $
    note: When a customer asks to have a standard meter swapped for a non-standard one.
    per: per site
    section: Meters
    line: 4474
  non-standard-meter-reading:
    name: Non-Standard Meter Reading
    price: 50.00 $/month
    note: For each site whose customer asked for a non-standard meter.
    section: Meters
    line: 4478
  off-cycle-reading:
    name: Off-Cycle Meter Reading, standard meter
    price: 20.00 $
    note: Billed to the retailer that asks for it.
    per: per request
    section: Meters
    row: Off-Cycle Meter Reading
    line: 4482
  off-cycle-reading-non-standard:
    name: Off-Cycle Meter Reading, non-standard meter
    price: 50.00 $
    note: Billed to the retailer that asks for it.
    per: per request
    section: Meters
    row: Non-Standard Meter
    line: 4483
  meter-upgrade-single-phase:
    name: Meter Upgrade, single phase
    price: 128.00 $
    note: For one person and a truck. The meter and materials are extra.
    per: per hour
    section: Meters
    row: single phase
    line: 4513
  meter-upgrade-multi-phase:
    name: Meter Upgrade, multi phase
    price: 258.00 $
    note: For two people and a truck. The meter and materials are extra.
    per: per hour
    section: Meters
    row: multi phase
    line: 4514
  interval-data:
    name: Interval Data Request - HUF Format
    price: 0.00 $
    note: One free request a year for each site, going back up to 425 days. Further requests count as non-standard.
    per: per site, per request
    section: Data requests
    line: 4487
  cumulative-data:
    name: Cumulative Data Request, HUF Format
    price: 0.00 $
    note: One free request a year for each site, going back up to 425 days. Further requests count as non-standard.
    per: per site, per request
    section: Data requests
    line: 4493
  non-standard-interval-data:
    name: Non-Standard Interval Data Request
    price: 137.00 $
    note: Billed by the whole hour, for at least one hour.
    per: per hour
    section: Data requests
    line: 4497
  non-standard-data:
    name: Non-standard Data Request - All Other Requests
    price: 137.00 $
    note: Billed by the whole hour, for at least one hour.
    per: per hour
    section: Data requests
    line: 4501
  off-hours:
    name: Customer Requests - Off Hours
    price: 352.00 $
    note: For work outside 7 a.m. to 4 p.m., Monday to Friday, if staff are available.
    per: per hour
    section: Other work
    line: 4505
  inspection:
    name: Inspection
    price: 228.00 $
    note: For a site with a primary metered service agreement. The customer also pays to fix any faults found.
    per: per hour
    section: Other work
    line: 4522
  dishonoured-payment:
    name: Dishonoured Payments
    price: 25.00 $
    section: Payment
    topics: [late-payment]
    line: 4509
  late-payment:
    name: Penalty for Late Payment
    price: 2.00 %
    note: Charged once, no sooner than 25 days after the due date.
    per: of the total current charges
    section: Payment
    topics: [late-payment]
    line: 4518
refs: [terms/customer]
notes:
  - These fees are not refundable.
other_figures:
  - {lines: 4520, figures: [2.00], reason: repeat, note: The late payment penalty is stated again.}
