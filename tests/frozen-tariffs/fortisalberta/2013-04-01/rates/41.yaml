code: Rate 41
name: Small General Service
class: small-commercial
source: {part: "Appendix 5, Part A, Rate 41", lines: 15216-15236}
summary: For small businesses and other sites under 75 kW that no more specific rate covers.
eligibility:
  - The size limit is on operating demand, which the terms define.
limits: {kw: {under: 75}}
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
      Ratchet, 85% of the 12-month peak, less 50 kW: above(0.85 * peak_demand, 50)
      Rate minimum of 3 kW: 3
  first_block:
    name: Energy in the first block
    unit: kWh
    formula: min(kwh, 6.575 * kw_capacity * days)
    note: Energy up to 6.575 kWh a day for each kW of capacity. The rest has no distribution charge.
transmission:
  variable:
    name: Energy charge
    price: 0.5308 ¢/kWh
    row: For the first 6.575 kWh /kW of Capacity/day
    line: 15225
    column: 2
  demand:
    name: Capacity charge
    price: 0.1189 $/kW/day
    times: kw_capacity
    row: For the first 2 kW of Capacity
    line: 15227
    column: 2
distribution:
  energy-first:
    name: First block of energy
    price: 0.9297 ¢/kWh
    times: first_block
    row: For the first 6.575 kWh /kW of Capacity/day
    line: 15225
    column: 3
  capacity-first:
    name: First 2 kW of capacity
    price: 0.37760 $/kW/day
    times: block(kw_capacity, 0, 2)
    row: For the first 2 kW of Capacity
    line: 15227
    column: 3
  capacity-additional:
    name: Each further kW of capacity
    price: 0.19221 $/kW/day
    times: above(kw_capacity, 2)
    row: All additional kW of Capacity
    line: 15228
    column: 3
totals:
  - price: 1.4605 ¢/kWh
    of: [transmission-variable, distribution-energy-first]
    row: For the first 6.575 kWh /kW of Capacity/day
    line: 15225
    column: 4
  - {price: 0.5308 ¢/kWh, of: [transmission-variable], row: All additional kWh, line: 15226, column: 4}
  - price: 0.49650 $/kW/day
    of: [transmission-demand, distribution-capacity-first]
    row: For the first 2 kW of Capacity
    line: 15227
    column: 4
  - price: 0.31111 $/kW/day
    of: [transmission-demand, distribution-capacity-additional]
    row: All additional kW of Capacity
    line: 15228
    column: 4
minimum: Capacity is billed on at least 3 kW.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee, e]
options: [c, d, i, m]
refs: [terms/customer#s-2.1]
other_figures:
  - {lines: 15226, figures: [0.5308], reason: repeat, note: The one transmission price is printed again for each block.}
  - {lines: 15228, figures: [0.1189], reason: repeat, note: The one transmission price is printed again for each block.}
