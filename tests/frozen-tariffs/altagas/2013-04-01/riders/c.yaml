code: Rider C
name: Deemed Cost of Gas Rider
source: {part: "Appendix 1, Part A, Rate Rider C", lines: 755-766}
summary: >-
  Puts a value on gas that a retailer supplies, so that a franchise fee on gross revenue can count it. Customers pay
  the fee on this value, and not the value itself.
billed: false
prices:
  all:
    name: Deemed cost of gas
    missing: set-monthly
    unit: $/GJ
    note: It equals the Rider D price, which the filing does not give.
refs: [riders/a, riders/d]
