source:
  part: Quarterly Transmission Access Charge (TAC) Adjustment Rider
  pages: 19
  document: enmax-distribution-tariff-2026-10-01
status: not-stated
until: 2026-12-31
prices:
  d100-q1: {name: Residential, rates: [d100], price: 0.001155 $/kWh, from: 2026-01-01, until: 2026-03-31, nth: 1}
  d100-q2: {name: Residential, rates: [d100], price: -0.001396 $/kWh, from: 2026-04-01, until: 2026-06-30, nth: 2}
  d100-q3: {name: Residential, rates: [d100], price: -0.001826 $/kWh, from: 2026-07-01, until: 2026-09-30, nth: 3}
  d100-q4:
    name: Residential
    rates: [d100]
    price: 0.000583 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
  d200-q1: {name: Small Commercial, rates: [d200], price: 0.001280 $/kWh, from: 2026-01-01, until: 2026-03-31, nth: 1}
  d200-q2: {name: Small Commercial, rates: [d200], price: -0.001419 $/kWh, from: 2026-04-01, until: 2026-06-30, nth: 2}
  d200-q3: {name: Small Commercial, rates: [d200], price: -0.001776 $/kWh, from: 2026-07-01, until: 2026-09-30, nth: 3}
  d200-q4:
    name: Small Commercial
    rates: [d200]
    price: 0.000602 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
  d300-q1: {name: Medium Commercial, rates: [d300], price: 0.001304 $/kWh, from: 2026-01-01, until: 2026-03-31, nth: 1}
  d300-q2: {name: Medium Commercial, rates: [d300], price: -0.001321 $/kWh, from: 2026-04-01, until: 2026-06-30, nth: 2}
  d300-q3: {name: Medium Commercial, rates: [d300], price: -0.001705 $/kWh, from: 2026-07-01, until: 2026-09-30, nth: 3}
  d300-q4:
    name: Medium Commercial
    rates: [d300]
    price: 0.000630 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
  d310-q1:
    name: Large Commercial - Secondary
    rates: [d310]
    price: 0.001452 $/kWh
    from: 2026-01-01
    until: 2026-03-31
    nth: 1
  d310-q2:
    name: Large Commercial - Secondary
    rates: [d310]
    price: -0.001258 $/kWh
    from: 2026-04-01
    until: 2026-06-30
    nth: 2
  d310-q3:
    name: Large Commercial - Secondary
    rates: [d310]
    price: -0.001608 $/kWh
    from: 2026-07-01
    until: 2026-09-30
    nth: 3
  d310-q4:
    name: Large Commercial - Secondary
    rates: [d310]
    price: 0.000682 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
  d410-q1:
    name: Large Commercial - Primary
    rates: [d410]
    price: 0.001433 $/kWh
    from: 2026-01-01
    until: 2026-03-31
    nth: 1
  d410-q2:
    name: Large Commercial - Primary
    rates: [d410]
    price: -0.001276 $/kWh
    from: 2026-04-01
    until: 2026-06-30
    nth: 2
  d410-q3:
    name: Large Commercial - Primary
    rates: [d410]
    price: -0.001634 $/kWh
    from: 2026-07-01
    until: 2026-09-30
    nth: 3
  d410-q4:
    name: Large Commercial - Primary
    rates: [d410]
    price: 0.000669 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
  d500-q1: {name: Streetlighting, rates: [d500], price: 0.000827 $/kWh, from: 2026-01-01, until: 2026-03-31, nth: 1}
  d500-q2: {name: Streetlighting, rates: [d500], price: -0.001998 $/kWh, from: 2026-04-01, until: 2026-06-30, nth: 2}
  d500-q3: {name: Streetlighting, rates: [d500], price: -0.002554 $/kWh, from: 2026-07-01, until: 2026-09-30, nth: 3}
  d500-q4:
    name: Streetlighting
    rates: [d500]
    price: 0.000426 $/kWh
    from: 2026-10-01
    until: 2026-12-31
    nth: 4
    approved_in: Decision 31033-D01-2026
notes:
  - This edition prints all four quarters. It names a decision for the fourth only.
  - The sheet says that it applies to all energy delivered, but its table has no row for D600 or D700.
