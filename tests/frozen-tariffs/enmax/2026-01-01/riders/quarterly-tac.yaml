name: Quarterly TAC Adjustment Rider
source: {part: "Appendix 3, Quarterly Transmission Access Charge (TAC) Adjustment Rider", lines: 942-965}
summary: Collects or refunds changes in transmission costs, with a new price each quarter.
prices:
  d100: {name: Residential, rates: [d100], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
  d200: {name: Small Commercial, rates: [d200], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
  d300: {name: Medium Commercial, rates: [d300], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
  d310: {name: Large Commercial - Secondary, rates: [d310], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
  d410: {name: Large Commercial - Primary, rates: [d410], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
  d500: {name: Streetlighting, rates: [d500], missing: blank, unit: $/kWh, note: The table has no price for any quarter.}
notes:
  - The sheet says that it applies to all energy delivered, but its table has no row for D600 or D700.
