code: Rider C
name: AESO DTS Rider
source: {document: lethbridge-utility-rates-page-2026-11-01, part: Riders table, lines: 36-39}
summary: Adjusts for what the system operator bills the utility for transmission. It is reviewed monthly.
prices:
  january: {until: 2026-03-31, price: 0.00000 $/kWh, row: AESO DTS}
  april: {from: 2026-04-01, until: 2026-09-30, price: -0.00400 $/kWh, row: "April 1, 2026"}
  october: {from: 2026-10-01, until: 2026-10-31, price: -0.00700 $/kWh, row: "October 1, 2026"}
  november: {from: 2026-11-01, until: 2026-11-30, price: -0.01200 $/kWh, row: "November 1, 2026"}
  december:
    name: December
    from: 2026-12-01
    missing: not-held
    unit: $/kWh
    note: It is reviewed monthly, and the page was copied in November.
notes:
  - The first price has no date. It is taken to run from the start of the tariff.
