name: TAC Deferral Account Rider Adjustment
source: {part: "Appendix 3, Transmission Access Charge (TAC) Deferral Account Rider Adjustment", lines: 967-989}
summary: Collects or refunds, over 2026, the balance left when the system operator's rates changed transmission costs.
prices:
  d100: {name: Residential, rates: [d100], price: 0.000483 $/kWh}
  d200: {name: Small Commercial, rates: [d200], price: 0.002877 $/kWh}
  d300: {name: Medium Commercial, rates: [d300], price: 0.001355 $/kWh}
  d310: {name: Large Commercial - Secondary, rates: [d310], price: 0.000165 $/kWh}
  d410: {name: Large Commercial - Primary, rates: [d410], price: 0.000449 $/kWh}
  d500: {name: Streetlighting, rates: [d500], price: 0.009271 $/kWh}
notes:
  - The sheet says that it applies to all energy delivered, but its table has no row for D600 or D700.
