code: Rider B
name: Balancing Pool Adjustment
effective: 2013-01-01
source: {part: "Appendix 2, Part A, Rider B", lines: 4971-4998}
summary: Passes on a Balancing Pool refund from the system operator, as a credit on each kWh.
exemptions:
  - Isolated industrial areas, on D24, D34 and D44.
prices:
  d11: {name: Residential, rates: [d11], price: -0.579 ¢/kWh, row: D11, line: 4981}
  d21: {name: Small General Service, rates: [d21], price: -0.579 ¢/kWh, row: D21, line: 4982}
  d22: {name: Small General Service - Energy Only, rates: [d22], price: -0.579 ¢/kWh, row: D22, line: 4983}
  d25: {name: Irrigation Pumping Service, rates: [d25], price: -0.587 ¢/kWh, row: D25, line: 4984}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: -0.587 ¢/kWh, row: D26, line: 4985}
  d31:
    name: Large General Service/Industrial - Distribution Connected
    rates: [d31]
    price: -0.577 ¢/kWh
    row: D31
    line: 4986
  t31:
    name: Large General Service/Industrial - Transmission Connected
    rates: [t31]
    missing: flow-through
    row: T31
    line: 4987
  d32: {name: Generator Interconnection and Standby Power, rates: [d32], price: -0.577 ¢/kWh, row: D32, line: 4988}
  d33:
    name: Transmission Opportunity Rate - Distribution Connected
    rates: [d33]
    price: -0.577 ¢/kWh
    row: D33
    line: 4989
  t33:
    name: Transmission Opportunity Rate - Transmission Connected
    rates: [t33]
    missing: flow-through
    row: T33
    line: 4990
  d41: {name: Small Oilfield and Pumping Power, rates: [d41], price: -0.586 ¢/kWh, row: D41, line: 4991}
  d51: {name: REA Farm Service, rates: [d51], price: -0.582 ¢/kWh, row: D51, line: 4992}
  d52:
    name: REA Farm Service - Excluding Wires Service Provider
    rates: [d52]
    price: -0.582 ¢/kWh
    row: D52
    line: 4993
  d56: {name: Farm Service, rates: [d56], price: -0.582 ¢/kWh, row: D56, line: 4994}
  d61: {name: Street Lighting Service, rates: [d61], price: -0.574 ¢/kWh, row: D61, line: 4995}
  d63: {name: Private Lighting Service, rates: [d63], price: -0.578 ¢/kWh, row: D63, line: 4996}
notes:
  - The sheet is headed Balancing Pool Assessment. The index and the rates call it an adjustment.
  - It is not applied to other riders.
