code: Rate 61
name: General Service
class: commercial
also_serves: [industrial]
source: {part: "Appendix 2, Rate 61", lines: 781-845}
change_note: >-
  The three blocks of capacity of 2013 are gone. Transmission and distribution each have one charge on metered demand
  and one on capacity, priced in both kW and kVA, and there is a daily charge.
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
      - {price: 0.249661 $/kW/day, times: kw, row: System Usage Charge, line: 789, column: 3}
      - {price: 0.2246949 $/kVA/day, times: kva, row: System Usage Charge, line: 789, column: 4}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.129968 $/kW/day, times: kw_capacity, row: Capacity Charge, line: 790, column: 3}
      - {price: 0.1169712 $/kVA/day, times: kva_capacity, row: Capacity Charge, line: 790, column: 4}
  variable: {name: Variable Charge, price: 0.011658 $/kWh, line: 791}
distribution:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.102748 $/kW/day, times: kw, row: System Usage Charge, line: 795, column: 3}
      - {price: 0.0924732 $/kVA/day, times: kva, row: System Usage Charge, line: 795, column: 4}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.109102 $/kW/day, times: kw_capacity, row: Local Facilities Charge, line: 796, column: 3}
      - {price: 0.0981918 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, line: 796, column: 4}
  service: {name: Service Charge, price: 1.319867 $/day, line: 797}
minimum: The Capacity Charge, the Local Facilities Charge and the Service Charge, with capacity of at least 50 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [a, c, i, m]
refs: [terms/customer#s-2.1]
notes:
  - The sheet does not list Option M or Rider E. Their own sheets name no rates, so they are offered here too.
