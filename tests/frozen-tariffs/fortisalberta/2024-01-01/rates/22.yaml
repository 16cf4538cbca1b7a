code: Rate 22
name: Farm Service – Demand Metered
class: farm
source: {part: "Appendix 2, Rate 22", lines: 280-322}
follows: [21]
change_note: >-
  In 2013 farms without a breaker were on Rate 21, with capacity priced in two blocks. This rate has one capacity
  price, and adds a charge on metered demand and a daily charge.
summary: For farms on rural land that include a home and have a demand meter.
needs: [kwh, kva]
quantities:
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
      Contract minimum demand: contract_kva
      Rate minimum of 10 kVA: 10
transmission:
  variable: {name: Variable Charge, price: 0.050154 $/kWh, line: 288}
distribution:
  demand: {name: System Usage Charge, price: 0.275372 $/kVA/day, times: kva, line: 292}
  facilities: {name: Local Facilities Charge, price: 0.355079 $/kVA/day, times: kva_capacity, line: 293}
  service: {name: Service Charge, price: 1.221257 $/day, line: 294}
minimum: The Local Facilities Charge, on at least 10 kVA, plus the Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c]
refs: [terms/customer#s-2.1]
