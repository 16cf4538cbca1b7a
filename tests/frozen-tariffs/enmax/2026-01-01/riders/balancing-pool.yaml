name: Balancing Pool Allocation Rider
source: {part: "Appendix 3, 2026 Balancing Pool Allocation Rider", lines: 923-940}
summary: Passes on the amount that the Balancing Pool allocates to consumers through the system operator.
exemptions:
  - D600 sites, whose flow-through of the system operator's costs already includes it.
prices:
  all: {row: Balancing Pool Allocation, line: 934, price: 0.001290 $/kWh}
