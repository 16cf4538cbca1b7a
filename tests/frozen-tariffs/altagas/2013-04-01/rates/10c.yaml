code: Rate 10c
name: Producer Transportation Service
class: gas-special
source: {part: "Appendix 1, Part A, Rate No. 10c", lines: 457-470}
summary: A closed rate for carrying a producer's gas, with a daily demand charge and nothing else.
closed: true
eligibility:
  - The rate is closed, and its one customer is served under a contract.
quantities:
  billing_demand:
    name: Billing demand
    unit: GJ
    formula: contract_gj
    note: The sheet does not say how billing demand is set. Enter the figure that applies under the contract.
needs: [contract_gj]
distribution:
  demand: {name: Demand Charge, price: 0.020 $/GJ/day, times: billing_demand, line: 466}
riders: [a, b]
sample: {contract_gj: 120}
refs: [terms/producer-rules]
notes:
  - >-
    The sheet names no riders. Riders A and B are listed because they cover the customers in a municipality, whatever
    their rate.
