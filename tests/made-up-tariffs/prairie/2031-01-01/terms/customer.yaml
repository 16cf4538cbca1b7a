name: Customer Terms
binds: customers
source: {part: Appendix 2, lines: 71-99}
summary: The rules of service.
clauses:
  s-3.10:
    heading: Deposits
    lines: 72-75
    topics: [deposits]
    summary: The utility may hold 3 months of bills.
    was: [s-3.10]
    change: A deposit is 3 months, not 2.
    refs: [fees/service-charges]
