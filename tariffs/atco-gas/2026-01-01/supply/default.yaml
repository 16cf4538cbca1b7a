name: Default gas supply
retailer: Direct Energy Regulated Services
source:
  document: direct-energy-regulated-gas-residential-page-2026-10-01
  part: Residential gas prices by month
  lines: 1-12
summary: The monthly price of gas, and the retailer's daily charge, for homes with no contract.
prices:
  gas-jan:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-01-01
    until: 2026-01-31
    price: 3.331 $/GJ
    row: 26-Jan
  gas-feb:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-02-01
    until: 2026-02-28
    price: 2.422 $/GJ
    row: 26-Feb
  gas-mar:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-03-01
    until: 2026-03-31
    price: 1.784 $/GJ
    row: 26-Mar
  gas-apr:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-04-01
    until: 2026-04-30
    price: 1.874 $/GJ
    row: 26-Apr
  gas-may:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-05-01
    until: 2026-05-31
    price: 0.936 $/GJ
    row: 26-May
  gas-jun:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-06-01
    until: 2026-06-30
    price: 2.076 $/GJ
    row: 26-Jun
  gas-jul:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-07-01
    until: 2026-07-31
    price: 1.595 $/GJ
    row: 26-Jul
  gas-aug:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-08-01
    until: 2026-08-31
    price: 1.729 $/GJ
    row: 26-Aug
  gas-sep:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-09-01
    until: 2026-09-30
    price: 1.124 $/GJ
    row: 26-Sep
  gas-oct:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-10-01
    until: 2026-10-31
    price: 1.458 $/GJ
    row: 26-Oct
  gas-later:
    name: Gas price
    part: energy
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-11-01
    missing: not-held
    unit: $/GJ
    note: It is set monthly, and the page was copied in October.
  administration-earlier:
    name: Administration charge
    part: administration
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    until: 2026-09-30
    missing: not-held
    unit: $/day
    note: The page gives the charge in October, and not when it began.
  administration:
    name: Admin Rate
    part: administration
    rates: [north-low-use, north-ata, south-low-use, south-ata]
    from: 2026-10-01
    price: 0.371 $/day
notes:
  - The page is for homes. It is applied here to the Low Use and Alternative Technology rates.
