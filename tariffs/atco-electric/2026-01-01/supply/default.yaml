name: Rate of Last Resort
retailer: Direct Energy Regulated Services
source: {document: rolr-direct-energy-residential-2025-01-01, part: Residential Rate of Last Resort, lines: 1}
status: not-stated
summary: The price of electricity, and the retailer's daily charge, for customers with no contract.
prices:
  residential-energy:
    name: Rate of Last Resort, homes
    part: energy
    rates: [d11, d13]
    price: 12.02 ¢/kWh
    row: Rate of Last Resort for Direct Energy
  commercial-energy:
    name: Rate of Last Resort, small businesses
    part: energy
    rates: [d21]
    price: 12.02 ¢/kWh
    row: Until Dec. 31 2026
    nth: 4
    source: {document: rolr-uca-2025-01-01, part: Rate of Last Resort table, lines: 6-9}
  administration:
    name: Administration Charge
    part: administration
    rates: [d11, d13, d21]
    missing: not-held
    unit: $/day
    note: The page that is held gives the energy price only.
other_figures:
  - {lines: 1, figures: [10], reason: not-a-price, note: The most that the price may move between terms.}
