name: Base Transmission Adjustment Rider
source: {part: Base Transmission Adjustment Rider, pages: 41}
approved_in: Decision 30274-D01-2025
summary: Raises or lowers the base transmission charges through 2026, by a percentage for each class.
prices:
  rate-11: {name: Residential Service, rates: [11], price: -0.59 %, of: [transmission]}
  rate-21-22-23: {name: Farm & Grain Drying, rates: [21, 22, 23], price: 1.44 %, of: [transmission]}
  rate-26: {name: Irrigation Service, rates: [26], price: 13.46 %, of: [transmission]}
  rate-31-33-38: {name: Street Lighting Services, rates: [31, 33, 38], price: 17.40 %, of: [transmission]}
  rate-41: {name: Small General Service, rates: [41], price: 3.30 %, of: [transmission]}
  rate-44-45: {name: Oil and Gas Services, rates: [44, 45], price: 0.66 %, row: 44 and 45, of: [transmission]}
  rate-61-62:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: -1.84 %
    row: 61 and 62
    of: [transmission]
  rate-63: {name: Large General Service, rates: [63], price: -2.69 %, of: [transmission]}
  rate-65: {name: Transmission Connected Service, rates: [65], price: 4.851 $/day}
notes:
  - Rate 65 has a daily charge in place of a percentage. The table has no row for Rate 66.
