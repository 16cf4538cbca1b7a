code: South Rider E
name: Deemed Value of Gas
source: {part: "Appendix 3, Part B, Rider E", lines: 8741-8754}
summary: >-
  Puts a value on the gas delivered, so that a Method C franchise fee can count it. Customers pay the fee on this
  value, and not the value itself.
effective: 2007-09-01
approved_in: Decision 2007-059
billed: false
prices:
  all:
    name: Deemed value of natural gas
    missing: not-in-filing
    unit: $/GJ
    note: It equals the default supplier's Rider F gas price, which is in that supplier's own tariff.
refs: [riders/south-a]
notes:
  - >-
    The title covers the delivery service rates, and the index lists emergency service and gas lights apart from
    those. The estimate adds no deemed value to these two, although the sheet also says "for all rates".
