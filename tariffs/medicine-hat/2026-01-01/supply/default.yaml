name: Default electricity supply
retailer: City of Medicine Hat
source: {document: medicine-hat-energy-pricing-page-2026-11-01, part: Historical default rates, lines: 15-26}
summary: The price of electricity for customers with no contract, and the surcharge that buys renewable energy.
prices:
  energy-jan:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-01-01
    until: 2026-01-31
    price: 0.07000 $/kWh
    row: January 2026
    nth: 1
  energy-feb:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-02-01
    until: 2026-02-28
    price: 0.07000 $/kWh
    row: February 2026
    nth: 1
  energy-mar:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-03-01
    until: 2026-03-31
    price: 0.07000 $/kWh
    row: March 2026
    nth: 1
  energy-apr:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-04-01
    until: 2026-04-30
    price: 0.07000 $/kWh
    row: April 2026
    nth: 1
  energy-may:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-05-01
    until: 2026-05-31
    price: 0.07000 $/kWh
    row: May 2026
    nth: 1
  energy-jun:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-06-01
    until: 2026-06-30
    price: 0.07000 $/kWh
    row: June 2026
    nth: 1
  energy-jul:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-07-01
    until: 2026-07-31
    price: 0.07000 $/kWh
    row: July 2026
    nth: 1
  energy-aug:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-08-01
    until: 2026-08-31
    price: 0.07000 $/kWh
    row: August 2026
    nth: 1
  energy-sep:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-09-01
    until: 2026-09-30
    price: 0.07000 $/kWh
    row: September 2026
    nth: 1
  energy-oct:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-10-01
    until: 2026-10-31
    price: 0.07000 $/kWh
    row: October 2026
    nth: 1
  energy-nov:
    name: Electricity
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-11-01
    until: 2026-11-30
    price: 0.07000 $/kWh
    row: November 2026
    nth: 1
  energy-dec:
    name: December
    part: energy
    rates: [1.1, 2.1, 3.1, 3.3, 6.1, 7.0]
    from: 2026-12-01
    missing: not-held
    unit: $/kWh
    note: The page was copied in November.
  large-energy:
    name: Electricity, large customers and street lights
    part: energy
    rates: [4.1, 5.1, 8.0]
    price: 0.12025 $/kWh
    row: 2025-2026
    source:
      document: medicine-hat-energy-pricing-page-2026-11-01
      part: Large Commercial, Industrial and Street Lighting
      lines: 12-13
  going-green-earlier:
    name: Going Green surcharge
    part: surcharge
    rates: [1.1, 2.1, 3.1, 3.3]
    until: 2026-10-31
    missing: not-held
    unit: $/kWh
    note: It is worked out monthly, and only November's is held.
  going-green:
    name: Going Green surcharge
    part: surcharge
    rates: [1.1, 2.1, 3.1, 3.3]
    from: 2026-11-01
    until: 2026-11-30
    price: 0.0050 $/kWh
    row: Going Green surcharge is
    source: {document: medicine-hat-energy-pricing-page-2026-11-01, part: Going Green Charge, lines: 11}
  going-green-dec:
    name: Going Green surcharge
    part: surcharge
    rates: [1.1, 2.1, 3.1, 3.3]
    from: 2026-12-01
    missing: not-held
    unit: $/kWh
    note: It is worked out monthly, and only November's is held.
  administration:
    name: Administration
    part: administration
    no_charge: true
    note: The City's Administration Charge is in the rate itself.
other_figures:
  - lines: 16-26
    figures: [2.8650, 2.2770, 1.6410, 1.6380, 0.9790, 1.7210, 1.3620, 1.5370, 1.2500, 1.9070, 2.0080]
    reason: other-sheet
    note: The prices of gas.
