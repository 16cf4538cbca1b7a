code: Rate 61
name: General Service
class: commercial
also_serves: [industrial]
source: {part: Rate 61, pages: 21-22}
approved_in: Decision 30274-D01-2025
summary: For businesses and other sites of up to 2,000 kW that no more specific rate covers.
eligibility:
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {at_most: 2000}}
needs: [kwh, kw or kva]
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Contract minimum demand: contract_kw
      Rate minimum of 50 kW: 50
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
transmission:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.244663 $/kW/day, times: kw, row: System Usage Charge, nth: 1}
      - {price: 0.2201967 $/kVA/day, times: kva, row: System Usage Charge, nth: 2}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.140959 $/kW/day, times: kw_capacity, row: Capacity Charge, nth: 1}
      - {price: 0.1268631 $/kVA/day, times: kva_capacity, row: Capacity Charge, nth: 2}
  variable: {name: Variable Charge, price: 0.006424 $/kWh}
distribution:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.107884 $/kW/day, times: kw, row: System Usage Charge, nth: 1}
      - {price: 0.0970956 $/kVA/day, times: kva, row: System Usage Charge, nth: 2}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.114553 $/kW/day, times: kw_capacity, row: Local Facilities Charge, nth: 1}
      - {price: 0.1030977 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, nth: 2}
  service: {name: Service Charge, price: 1.385825 $/day}
minimum: The Capacity Charge, the Local Facilities Charge and the Service Charge, with capacity of at least 50 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [a, c, i, m]
notes:
  - The sheet does not list Option M or Rider E. Both are offered here, as they were in 2024.
