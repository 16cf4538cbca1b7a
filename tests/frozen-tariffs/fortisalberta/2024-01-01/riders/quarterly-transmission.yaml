name: Quarterly Transmission Adjustment Rider
source: {part: "Appendix 2, Quarterly Transmission Adjustment Rider", lines: 1488-1505}
summary: Collects or refunds changes in transmission costs, with a new price each quarter.
prices:
  rate-11: {name: Residential, rates: [11], missing: blank, note: The table has no price for any quarter.}
  rate-21-22-23:
    name: Farm & Grain Drying
    rates: [21, 22, 23]
    missing: blank
    note: The table has no price for any quarter.
  rate-26: {name: Irrigation, rates: [26], missing: blank, note: The table has no price for any quarter.}
  rate-31-33-38: {name: Street Lighting, rates: [31, 33, 38], missing: blank, note: The table has no price for any quarter.}
  rate-41: {name: Small General Service, rates: [41], missing: blank, note: The table has no price for any quarter.}
  rate-44-45: {name: Oil & Gas Service, rates: [44, 45], missing: blank, note: The table has no price for any quarter.}
  rate-61-62:
    name: General Service and Electric Vehicle Fast Charging Service
    rates: [61, 62]
    missing: blank
    note: The table has no price for any quarter.
  rate-63: {name: Large General Service, rates: [63], missing: blank, note: The table has no price for any quarter.}
notes:
  - The sheet marks its date as proposed, and gives the approving disposition as TBD.
  - The table prints no unit, so enter your own figure as dollars for the billing period.
  - The table has no row for Rate 65 or Rate 66.
