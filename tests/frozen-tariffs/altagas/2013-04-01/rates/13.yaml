code: Rate 13
name: Demand General Service (Optional) for Retailer
class: gas-industrial
source: {part: "Appendix 1, Part A, Rate No. 13", lines: 520-552}
summary: >-
  Delivery to the largest users that buy their gas from a retailer. Most of the charge follows their highest day of
  use.
eligibility:
  - A retailer supplies the gas and has a contract with AltaGas to deliver it.
restricted: Gas bought from a retailer
seasons:
  summer: 04-01 to 10-31
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Minimum of 100 GJ: 100
      Contract demand: contract_gj
      Highest day of this period, halved if the period is all in summer: gj_day / 2 if summer == 1 else gj_day
      Highest winter day of the 11 periods before: gj_day_winter
      Half the highest summer day of the 11 periods before: gj_day_summer / 2
    note: A day is any 24 hours in a row. Summer runs from April 1 to October 31.
distribution:
  demand: {name: Demand Charge, price: 0.256 $/GJ/day, times: billing_demand, line: 529}
  fixed: {name: Fixed Charge, price: 25.847 $/day, row: Base, line: 534}
  variable: {name: Variable Energy Charge, price: 0.026 $/GJ, row: Base, line: 538}
minimum: The demand charge and the fixed charge, each day.
riders: [c, e, f, g, a, b]
refs: [rates/3, terms/demand-contract, terms/general-conditions#s-4]
notes:
  - The retailer bills the gas itself, at its own price.
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
