code: Rider J
name: PBR Re-Opener
source: {part: Rider J, pages: 55}
effective: 2025-09-01
approved_in: Decision 30140-D01-2025
until: 2026-02-28
summary: >-
  A refund of a percentage of the distribution and service charges, which ran from September 1, 2025 to February 28,
  2026.
free_on_other_days: true
prices:
  d11: {name: Residential, rates: [d11], price: -13.17 %, row: D11, of: [distribution]}
  d13: {name: Time of Use Residential Service, rates: [d13], price: -13.17 %, row: D13, of: [distribution]}
  d21: {name: Small General Service, rates: [d21], price: -13.50 %, row: D21, of: [distribution]}
  d22: {name: Small Technology, rates: [d22], price: -13.50 %, row: D22, of: [distribution]}
  d23: {name: Electric Vehicle Fast Charging Services, rates: [d23], price: -13.50 %, row: D23, of: [distribution]}
  d25: {name: Irrigation Pumping Service, rates: [d25], price: -23.59 %, row: D25, of: [distribution]}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: -23.59 %, row: D26, of: [distribution]}
  d31:
    name: Large General Service/Industrial - Distribution Connected
    rates: [d31]
    price: -13.81 %
    row: D31
    of: [distribution]
  t31:
    name: Large General Service/Industrial - Transmission Connected
    rates: [t31]
    price: -13.85 %
    row: T31
    of: [distribution]
  d32: {name: Generator Interconnection and Standby Power, rates: [d32], price: -13.81 %, row: D32, of: [distribution]}
  d33:
    name: Transmission Opportunity Rate - Distribution Connected
    rates: [d33]
    price: -13.81 %
    row: D33
    of: [distribution]
  t33:
    name: Transmission Opportunity Rate - Transmission Connected
    rates: [t33]
    price: -13.85 %
    row: T33
    of: [distribution]
  d41: {name: Small Oilfield and Pumping Power, rates: [d41], price: -13.80 %, row: D41, of: [distribution]}
  d51: {name: REA Farm Service, rates: [d51], price: -13.85 %, row: D51, of: [distribution]}
  d52:
    name: REA Farm Service - Excluding Wires Service Provider
    rates: [d52]
    price: -13.85 %
    row: D52
    of: [distribution]
  d56: {name: Farm Service, rates: [d56], price: -13.08 %, row: D56, of: [distribution]}
  d61: {name: Street Lighting Service, rates: [d61], price: -13.79 %, row: D61, of: [distribution]}
  d63: {name: Private Lighting Service, rates: [d63], price: -13.89 %, row: D63, of: [distribution]}
notes:
  - The sheet does not say whether D31's power factor charge is in its base. Bills here count it.
  - It is not applied to other riders.
  - The table has no row for D24, D34 or D44.
