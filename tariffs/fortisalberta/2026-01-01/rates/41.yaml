code: Rate 41
name: Small General Service
class: small-commercial
source: {part: Rate 41, pages: 15-16}
approved_in: Decision 30274-D01-2025
summary: For small businesses and other sites under 75 kW that are not homes, farms, irrigation or oilfield sites.
eligibility:
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {under: 75}}
needs: [kwh, kw or kva]
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak, less 50 kW: above(0.85 * max(kw, kw_12m), 50)
      Contract minimum demand: contract_kw
      Rate minimum of 3 kW: 3
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak, less 55.5556 kVA: above(0.85 * max(kva, kva_12m), 55.5556)
transmission:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.150213 $/kW/day, times: kw, row: System Usage Charge, nth: 1}
      - {price: 0.1351917 $/kVA/day, times: kva, row: System Usage Charge, nth: 2}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.120582 $/kW/day, times: kw_capacity, row: Capacity Charge, nth: 1}
      - {price: 0.1085238 $/kVA/day, times: kva_capacity, row: Capacity Charge, nth: 2}
  variable: {name: Variable Charge, price: 0.006276 $/kWh}
distribution:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.158148 $/kW/day, times: kw, row: System Usage Charge, nth: 1}
      - {price: 0.1423332 $/kVA/day, times: kva, row: System Usage Charge, nth: 2}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.286351 $/kW/day, times: kw_capacity, row: Local Facilities Charge, nth: 1}
      - {price: 0.2577159 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, nth: 2}
  service: {name: Service Charge, price: 1.118330 $/day}
minimum: The Capacity Charge, the Local Facilities Charge and the Service Charge, with capacity of at least 3 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c, d, i, m]
notes:
  - The sheet does not list Option M or Rider E. Both are offered here, as they were in 2024.
