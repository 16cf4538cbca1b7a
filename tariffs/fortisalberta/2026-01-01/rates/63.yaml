code: Rate 63
name: Large General Service
class: industrial
source: {part: Rate 63, pages: 24-25}
approved_in: Decision 30274-D01-2025
summary: For sites over 2,000 kW on the distribution system that no more specific rate covers.
eligibility:
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {over: 2000}}
needs: [kwh, kw or kva, contract_km]
sample: {kwh: 1200000, kw: 2500, kva: 2700, contract_km: 3}
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 90% of the 12-month peak: 0.9 * max(kw, kw_12m)
      135% of the contract minimum demand: 1.35 * contract_kw
      Rate minimum of 2,000 kW: 2000
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 12-month peak: 0.9 * max(kva, kva_12m)
transmission:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.214447 $/kW/day, times: kw, row: System Usage Charge, nth: 1}
      - {price: 0.1930023 $/kVA/day, times: kva, row: System Usage Charge, nth: 2}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.174184 $/kW/day, times: kw_capacity, row: Capacity Charge, nth: 1}
      - {price: 0.1567656 $/kVA/day, times: kva_capacity, row: Capacity Charge, nth: 2}
  variable: {name: Variable Charge, price: 0.006228 $/kWh}
distribution:
  distance: {name: System Usage Charge, price: 27.080602 $/km/day}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.015170 $/kW/day, times: kw_capacity, row: Local Facilities Charge, nth: 1}
      - {price: 0.0136530 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, nth: 2}
  service: {name: Service Charge, price: 15.998863 $/day}
minimum: The Capacity Charge and all three distribution charges, with capacity of at least 2,000 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [a, c, m]
notes:
  - The sheet does not list Option M or Rider E. Both are offered here, as they were in 2024.
