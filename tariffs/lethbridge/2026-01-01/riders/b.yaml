code: Rider B
name: Balancing Pool Consumer Allocation Rider
source: {document: lethbridge-utility-rates-page-2026-11-01, part: Riders table, lines: 35}
summary: Passes on the Balancing Pool's charge or credit.
prices:
  all: {until: 2026-11-30, price: 0.00126 $/kWh, row: Balancing Pool}
  december:
    name: December
    from: 2026-12-01
    missing: not-held
    unit: $/kWh
    note: It is reviewed monthly, and the page was copied in November.
notes:
  - The page gives no start date for it. It is taken to run from the start of the tariff.
