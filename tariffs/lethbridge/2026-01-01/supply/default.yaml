name: Rate of Last Resort
retailer: City of Lethbridge
source: {document: lethbridge-utility-rates-page-2026-11-01, part: 2026 Rate Table, lines: 3-4}
summary: The price of electricity for customers with no contract.
prices:
  energy:
    name: Rate of Last Resort
    part: energy
    rates: [991, 992, 994]
    price: 0.09975 $/kWh
    row: January-December
    nth: 1
  administration:
    name: Administration charge
    part: administration
    rates: [991, 992, 994]
    missing: not-held
    unit: $/day
    note: The page gives the energy price only, and does not say whether there is one.
notes:
  - The page does not say who qualifies. The price is applied here to the three rates for homes and smaller businesses.
other_figures:
  - {lines: 4, figures: [0.10388], reason: other-sheet, note: "The RDS price, which the page does not explain."}
