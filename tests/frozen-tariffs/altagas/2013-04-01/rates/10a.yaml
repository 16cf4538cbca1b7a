code: Rate 10a
name: Producer Transportation Service
class: gas-special
source: {part: "Appendix 1, Part A, Rate No. 10a", lines: 419-441}
summary: A closed rate for carrying a producer's gas. The demand price is lower on a longer contract.
closed: true
eligibility:
  - The rate is closed, and its one customer is served under a contract.
  - The system must have room for the gas.
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Contract demand: contract_gj
      Highest day of this period: gj_day
      Highest day of the 11 months before: max(gj_day_winter, gj_day_summer)
    note: A day is any 24 hours in a row. Summer days count in full.
variants:
  1-year:
    name: One-year term
    distribution:
      fixed: {name: Fixed Charge, price: 250.00 $/month, line: 429, column: 2}
      demand: {name: Demand Charge, price: 1.418 $/GJ/month, times: billing_demand, line: 430, column: 2}
      energy: {name: Energy Charge, price: 0.019 $/GJ, line: 431, column: 2}
  2-years:
    name: Two-year term
    distribution:
      fixed: {name: Fixed Charge, price: 250.00 $/month, line: 429, column: 3}
      demand: {name: Demand Charge, price: 1.333 $/GJ/month, times: billing_demand, line: 430, column: 3}
      energy: {name: Energy Charge, price: 0.019 $/GJ, line: 431, column: 3}
  3-years:
    name: Three-year term
    distribution:
      fixed: {name: Fixed Charge, price: 250.00 $/month, line: 429, column: 4}
      demand: {name: Demand Charge, price: 1.248 $/GJ/month, times: billing_demand, line: 430, column: 4}
      energy: {name: Energy Charge, price: 0.019 $/GJ, line: 431, column: 4}
minimum: The fixed charge and the demand charge, each month.
riders: [a, b]
sample: {gj: 2500, gj_day: 120}
refs: [terms/producer-rules]
notes:
  - >-
    The two sides agree where the gas enters and leaves the system. The customer pays separately for facilities that
    AltaGas provides at those points.
  - AltaGas may limit the flow to the contract demand.
  - >-
    The sheet names no riders. Riders A and B are listed because they cover the customers in a municipality, whatever
    their rate.
