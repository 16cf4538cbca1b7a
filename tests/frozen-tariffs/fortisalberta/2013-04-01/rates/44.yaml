code: Rate 44
name: Oil & Gas (Capacity) Service
class: oilfield
closed: true
source: {part: "Appendix 5, Part A, Rate 44", lines: 15242-15264}
summary: For existing oilfield and water pumping sites under 75 kW that have no meter, or only a demand meter.
eligibility:
  - It also covers related loads such as rectifiers, cathodic protection and radio transmitters.
  - Sites move to Rate 45 as meters are put in. Those with no meter are billed under Option D.
limits: {kw: {under: 75}}
needs: [kw or kva or horsepower or connected_kw]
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
  connected_load:
    name: Connected load
    unit: kW
    formula: first(connected_kw, 0.746 * horsepower)
    note: All motors and equipment together, at 0.746 kW to the horsepower.
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      12-month peak, or the connected load if there is no demand meter: first(peak_demand, connected_load)
      Rate minimum of 3 kW: 3
transmission:
  demand:
    name: Capacity charge
    price: 0.2121 $/kW/day
    times: kw_capacity
    row: For the first 5 kW of Capacity
    line: 15253
    column: 2
distribution:
  capacity-first:
    name: First 5 kW of capacity
    price: 0.58222 $/kW/day
    times: block(kw_capacity, 0, 5)
    row: For the first 5 kW of Capacity
    line: 15253
    column: 3
  capacity-additional:
    name: Each further kW of capacity
    price: 0.39152 $/kW/day
    times: above(kw_capacity, 5)
    row: All additional kW of Capacity
    line: 15254
    column: 3
totals:
  - price: 0.79432 $/kW/day
    of: [transmission-demand, distribution-capacity-first]
    row: For the first 5 kW of Capacity
    line: 15253
    column: 4
  - price: 0.60362 $/kW/day
    of: [transmission-demand, distribution-capacity-additional]
    row: All additional kW of Capacity
    line: 15254
    column: 4
minimum: Capacity is billed on at least 3 kW.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee, e]
options: [c, d, i]
refs: [rates/45]
notes:
  - Capacity cannot be lowered until it has been billed for 12 months in a row.
  - >-
    The rate has no energy charge, but the quarterly transmission rider is priced per kWh from April. Give the energy
    from your bill to include it.
other_figures:
  - {lines: 15254, figures: [0.2121], reason: repeat, note: The one transmission price is printed again for each block.}
