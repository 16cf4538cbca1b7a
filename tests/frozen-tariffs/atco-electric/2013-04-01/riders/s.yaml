code: Rider S
name: System Access Service (SAS) Adjustment
source: {part: "Appendix 2, Part A, Rider S", lines: 5058-5085}
summary: Settles the gap between transmission costs and what the rates collect for them. It is reset each quarter.
prices:
  d11: {name: Residential, rates: [d11], price: 0.840 ¢/kWh, until: 2013-06-30, row: D11, line: 5068}
  d21: {name: Small General Service, rates: [d21], price: 0.840 ¢/kWh, until: 2013-06-30, row: D21, line: 5069}
  d22:
    name: Small General Service - Energy Only
    rates: [d22]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D22
    line: 5070
  d25: {name: Irrigation Pumping Service, rates: [d25], price: 0.840 ¢/kWh, until: 2013-06-30, row: D25, line: 5071}
  d26: {name: REA Irrigation Pumping Service, rates: [d26], price: 0.840 ¢/kWh, until: 2013-06-30, row: D26, line: 5072}
  d31:
    name: Large General Service/Industrial - Distribution Connected
    rates: [d31]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D31
    line: 5073
  t31:
    name: Large General Service/Industrial - Transmission Connected
    rates: [t31]
    price: 0.000 ¢/kWh
    until: 2013-06-30
    row: T31
    line: 5074
  d32:
    name: Generator Interconnection and Standby Power
    rates: [d32]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D32
    line: 5075
  d33:
    name: Transmission Opportunity Rate - Distribution Connected
    rates: [d33]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D33
    line: 5076
  t33:
    name: Transmission Opportunity Rate - Transmission Connected
    rates: [t33]
    price: 0.000 ¢/kWh
    until: 2013-06-30
    row: T33
    line: 5077
  d41:
    name: Small Oilfield and Pumping Power
    rates: [d41]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D41
    line: 5078
  d51: {name: REA Farm Service, rates: [d51], price: 0.840 ¢/kWh, until: 2013-06-30, row: D51, line: 5079}
  d52:
    name: REA Farm Service - Excluding Wires Service Provider
    rates: [d52]
    price: 0.840 ¢/kWh
    until: 2013-06-30
    row: D52
    line: 5080
  d56: {name: Farm Service, rates: [d56], price: 0.840 ¢/kWh, until: 2013-06-30, row: D56, line: 5081}
  d61: {name: Street Lighting Service, rates: [d61], price: 0.840 ¢/kWh, until: 2013-06-30, row: D61, line: 5082}
  d63: {name: Private Lighting Service, rates: [d63], price: 0.840 ¢/kWh, until: 2013-06-30, row: D63, line: 5083}
  isolated:
    name: Isolated industrial areas
    rates: [d24, d34, d44]
    missing: not-in-filing
    note: These rates list the rider, but its table has no row for them.
    until: 2013-06-30
  later-quarters:
    name: July to December
    from: 2013-07-01
    missing: not-in-filing
    unit: ¢/kWh
    note: It is set each quarter, and the filing has April to June only.
notes:
  - >-
    The sheet prints a start date of April 1, 2013 and no end date. It deals with one quarter, so its prices are used
    to June 30 only.
  - The sheet is headed SAS Deferral Rider S.
  - It is not applied to Riders A, E, G and J.
