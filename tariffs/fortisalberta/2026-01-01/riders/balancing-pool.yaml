name: Balancing Pool Allocation Rider
source: {part: Balancing Pool Allocation Rider, pages: 43}
approved_in: Decision 30274-D01-2025
summary: >-
  Passes on the amount that the Balancing Pool allocates to consumers through the system operator. In 2026 it is a
  charge.
prices:
  rate-11: {name: Residential Service, rates: [11], price: 0.001198 $/kWh}
  rate-21-22-23: {name: Farm & Grain Drying, rates: [21, 22, 23], price: 0.001213 $/kWh}
  rate-26: {name: Irrigation Service, rates: [26], price: 0.001197 $/kWh}
  rate-31-33-38: {name: Street Lighting Services, rates: [31, 33, 38], price: 0.000014 $/W/day}
  rate-41: {name: Small General Service, rates: [41], price: 0.001208 $/kWh}
  rate-44-45: {name: Oil and Gas Services, rates: [44, 45], price: 0.001226 $/kWh, row: Oil & Gas Services}
  rate-61-62:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: 0.001235 $/kWh
    row: 61 and 62
  rate-63: {name: Large General Service, rates: [63], price: 0.001199 $/kWh}
  rate-65:
    name: Transmission Connected Service
    rates: [65]
    missing: flow-through
    note: It is Rider F of the system operator's tariff.
notes:
  - Lights are charged by the watt. The table has no row for Rate 66.
