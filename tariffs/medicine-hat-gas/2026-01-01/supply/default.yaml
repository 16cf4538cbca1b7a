name: Default gas supply
retailer: City of Medicine Hat
source: {document: medicine-hat-energy-pricing-page-2026-11-01, part: Historical default rates, lines: 15-26}
summary: The monthly price of gas for customers with no contract.
prices:
  gas-jan:
    name: Natural gas
    part: energy
    from: 2026-01-01
    until: 2026-01-31
    price: 2.8650 $/GJ
    row: January 2026
    nth: 2
  gas-feb:
    name: Natural gas
    part: energy
    from: 2026-02-01
    until: 2026-02-28
    price: 2.2770 $/GJ
    row: February 2026
    nth: 2
  gas-mar:
    name: Natural gas
    part: energy
    from: 2026-03-01
    until: 2026-03-31
    price: 1.6410 $/GJ
    row: March 2026
    nth: 2
  gas-apr:
    name: Natural gas
    part: energy
    from: 2026-04-01
    until: 2026-04-30
    price: 1.6380 $/GJ
    row: April 2026
    nth: 2
  gas-may:
    name: Natural gas
    part: energy
    from: 2026-05-01
    until: 2026-05-31
    price: 0.9790 $/GJ
    row: May 2026
    nth: 2
  gas-jun:
    name: Natural gas
    part: energy
    from: 2026-06-01
    until: 2026-06-30
    price: 1.7210 $/GJ
    row: June 2026
    nth: 2
  gas-jul:
    name: Natural gas
    part: energy
    from: 2026-07-01
    until: 2026-07-31
    price: 1.3620 $/GJ
    row: July 2026
    nth: 2
  gas-aug:
    name: Natural gas
    part: energy
    from: 2026-08-01
    until: 2026-08-31
    price: 1.5370 $/GJ
    row: August 2026
    nth: 2
  gas-sep:
    name: Natural gas
    part: energy
    from: 2026-09-01
    until: 2026-09-30
    price: 1.2500 $/GJ
    row: September 2026
    nth: 2
  gas-oct:
    name: Natural gas
    part: energy
    from: 2026-10-01
    until: 2026-10-31
    price: 1.9070 $/GJ
    row: October 2026
    nth: 2
  gas-nov:
    name: Natural gas
    part: energy
    from: 2026-11-01
    until: 2026-11-30
    price: 2.0080 $/GJ
    row: November 2026
    nth: 2
  gas-dec:
    name: December
    part: energy
    from: 2026-12-01
    missing: not-held
    unit: $/GJ
    note: The page was copied in November.
  administration:
    name: Administration
    part: administration
    no_charge: true
    note: The City's Administration Charge is in the rate itself.
other_figures:
  - lines: 16-26
    figures: [0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000, 0.07000]
    reason: other-sheet
    note: The price of electricity.
