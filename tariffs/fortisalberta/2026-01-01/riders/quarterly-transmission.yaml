name: Quarterly Transmission Adjustment Rider
source: {part: Quarterly Transmission Adjustment Rider, pages: 42}
summary: Collects or refunds changes in transmission costs, with a new price each quarter.
prices:
  rate-11-q1:
    name: Residential Service
    rates: [11]
    price: 0.000566 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-11-q2:
    name: Residential Service
    rates: [11]
    price: -0.001599 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-11-q3:
    name: Residential Service
    rates: [11]
    price: -0.002000 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-11-q4:
    name: Residential Service
    rates: [11]
    price: 0.000155 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-21-22-23-q1:
    name: Farm & Grain Drying
    rates: [21, 22, 23]
    price: 0.000402 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-21-22-23-q2:
    name: Farm & Grain Drying
    rates: [21, 22, 23]
    price: -0.001837 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-21-22-23-q3:
    name: Farm & Grain Drying
    rates: [21, 22, 23]
    price: -0.002381 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-21-22-23-q4:
    name: Farm & Grain Drying
    rates: [21, 22, 23]
    price: 0.000112 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-26-q1:
    name: Irrigation Service
    rates: [26]
    price: 0.000000 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-26-q2:
    name: Irrigation Service
    rates: [26]
    price: -0.000653 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-26-q3:
    name: Irrigation Service
    rates: [26]
    price: -0.000852 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-26-q4:
    name: Irrigation Service
    rates: [26]
    price: 0.000000 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-31-33-38-q1:
    name: Street Lighting Services
    rates: [31, 33, 38]
    price: 0.000386 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-31-33-38-q2:
    name: Street Lighting Services
    rates: [31, 33, 38]
    price: -0.002105 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-31-33-38-q3:
    name: Street Lighting Services
    rates: [31, 33, 38]
    price: -0.002356 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-31-33-38-q4:
    name: Street Lighting Services
    rates: [31, 33, 38]
    price: 0.000034 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-41-q1:
    name: Small General Service
    rates: [41]
    price: 0.000649 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-41-q2:
    name: Small General Service
    rates: [41]
    price: -0.001491 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-41-q3:
    name: Small General Service
    rates: [41]
    price: -0.001866 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
    note: Printed with a closing bracket only, and read as a credit.
  rate-41-q4:
    name: Small General Service
    rates: [41]
    price: 0.000212 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-44-45-q1:
    name: Oil and Gas Services
    rates: [44, 45]
    price: 0.000598 $/kWh
    row: Oil & Gas Services
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-44-45-q2:
    name: Oil and Gas Services
    rates: [44, 45]
    price: -0.001639 $/kWh
    row: Oil & Gas Services
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-44-45-q3:
    name: Oil and Gas Services
    rates: [44, 45]
    price: -0.002035 $/kWh
    row: Oil & Gas Services
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-44-45-q4:
    name: Oil and Gas Services
    rates: [44, 45]
    price: 0.000186 $/kWh
    row: Oil & Gas Services
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-61-62-q1:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: 0.000665 $/kWh
    row: 61 & 62
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-61-62-q2:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: -0.001488 $/kWh
    row: 61 & 62
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-61-62-q3:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: -0.001884 $/kWh
    row: 61 & 62
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-61-62-q4:
    name: General Service & Electric Vehicle Fast Charging Service
    rates: [61, 62]
    price: 0.000223 $/kWh
    row: 61 & 62
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
  rate-63-q1:
    name: Large General Service
    rates: [63]
    price: 0.000661 $/kWh
    nth: 1
    from: 2026-01-01
    until: 2026-03-31
    approved_in: Decision 30484-D01-2025
  rate-63-q2:
    name: Large General Service
    rates: [63]
    price: -0.001386 $/kWh
    nth: 2
    from: 2026-04-01
    until: 2026-06-30
    approved_in: Decision 30655-D01-2026
  rate-63-q3:
    name: Large General Service
    rates: [63]
    price: -0.001834 $/kWh
    nth: 3
    from: 2026-07-01
    until: 2026-09-30
    approved_in: Decision 30882-D01-2026
  rate-63-q4:
    name: Large General Service
    rates: [63]
    price: 0.000251 $/kWh
    nth: 4
    from: 2026-10-01
    until: 2026-12-31
    approved_in: Decision 31030-D01-2026
notes:
  - The table has no row for Rate 65 or Rate 66.
slips:
  - >-
    Rate 41's third quarter has a closing bracket and no opening one. Every other figure for that quarter is a credit,
    so it is read as one.
