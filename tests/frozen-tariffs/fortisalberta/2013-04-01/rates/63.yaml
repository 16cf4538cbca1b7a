code: Rate 63
name: Large General Service
class: industrial
source: {part: "Appendix 5, Part A, Rate 63", lines: 15322-15344}
summary: For sites over 2,000 kW on the distribution system that no more specific rate covers.
eligibility:
  - The customer must sign a contract, which states the length of line to be billed.
  - The size limit is on operating demand, which the terms define.
limits: {kw: {over: 2000}}
needs: [kwh, kw or kva, contract_km]
sample: {kwh: 1200000, kw: 2500, kva: 2700, contract_km: 3}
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
      Ratchet, 90% of the 12-month peak: 0.9 * peak_demand
      135% of the contract minimum demand: 1.35 * contract_kw
      Rate minimum of 2,000 kW: 2000
transmission:
  variable: {name: Energy charge, price: 0.5270 ¢/kWh, row: For all kWh delivered, line: 15331, column: 2}
  demand:
    name: Capacity charge
    price: 0.16560 $/kW/day
    times: kw_capacity
    row: For each kW of Capacity
    line: 15332
    column: 2
distribution:
  facilities:
    name: Capacity charge
    price: 0.01970 $/kW/day
    times: kw_capacity
    row: For each kW of Capacity
    line: 15332
    column: 3
  distance:
    name: Contract kilometre charge
    price: 17.1094 $/km/day
    row: For each Contract kilometre
    line: 15333
    column: 3
totals:
  - {price: 0.5270 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15331, column: 4}
  - price: 0.18530 $/kW/day
    of: [transmission-demand, distribution-facilities]
    row: For each kW of Capacity
    line: 15332
    column: 4
  - {price: 17.1094 $/km/day, of: [distribution-distance], row: For each Contract kilometre, line: 15333, column: 4}
minimum: Capacity is billed on at least 2,000 kW.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee, e]
options: [a, m]
refs: [terms/customer#s-2.1]
