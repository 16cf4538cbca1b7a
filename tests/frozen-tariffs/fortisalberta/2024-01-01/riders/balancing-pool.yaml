name: Balancing Pool Allocation Rider
source: {part: "Appendix 2, Balancing Pool Allocation Rider", lines: 1511-1524}
summary: >-
  Passes on the amount that the Balancing Pool allocates to consumers through the system operator. In 2024 it is a
  charge.
prices:
  rate-11: {name: Residential, rates: [11], price: 0.001261 $/kWh, line: 1516}
  rate-21-22-23: {name: Farm & Grain Drying, rates: [21, 22, 23], price: 0.001275 $/kWh, line: 1517}
  rate-26: {name: Irrigation, rates: [26], price: 0.001258 $/kWh, line: 1518}
  rate-31-33-38: {name: Street Lighting & Yard Lighting, rates: [31, 33, 38], price: 0.000013 $/W/day, line: 1519}
  rate-41: {name: Small General Service, rates: [41], price: 0.001270 $/kWh, line: 1520}
  rate-44-45: {name: Oil & Gas Service, rates: [44, 45], price: 0.001289 $/kWh, line: 1521}
  rate-61-62:
    name: General Service and Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: 0.001301 $/kWh
    line: 1522
  rate-63: {name: Large General Service, rates: [63], price: 0.001262 $/kWh, line: 1523}
  rate-65:
    name: Transmission Connected Service
    rates: [65]
    missing: flow-through
    note: It is Rider F of the system operator's tariff.
notes:
  - Lights are charged by the watt. The table has no row for Rate 66.
