code: Rate 61
name: General Service
class: commercial
also_serves: [industrial]
source: {part: "Appendix 5, Part A, Rate 61", lines: 15295-15316}
summary: For businesses and other sites of up to 2,000 kW that no more specific rate covers.
eligibility:
  - The customer must sign a contract.
  - The size limit is on operating demand, which the terms define.
limits: {kw: {at_most: 2000}}
needs: [kwh, kw or kva]
quantities:
  metered_demand:
    name: Metered demand
    unit: kW
    greatest_of:
      Highest kW reading: kw
      90% of the highest kVA reading: 0.9 * kva
  peak_demand:
    name: 12-month peak demand
    unit: kW
    formula: max(metered_demand, kw_12m, 0.9 * kva_12m)
    note: The highest metered demand in the 12 months that end with this bill. A kVA reading counts at 90%.
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: metered_demand
      Ratchet, 85% of the 12-month peak: 0.85 * peak_demand
      Contract minimum demand: contract_kw
      Rate minimum of 50 kW: 50
transmission:
  variable: {name: Energy charge, price: 0.5432 ¢/kWh, row: For all kWh delivered, line: 15304, column: 2}
  demand:
    name: Capacity charge
    price: 0.16684 $/kW/day
    times: kw_capacity
    row: For the first 50 kW of Capacity
    line: 15305
    column: 2
distribution:
  capacity-first:
    name: First 50 kW of capacity
    price: 0.21703 $/kW/day
    times: block(kw_capacity, 0, 50)
    row: For the first 50 kW of Capacity
    line: 15305
    column: 3
  capacity-next:
    name: Next 450 kW of capacity
    price: 0.09738 $/kW/day
    times: block(kw_capacity, 50, 50 + 450)
    row: For the next 450 kW of Capacity
    line: 15306
    column: 3
  capacity-additional:
    name: Each further kW of capacity
    price: 0.07443 $/kW/day
    times: above(kw_capacity, 50 + 450)
    row: All additional kW of Capacity
    line: 15307
    column: 3
totals:
  - {price: 0.5432 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15304, column: 4}
  - price: 0.38387 $/kW/day
    of: [transmission-demand, distribution-capacity-first]
    row: For the first 50 kW of Capacity
    line: 15305
    column: 4
  - price: 0.26422 $/kW/day
    of: [transmission-demand, distribution-capacity-next]
    row: For the next 450 kW of Capacity
    line: 15306
    column: 4
  - price: 0.24127 $/kW/day
    of: [transmission-demand, distribution-capacity-additional]
    row: All additional kW of Capacity
    line: 15307
    column: 4
minimum: Capacity is billed on at least 50 kW.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee, e]
options: [a, c, i, m]
refs: [terms/customer#s-2.1]
other_figures:
  - {lines: 15306, figures: [0.16684], reason: repeat, note: The one transmission price is printed again for each block.}
  - {lines: 15307, figures: [0.16684], reason: repeat, note: The one transmission price is printed again for each block.}
