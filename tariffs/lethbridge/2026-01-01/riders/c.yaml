code: Rider C
name: AESO DTS Rider
source: {document: lethbridge-utility-rates-page-2026-11-01, part: Riders table, lines: 36-39}
summary: Adjusts for what the system operator bills the utility for transmission. It is reviewed monthly.
prices:
  january:
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    until: 2026-03-31
    price: 0.00000 $/kWh
    row: AESO DTS
  april:
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    from: 2026-04-01
    until: 2026-09-30
    price: -0.00400 $/kWh
    row: "April 1, 2026"
  october:
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    from: 2026-10-01
    until: 2026-10-31
    price: -0.00700 $/kWh
    row: "October 1, 2026"
  november:
    rates: [991, 992, 994, 995, 996, 997, 998, 999]
    from: 2026-11-01
    until: 2026-11-30
    price: -0.01200 $/kWh
    row: "November 1, 2026"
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
  - The first price has no date. It is taken to run from the start of the tariff.
