code: D52
name: REA Farm Service - Excluding Wire Services Provider Functions
class: farm
source: {part: "Appendix 2, Part A, Price Schedule D52", lines: 4493-4533}
summary: >-
  For farms in a rural electrification association (REA) for which ATCO Electric is not the wire services provider.
restricted: REAs with another wire services provider
needs: [kwh, breaker_kva or kva or estimated_kva]
quantities:
  capacity:
    name: Billing capacity
    unit: kVA
    formula: first(breaker_kva, max(kva, estimated_kva, 25))
    note: >-
      The breaker size, for a service with a breaker of up to 25 kVA. Otherwise the highest of the metered demand, the
      estimated demand and 25 kVA.
distribution:
  service-customer: {name: Service Customer Charge, price: 21.33 ¢/day, row: Service, line: 4509, column: 2}
transmission:
  demand: {name: Demand Charge, price: 9.25 ¢/kVA/day, times: capacity, row: Transmission, line: 4507, column: 3}
  energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 4507, column: 4}
totals:
  - {price: 21.33 ¢/day, of: [distribution-service-customer], row: TOTAL PRICE, line: 4510, column: 2}
  - {price: 9.25 ¢/kVA/day, of: [transmission-demand], row: TOTAL PRICE, line: 4510, column: 3}
  - {price: 0.83 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 4510, column: 4}
riders: [b, g, j, s]
options: [f]
tables:
  breakers:
    name: Billing capacity for each breaker size
    file: d52-breakers.csv
    note: The headings are breaker sizes in amperes.
notes:
  - The sheet has no price for the association's own lines. Anything that the association charges is not in the filing.
  - If a 25 kVA service with a breaker may be overloaded, ATCO Electric can require a demand meter in its place.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - >-
    The sheet has no rule for a breaker over 25 kVA. The estimator uses any breaker size as it is entered.
