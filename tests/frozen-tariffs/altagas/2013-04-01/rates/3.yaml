code: Rate 3
name: Demand General Service (Optional)
class: gas-industrial
source: {part: "Appendix 1, Part A, Rate No. 3", lines: 325-359}
summary: >-
  For the largest users that buy their gas from AltaGas. Most of the delivery charge follows their highest day of use.
eligibility:
  - The site buys all its gas from AltaGas.
  - It is not for sites that use the system only for standby, peaking or emergencies.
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
  demand: {name: Demand Charge, price: 0.256 $/GJ/day, times: billing_demand, line: 334}
  fixed: {name: Fixed Charge, price: 25.847 $/day, row: Base, line: 339}
  default-supply: {name: Default Supply Provider Administration Fee, price: 0.072 $/day, line: 340}
  variable: {name: Variable Energy Charge, price: 0.026 $/GJ, row: Base, line: 344}
minimum: The demand charge and the fixed charge, each day.
riders: [d, e, f, g, a, b]
refs: [rates/13, terms/demand-contract, terms/general-conditions#s-4]
notes:
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
