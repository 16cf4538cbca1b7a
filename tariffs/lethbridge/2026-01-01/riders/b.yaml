code: Rider B
name: Balancing Pool Consumer Allocation Rider
source: {document: lethbridge-utility-rates-page-2026-11-01, part: Riders table, lines: 35}
summary: Passes on the Balancing Pool's charge or credit.
prices:
  all:
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    until: 2026-11-30
    price: 0.00126 $/kWh
    row: Balancing Pool
  december:
    name: December
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    from: 2026-12-01
    missing: not-held
    unit: $/kWh
    note: It is reviewed monthly, and the page was copied in November.
  rate-1000:
    name: Rate 1000
    rates: [1000]
    missing: not-held
    unit: $/kWh
    note: The rate has no transmission charges, and nothing held says whether it pays this rider.
notes:
  - The page gives no start date for it. It is taken to run from the start of the tariff.
