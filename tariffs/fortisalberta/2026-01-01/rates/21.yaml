code: Rate 21
name: Farm Service – Breakered Service
class: farm
closed: true
source: {part: Rate 21, pages: 4}
approved_in: Decision 30274-D01-2025
summary: For existing farms that are billed on the size of their breaker.
eligibility:
  - The farm is already billed as a breakered service, or was by another wire owner.
needs: [kwh, breaker_kva]
transmission:
  variable: {name: Variable Charge, price: 0.045958 $/kWh}
distribution:
  energy: {name: System Usage Charge, price: 0.032840 $/kWh}
  facilities: {name: Local Facilities Charge, price: 0.372907 $/kVA/day, times: breaker_kva}
  service: {name: Service Charge, price: 1.282578 $/day}
  minimum:
    name: Distribution Minimum Charge
    tops_up: [distribution]
    sum_of:
      - {price: 0.372907 $/kVA/day, times: 5, row: Local Facilities Charge}
      - {price: 1.282578 $/day, row: Service Charge}
minimum: Distribution charges come to at least the Local Facilities Charge for a 5 kVA breaker, plus the Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c]
notes:
  - >-
    The minimum can be read in two ways. Bills here take it literally, as a floor under all the distribution charges
    together. It could also mean that a smaller breaker is billed as 5 kVA, as it was in 2013. The two differ for a
    breaker under 5 kVA, and for an idle site with a larger one (Option C).
