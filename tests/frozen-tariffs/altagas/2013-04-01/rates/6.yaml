code: Rate 6
name: Standby, Peaking, and Emergency Service
class: gas-special
source: {part: "Appendix 1, Part A, Rate No. 6", lines: 384-417}
summary: For sites that draw on AltaGas only as a backup, at peaks or in an emergency.
eligibility:
  - AltaGas decides whether to offer it.
restricted: Only if AltaGas agrees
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
  demand: {name: Demand Charge, price: 0.256 $/GJ/day, times: billing_demand, line: 393}
  fixed: {name: Fixed Charge, price: 25.847 $/day, row: Base, line: 398}
  default-supply: {name: Default Supply Provider Administration Fee, price: 0.072 $/day, line: 399}
  variable:
    name: Variable Energy Charge
    price: 0.026 $/GJ
    times: 1.3 * gj
    borrowed_from: 3
    row: Base
    line: 344
    note: The sheet charges 1.3 times this price, which is the variable base charge of Rate 3.
minimum: The demand charge and the fixed charge, each day.
riders: [d, e, f, g, a, b]
sample: {gj: 500, gj_day: 120}
refs: [rates/3]
notes:
  - >-
    The gas costs 1.3 times the Rider D price or 1.3 times what AltaGas paid for it, whichever is more. The sheet
    makes this part of the variable charge. The estimate shows it under Rider D.
  - This sheet does not mention Rider G. It is listed here because its own sheet covers every distribution service rate.
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
