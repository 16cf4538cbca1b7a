name: Investment Level Schedule
status: final
source: {part: Appendix 6, lines: 4385-4416}
summary: What ENMAX puts towards the cost of connecting new load in 2026.
items:
  d100:
    name: Residential (D100)
    price: 3,168 $
    note: For a service of 400 A or more, the customer supplies the service cables.
    refs: [rates/d100]
    per: per service
    section: Residential
    topics: [new-connections]
    row: Residential
    line: 4402
  d100-feeder-upgrade:
    name: Underground Feeder Upgrade
    price: 159 $
    per: per linear metre
    section: Residential
    topics: [new-connections]
    line: 4403
  d200:
    name: Small commercial (D200) and streetlights (D500)
    price: 14,675 $
    refs: [rates/d200, rates/d500]
    per: per meter
    section: Non-residential
    topics: [new-connections]
    row: Small Commercial
    line: 4412
  subdivision-lot:
    name: Commercial subdivision lot pre-servicing
    price: 8,805 $
    note: For civil works only, overhead or underground. It is not offered in the network area.
    per: per lot
    section: Non-residential
    topics: [new-connections]
    line: 4415
  d300:
    name: With no minimum contract demand
    price: 14,675 $
    refs: [rates/d300, rates/d310]
    per: per meter
    section: Medium and large commercial (D300, D310)
    topics: [new-connections]
    row: Medium Commercial
    line: 4413
  d300-15-year:
    name: With a 15-year minimum demand agreement
    price: 367 $/kVA
    per: of minimum contract demand
    section: Medium and large commercial (D300, D310)
    row: Medium Commercial
    line: 4413
  d300-10-year:
    name: With a 10-year minimum demand agreement
    price: 245 $/kVA
    per: of minimum contract demand
    section: Medium and large commercial (D300, D310)
    row: Medium Commercial
    line: 4413
  d300-5-year:
    name: With a 5-year minimum demand agreement
    price: 122 $/kVA
    per: of minimum contract demand
    section: Medium and large commercial (D300, D310)
    row: Medium Commercial
    line: 4413
  d410:
    name: With no minimum contract demand
    price: 14,675 $
    refs: [rates/d410]
    per: per meter
    section: Large commercial, primary (D410)
    topics: [new-connections]
    row: Large Commercial
    line: 4414
  d410-first-level:
    name: With a 15-year minimum demand agreement, first level printed
    price: 109 $/kVA
    per: of minimum contract demand
    section: Large commercial, primary (D410)
    row: Large Commercial
    line: 4414
  d410-second-level:
    name: With a 15-year minimum demand agreement, second level printed
    price: 73 $/kVA
    per: of minimum contract demand
    section: Large commercial, primary (D410)
    row: Large Commercial
    line: 4414
  d410-third-level:
    name: With a 15-year minimum demand agreement, third level printed
    price: 36 $/kVA
    per: of minimum contract demand
    section: Large commercial, primary (D410)
    row: Large Commercial
    line: 4414
refs: [terms/customer]
notes:
  - >-
    For D300, D310 and D410, the amount per meter and the amounts per kVA are alternatives. The minimum contract
    demand counts up to 80% of the expected peak.
  - No investment applies to irrigation controls or temporary services, including signs.
  - The amounts change each year.
slips:
  - >-
    All three D410 amounts per kVA are printed with a 15-year agreement. The row above has 15, 10 and 5 years, so the
    second and third may be misprints. They are shown as printed.
