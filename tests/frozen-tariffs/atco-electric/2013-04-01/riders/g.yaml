code: Rider G
name: Temporary Adjustment
effective: 2012-08-01
source: {part: "Appendix 2, Part A, Rider G", lines: 5020-5046}
summary: A temporary refund for homes and lighting. It is zero for the other rates in its table.
prices:
  d11: {name: Residential, rates: [d11], price: -0.161 ¢/kWh, row: D11, line: 5029}
  d21: {name: Small General Service, rates: [d21], price: 0.000 ¢/kWh, row: D21, line: 5030}
  d22: {name: Small General Service - Energy Only, rates: [d22], price: 0.000 ¢/kWh, row: D22, line: 5031}
  d25: {name: Irrigation Pumping Service, rates: [d25], price: 0.000 ¢/kWh, row: D25, line: 5032}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: 0.000 ¢/kWh, row: D26, line: 5033}
  d31:
    name: Large General Service/Industrial - Distribution Connected
    rates: [d31]
    price: 0.000 ¢/kWh
    row: D31
    line: 5034
  t31:
    name: Large General Service/Industrial - Transmission Connected
    rates: [t31]
    price: 0.000 ¢/kWh
    row: T31
    line: 5035
  d32: {name: Generator Interconnection and Standby Power, rates: [d32], price: 0.000 ¢/kWh, row: D32, line: 5036}
  d33:
    name: Transmission Opportunity Rate - Distribution Connected
    rates: [d33]
    price: 0.000 ¢/kWh
    row: D33
    line: 5037
  t33:
    name: Transmission Opportunity Rate - Transmission Connected
    rates: [t33]
    price: 0.000 ¢/kWh
    row: T33
    line: 5038
  d41: {name: Small Oilfield and Pumping Power, rates: [d41], price: 0.000 ¢/kWh, row: D41, line: 5039}
  d51: {name: REA Farm Service, rates: [d51], price: 0.000 ¢/kWh, row: D51, line: 5040}
  d52:
    name: REA Farm Service - Excluding Wires Service Provider
    rates: [d52]
    price: 0.000 ¢/kWh
    row: D52
    line: 5041
  d56: {name: Farm Service, rates: [d56], price: 0.000 ¢/kWh, row: D56, line: 5042}
  d61: {name: Street Lighting Service, rates: [d61], price: -0.018 ¢/W/day, row: D61, line: 5043}
  d63: {name: Private Lighting Service, rates: [d63], price: -0.029 ¢/W/day, row: D63, line: 5044}
  isolated:
    name: Isolated industrial areas
    rates: [d24, d34, d44]
    missing: not-in-filing
    note: These rates list the rider, but its table has no row for them.
notes:
  - Lighting is credited for each watt and day, not for each kWh.
  - The sheet gives no end date.
  - It is not applied to Riders A, E, J and S.
