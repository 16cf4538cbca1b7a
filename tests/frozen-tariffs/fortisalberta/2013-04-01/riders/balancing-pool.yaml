name: Balancing Pool Allocation Rider
source: {part: "Appendix 5, Part A, 2013 Balancing Pool Allocation Rider", lines: 15839-15860}
summary: >-
  Passes on the amount that the Balancing Pool allocates to consumers through the system operator. In 2013 it is a
  credit.
prices:
  rate-11: {name: Residential, rates: [11], price: -0.5594 ¢/kWh, line: 15849}
  rate-21-23: {name: FortisAlberta Farm, rates: [21, 23], price: -0.5650 ¢/kWh, line: 15850}
  rate-24-29: {name: REA Farm, rates: [24, 29], price: -0.5654 ¢/kWh, line: 15851}
  rate-26: {name: Irrigation, rates: [26], price: -0.5623 ¢/kWh, line: 15852}
  rate-31-33-38: {name: Exterior Lighting, rates: [31, 33, 38], price: -0.0078 ¢/W/day, line: 15853}
  rate-41: {name: Small General, rates: [41], price: -0.5641 ¢/kWh, line: 15854}
  rate-44: {name: Oil & Gas (Capacity), rates: [44], price: -0.0682 $/kW/day, times: kw_capacity, line: 15855}
  rate-45: {name: Oil & Gas (Energy), rates: [45], price: -0.5718 ¢/kWh, line: 15856}
  rate-61: {name: General Service, rates: [61], price: -0.5773 ¢/kWh, line: 15857}
  rate-63: {name: Large General Service, rates: [63], price: -0.5601 ¢/kWh, line: 15858}
  rate-65:
    name: Transmission Connected Service
    rates: [65]
    missing: flow-through
    note: The system operator works it out for the site's point of delivery.
notes:
  - Lights are credited by the watt and Rate 44 by the kW. Bills here take that to mean Rate 44's kW of capacity.
  - The table has no row for Rate 66.
