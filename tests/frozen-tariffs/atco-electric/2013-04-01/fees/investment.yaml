name: Available Company Investment
source: {part: "Appendix 2, Part B, Schedule B", lines: 6563-6618}
summary: The most that ATCO Electric puts towards the distribution cost of extending service to a site.
items:
  d11:
    name: Residential (D11)
    price: 2,734 $
    note: The initial term is 5 years and the investment term is 30.
    refs: [rates/d11]
    per: per site
    section: Homes, small businesses and farms
    topics: [new-connections]
    row: Residential
    line: 6568
  d21:
    name: Small general service (D21, D22)
    price: 2,798 $/kW
    note: The initial term is 5 years and the investment term is 25. The minimum demand is 5 kW.
    refs: [rates/d21, rates/d22]
    section: Homes, small businesses and farms
    topics: [new-connections]
    row: Small General Service
    line: 6569
  d25:
    name: Irrigation pumping (D25)
    price: 509 $/kW
    note: The initial term is 5 years and the investment term is 30. The minimum demand is 5 kW.
    refs: [rates/d25]
    section: Homes, small businesses and farms
    topics: [new-connections]
    row: Irrigation Pumping
    line: 6570
  d56:
    name: Company farm (D56)
    price: 1,959 $/kVA
    note: The initial term is 5 years and the investment term is 30. The minimum demand is 3 kVA.
    refs: [rates/d56]
    section: Homes, small businesses and farms
    topics: [new-connections]
    row: Company Farm
    line: 6591
  d31-25-year-first:
    name: 25-year investment term, first 500 kW
    price: 1,257 $/kW
    section: Large general service and industry (D31, D32)
    row: first 500 kW
    line: 6571
  d31-25-year-next:
    name: 25-year investment term, next 1500 kW
    price: 843 $/kW
    section: Large general service and industry (D31, D32)
    row: next 1500 kW
    line: 6572
  d31-25-year-remaining:
    name: 25-year investment term, remaining kW
    price: 87 $/kW
    section: Large general service and industry (D31, D32)
    row: remaining kW
    line: 6573
  d31-4-year-first:
    name: 4-year investment term, first 500 kW
    price: 399 $/kW
    section: Large general service and industry (D31, D32)
    row: first 500 kW
    line: 6574
  d31-4-year-next:
    name: 4-year investment term, next 1500 kW
    price: 268 $/kW
    section: Large general service and industry (D31, D32)
    row: next 1500 kW
    line: 6575
  d31-4-year-remaining:
    name: 4-year investment term, remaining kW
    price: 28 $/kW
    section: Large general service and industry (D31, D32)
    row: remaining kW
    line: 6576
  d31-3-year-first:
    name: 3-year investment term, first 500 kW
    price: 311 $/kW
    section: Large general service and industry (D31, D32)
    row: first 500 kW
    line: 6577
  d31-3-year-next:
    name: 3-year investment term, next 1500 kW
    price: 209 $/kW
    section: Large general service and industry (D31, D32)
    row: next 1500 kW
    line: 6578
  d31-3-year-remaining:
    name: 3-year investment term, remaining kW
    price: 22 $/kW
    section: Large general service and industry (D31, D32)
    row: remaining kW
    line: 6579
  d31-2-year-first:
    name: 2-year investment term, first 500 kW
    price: 216 $/kW
    section: Large general service and industry (D31, D32)
    row: first 500 kW
    line: 6580
  d31-2-year-next:
    name: 2-year investment term, next 1500 kW
    price: 145 $/kW
    section: Large general service and industry (D31, D32)
    row: next 1500 kW
    line: 6581
  d31-2-year-remaining:
    name: 2-year investment term, remaining kW
    price: 15 $/kW
    section: Large general service and industry (D31, D32)
    row: remaining kW
    line: 6582
  d31-1-year-first:
    name: 1-year investment term, first 500 kW
    price: 112 $/kW
    section: Large general service and industry (D31, D32)
    row: first 500 kW
    line: 6583
  d31-1-year-next:
    name: 1-year investment term, next 1500 kW
    price: 75 $/kW
    section: Large general service and industry (D31, D32)
    row: next 1500 kW
    line: 6584
  d31-1-year-remaining:
    name: 1-year investment term, remaining kW
    price: 8 $/kW
    section: Large general service and industry (D31, D32)
    row: remaining kW
    line: 6585
  d41-15-year:
    name: 15-year investment term
    price: 2,079 $/kW
    section: Oilfield and pumping (D41)
    row: per kW
    line: 6586
  d41-4-year:
    name: 4-year investment term
    price: 816 $/kW
    section: Oilfield and pumping (D41)
    row: per kW
    line: 6587
  d41-3-year:
    name: 3-year investment term
    price: 636 $/kW
    section: Oilfield and pumping (D41)
    row: per kW
    line: 6588
  d41-2-year:
    name: 2-year investment term
    price: 441 $/kW
    section: Oilfield and pumping (D41)
    row: per kW
    line: 6589
  d41-1-year:
    name: 1-year investment term
    price: 229 $/kW
    section: Oilfield and pumping (D41)
    row: per kW
    line: 6590
  d61b:
    name: Street light, investment option (D61B)
    price: 2,481 $
    per: per light
    section: Standard lighting
    row: D61B
    line: 6592
  d61c:
    name: Street light, distribution investment option (D61C)
    price: 615 $
    per: per light
    section: Standard lighting
    row: D61C
    line: 6593
  d63a:
    name: Private light, investment option (D63A)
    price: 1,329 $
    per: per light
    section: Standard lighting
    row: D63A
    line: 6594
  d63e:
    name: Private light, distribution investment option (D63E)
    price: 334 $
    per: per light
    section: Standard lighting
    row: D63E
    line: 6595
refs: [terms/customer#sch-b, terms/customer#s-7.2, fees/buydown-investment]
notes:
  - >-
    The minimum demand is 50 kW on D31 and D32, and 4 kW on D41. Their longest investment terms have an initial term
    of 5 years. For the shorter ones, the two terms are equal.
  - >-
    Lighting has an initial term of 5 years and an investment term of 25. For street lights in a subdivision, only the
    municipality qualifies, once the lights are in service on its account.
  - Where an extension's term, revenue or load is far from usual, ATCO Electric works out the amount for that case.
  - >-
    It can withhold the investment, but must give written reasons to the customer and the Commission. The customer can
    appeal.
  - It invests in connecting a micro-generator, subject to the Micro-Generation Regulation.
