name: Quarterly Rider
source: {part: Rider Q, lines: 31-40}
summary: Set each quarter.
prices:
  first:
    name: First quarter
    price: 1.00 ¢/kWh
    until: 2030-03-31
  rest:
    missing: to-be-determined
    unit: ¢/kWh
    from: 2030-04-01
    note: Not yet set.
