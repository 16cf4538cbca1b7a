name: Quarterly Transmission Adjustment Rider
source: {part: "Appendix 5, Part A, 2013 Quarterly Transmission Adjustment Rider", lines: 15893-15914}
effective: 2013-01-01
summary: Collects or refunds changes in the system operator's charges, with a new price each quarter.
prices:
  q1-rate-11:
    name: Residential
    rates: [11]
    price: 62.76 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15901
    column: 3
  q1-rate-21-23:
    name: FortisAlberta Farm
    rates: [21, 23]
    price: 63.56 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15902
    column: 3
  q1-rate-24:
    name: REA Farm
    rates: [24]
    price: 64.28 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15903
    column: 3
  q1-rate-26:
    name: FortisAlberta Irrigation
    rates: [26]
    price: 89.27 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15904
    column: 3
  q1-rate-29:
    name: REA Irrigation
    rates: [29]
    price: 64.28 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15905
    column: 3
  q1-rate-31-33-38:
    name: Exterior Lighting
    rates: [31, 33, 38]
    price: 63.37 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15906
    column: 3
  q1-rate-41:
    name: Small General Service
    rates: [41]
    price: 65.87 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15907
    column: 3
  q1-rate-44-45:
    name: Oil & Gas Service
    rates: [44, 45]
    price: 64.78 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15908
    column: 3
  q1-rate-61:
    name: General Service
    rates: [61]
    price: 62.22 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15909
    column: 3
  q1-rate-63:
    name: Large General Service
    rates: [63]
    price: 59.21 %
    of: [transmission]
    from: 2013-01-01
    until: 2013-03-31
    line: 15910
    column: 3
  q2-rate-11:
    name: Residential
    rates: [11]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15901
    column: 4
  q2-rate-21-23:
    name: FortisAlberta Farm
    rates: [21, 23]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15902
    column: 4
  q2-rate-24: {name: REA Farm, rates: [24], price: 1.207 ¢/kWh, from: 2013-04-01, until: 2013-06-30, line: 15903, column: 4}
  q2-rate-26:
    name: FortisAlberta Irrigation
    rates: [26]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15904
    column: 4
  q2-rate-29:
    name: REA Irrigation
    rates: [29]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15905
    column: 4
  q2-rate-31-33-38:
    name: Exterior Lighting
    rates: [31, 33, 38]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15906
    column: 4
  q2-rate-41:
    name: Small General Service
    rates: [41]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15907
    column: 4
  q2-rate-44-45:
    name: Oil & Gas Service
    rates: [44, 45]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15908
    column: 4
  q2-rate-61:
    name: General Service
    rates: [61]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15909
    column: 4
  q2-rate-63:
    name: Large General Service
    rates: [63]
    price: 1.207 ¢/kWh
    from: 2013-04-01
    until: 2013-06-30
    line: 15910
    column: 4
  q3: {name: All classes, missing: to-be-determined, unit: ¢/kWh, from: 2013-07-01, until: 2013-09-30}
  q4: {name: All classes, missing: to-be-determined, unit: ¢/kWh, from: 2013-10-01, until: 2013-12-31}
notes:
  - >-
    The first quarter is a percentage of the base transmission charges, and includes the Base Transmission Adjustment
    Rider. It ended before these rates began.
  - >-
    The third and fourth quarters had not been set when the filing was made. It prints no unit for them, so your own
    figure is taken in cents a kWh, like the second quarter's.
  - The table has no row for Rate 65 or Rate 66.
