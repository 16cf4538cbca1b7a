code: Rider B
name: Balancing Pool Adjustment
source: {part: Rider B, pages: 53}
approved_in: Decision 30300-D01-2025
summary: >-
  Passes on the amount that the Balancing Pool allocates to consumers through the system operator. In 2026 it is a
  charge.
exemptions:
  - Isolated industrial areas, on D24, D34 and D44.
prices:
  d11: {name: Residential, rates: [d11], price: 0.133 ¢/kWh, row: D11}
  d13: {name: Time of Use Residential Service, rates: [d13], price: 0.133 ¢/kWh, row: D13}
  d21: {name: Small General Service, rates: [d21], price: 0.133 ¢/kWh, row: D21}
  d22: {name: Small Technology, rates: [d22], price: 0.133 ¢/kWh, row: D22}
  d23: {name: Electric Vehicle Fast Charging Services, rates: [d23], price: 0.133 ¢/kWh, row: D23}
  d25: {name: Irrigation Pumping Service, rates: [d25], price: 0.133 ¢/kWh, row: D25}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: 0.133 ¢/kWh, row: D26}
  d31: {name: Large General Service/Industrial - Distribution Connected, rates: [d31], price: 0.133 ¢/kWh, row: D31}
  t31: {name: Large General Service/Industrial - Transmission Connected, rates: [t31], price: 0.126 ¢/kWh, row: T31}
  d32: {name: Generator Interconnection and Standby Power, rates: [d32], price: 0.133 ¢/kWh, row: D32}
  d33: {name: Transmission Opportunity Rate - Distribution Connected, rates: [d33], price: 0.133 ¢/kWh, row: D33}
  t33: {name: Transmission Opportunity Rate - Transmission Connected, rates: [t33], price: 0.126 ¢/kWh, row: T33}
  d41: {name: Small Oilfield and Pumping Power, rates: [d41], price: 0.134 ¢/kWh, row: D41}
  d51: {name: REA Farm Service, rates: [d51], price: 0.134 ¢/kWh, row: D51}
  d52: {name: REA Farm Service - Excluding Wires Service Provider, rates: [d52], price: 0.134 ¢/kWh, row: D52}
  d56: {name: Farm Service, rates: [d56], price: 0.134 ¢/kWh, row: D56}
  d61: {name: Street Lighting Service, rates: [d61], price: 0.133 ¢/kWh, row: D61}
  d63: {name: Private Lighting Service, rates: [d63], price: 0.133 ¢/kWh, row: D63}
notes:
  - It is not applied to other riders.
slips:
  - The sheet calls it a refund, but its figures are unsigned, which its own key makes charges.
