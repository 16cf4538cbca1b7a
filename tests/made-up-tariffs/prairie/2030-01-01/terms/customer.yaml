name: Customer Terms
binds: customers
source: {part: Appendix 2, lines: 71-99}
summary: The rules of service.
clauses:
  s-3.10:
    heading: Deposits
    lines: 72-75
    topics: [deposits]
    summary: The utility may hold 2 months of bills.
    refs: [fees/service-charges]
