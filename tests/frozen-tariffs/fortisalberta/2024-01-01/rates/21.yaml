code: Rate 21
name: Farm Service – Breakered Service
class: farm
closed: true
source: {part: "Appendix 2, Rate 21", lines: 245-276}
change_note: >-
  In 2013 this rate covered farms with and without breakers, and priced capacity in two blocks. It now has one
  capacity price, an energy charge and a daily charge. Demand-metered farms are on Rate 22.
summary: For existing farms that are billed on the size of their breaker.
eligibility:
  - The farm is already billed as a breakered service, or was by another wire owner.
needs: [kwh, breaker_kva]
transmission:
  variable: {name: Variable Charge, price: 0.050154 $/kWh, line: 253}
distribution:
  energy: {name: System Usage Charge, price: 0.031269 $/kWh, line: 257}
  facilities: {name: Local Facilities Charge, price: 0.355079 $/kVA/day, times: breaker_kva, line: 258}
  service: {name: Service Charge, price: 1.221257 $/day, line: 259}
  minimum:
    name: Distribution Minimum Charge
    tops_up: [distribution]
    sum_of:
      - {price: 0.355079 $/kVA/day, times: 5, row: Local Facilities Charge, line: 258}
      - {price: 1.221257 $/day, row: Service Charge, line: 259}
minimum: Distribution charges come to at least the Local Facilities Charge for a 5 kVA breaker, plus the Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c]
refs: [rates/22]
notes:
  - >-
    The minimum can be read in two ways. Bills here take it literally, as a floor under all the distribution charges
    together. It could also mean that a smaller breaker is billed as 5 kVA, as it was in 2013. The two differ for a
    breaker under 5 kVA, and for an idle site with a larger one (Option C).
