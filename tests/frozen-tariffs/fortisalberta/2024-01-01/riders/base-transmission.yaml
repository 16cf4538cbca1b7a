name: Base Transmission Adjustment Rider
source: {part: "Appendix 2, Base Transmission Adjustment Rider", lines: 1471-1484}
summary: Raises or lowers the base transmission charges through 2024, by a percentage for each class.
prices:
  rate-11: {name: Residential, rates: [11], price: 4.20 %, of: [transmission], line: 1476}
  rate-21-22-23: {name: Farm & Grain Drying, rates: [21, 22, 23], price: 2.84 %, of: [transmission], line: 1477}
  rate-26: {name: Irrigation, rates: [26], price: -22.30 %, of: [transmission], line: 1478}
  rate-31-33-38: {name: Street Lighting, rates: [31, 33, 38], price: 1.21 %, of: [transmission], line: 1479}
  rate-41: {name: Small General, rates: [41], price: -6.38 %, of: [transmission], line: 1480}
  rate-44-45: {name: Oil and Gas Service, rates: [44, 45], price: -7.47 %, of: [transmission], line: 1481}
  rate-61-62:
    name: General Service and Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: -16.19 %
    of: [transmission]
    line: 1482
  rate-63: {name: Large General Service, rates: [63], price: 0.92 %, of: [transmission], line: 1483}
  rate-65: {name: Transmission Connected Service, rates: [65], price: -6.662 $/day, line: 1484}
notes:
  - Rate 65 gets a daily credit in place of a percentage. The table has no row for Rate 66.
