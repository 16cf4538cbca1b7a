name: Balancing Pool Allocation
source: {part: "Rate 61, Balancing Pool Allocation", pages: 2, starts_at: A charge of, stops_at: Charge or credit}
summary: Passes on the amount that the Balancing Pool allocates to consumers through the system operator.
prices:
  all: {price: 0.00131 $/kWh, row: A charge of}
notes:
  - It is printed on each rate but Rate 83.
