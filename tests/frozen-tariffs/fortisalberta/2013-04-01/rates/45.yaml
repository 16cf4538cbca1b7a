code: Rate 45
name: Oil & Gas (Energy) Service
class: oilfield
source: {part: "Appendix 5, Part A, Rate 45", lines: 15270-15289}
summary: For oilfield and water pumping sites under 75 kW whose meter records both demand and energy.
eligibility:
  - It also covers related loads such as rectifiers, cathodic protection and radio transmitters.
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
      Ratchet, 85% of the 12-month peak: 0.85 * peak_demand
      Rate minimum of 3 kW: 3
transmission:
  variable: {name: Energy charge, price: 0.5381 ¢/kWh, row: For all kWh delivered, line: 15279, column: 2}
  capacity:
    name: Capacity charge
    price: 0.1479 $/kW/day
    times: kw_capacity
    row: For the first 5 kW of Capacity
    line: 15280
    column: 2
distribution:
  capacity-first:
    name: First 5 kW of capacity
    price: 0.58222 $/kW/day
    times: block(kw_capacity, 0, 5)
    row: For the first 5 kW of Capacity
    line: 15280
    column: 3
  capacity-additional:
    name: Each further kW of capacity
    price: 0.39152 $/kW/day
    times: above(kw_capacity, 5)
    row: All additional kW of Capacity
    line: 15281
    column: 3
totals:
  - {price: 0.5381 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15279, column: 4}
  - price: 0.73012 $/kW/day
    of: [transmission-capacity, distribution-capacity-first]
    row: For the first 5 kW of Capacity
    line: 15280
    column: 4
  - price: 0.53942 $/kW/day
    of: [transmission-capacity, distribution-capacity-additional]
    row: All additional kW of Capacity
    line: 15281
    column: 4
minimum: Capacity is billed on at least 3 kW.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee, e]
options: [c, d, i]
other_figures:
  - {lines: 15281, figures: [0.1479], reason: repeat, note: The one transmission price is printed again for each block.}
