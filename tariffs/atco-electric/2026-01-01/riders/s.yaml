code: Rider S
name: System Access Service (SAS) Adjustment
source: {part: Rider S, pages: 56}
effective: 2026-10-01
approved_in: Disposition 31037-D01-2026
summary: Settles the gap between transmission costs and what the rates collect for them. It is reset each quarter.
prices:
  d11: {name: Residential, rates: [d11], price: 0.068 ¢/kWh, row: D11}
  d13: {name: Time of Use Residential Service, rates: [d13], price: 0.068 ¢/kWh, row: D13}
  d21: {name: Small General Service, rates: [d21], price: 0.075 ¢/kWh, row: D21}
  d22: {name: Small Technology, rates: [d22], price: 0.075 ¢/kWh, row: D22}
  d23: {name: Electric Vehicle Fast Charging Services, rates: [d23], price: 0.075 ¢/kWh, row: D23}
  d25: {name: Irrigation Pumping Service, rates: [d25], price: 0.259 ¢/kWh, row: D25}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: 0.259 ¢/kWh, row: D26}
  d31: {name: Large General Service/Industrial - Distribution Connected, rates: [d31], price: 0.089 ¢/kWh, row: D31}
  t31: {name: Large General Service/Industrial - Transmission Connected, rates: [t31], price: 0.000 ¢/kWh, row: T31}
  d32: {name: Generator Interconnection and Standby Power, rates: [d32], price: 0.089 ¢/kWh, row: D32}
  d33: {name: Transmission Opportunity Rate - Distribution Connected, rates: [d33], price: 0.089 ¢/kWh, row: D33}
  t33: {name: Transmission Opportunity Rate - Transmission Connected, rates: [t33], price: 0.000 ¢/kWh, row: T33}
  d41: {name: Small Oilfield and Pumping Power, rates: [d41], price: 0.084 ¢/kWh, row: D41}
  d51: {name: REA Farm Service, rates: [d51], price: 0.058 ¢/kWh, row: D51}
  d52: {name: REA Farm Service - Excluding Wires Service Provider, rates: [d52], price: 0.058 ¢/kWh, row: D52}
  d56: {name: Farm Service, rates: [d56], price: 0.058 ¢/kWh, row: D56}
  d61: {name: Street Lighting Service, rates: [d61], price: 0.051 ¢/kWh, row: D61}
  d63: {name: Private Lighting Service, rates: [d63], price: 0.050 ¢/kWh, row: D63}
  earlier-quarters:
    name: January to September
    from: 2026-01-01
    until: 2026-09-30
    missing: not-held
    unit: ¢/kWh
    note: Only the sheet for October to December is held.
notes:
  - The sheet is headed SAS Deferral.
  - It is not applied to other riders.
  - The table has no row for D24, D34 or D44.
