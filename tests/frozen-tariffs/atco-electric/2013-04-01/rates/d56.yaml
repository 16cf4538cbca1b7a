code: D56
name: Farm Service
class: farm
source: {part: "Appendix 2, Part A, Price Schedule D56", lines: 4537-4576}
summary: For farms on ATCO Electric's own lines.
needs: [kwh, breaker_kva or kva or estimated_kva]
quantities:
  capacity:
    name: Billing capacity
    unit: kVA
    formula: first(breaker_kva, max(kva, estimated_kva, contract_kva, 25))
    note: >-
      The breaker size, for a service with a breaker of up to 25 kVA. Otherwise the highest of the metered demand, the
      estimated demand, the contract demand and 25 kVA.
distribution:
  customer: {name: Customer Charge, price: 30.79 ¢/day, row: Distribution, line: 4550, column: 2}
  demand: {name: Demand Charge, price: 12.93 ¢/kVA/day, times: capacity, row: Distribution, line: 4550, column: 3}
  energy: {name: Energy Charge, price: 0.40 ¢/kWh, row: Distribution, line: 4550, column: 4}
  service-customer: {name: Service Customer Charge, price: 32.09 ¢/day, row: Service, line: 4551, column: 2}
transmission:
  demand: {name: Demand Charge, price: 9.25 ¢/kVA/day, times: capacity, row: Transmission, line: 4549, column: 3}
  energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 4549, column: 4}
totals:
  - price: 62.88 ¢/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 4552
    column: 2
  - {price: 22.18 ¢/kVA/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4552, column: 3}
  - {price: 1.23 ¢/kWh, of: [transmission-energy, distribution-energy], row: TOTAL PRICE, line: 4552, column: 4}
riders: [b, g, j, s]
options: [f]
tables:
  breakers:
    name: Billing capacity for each breaker size
    file: d56-breakers.csv
    note: The headings are breaker sizes in amperes.
notes:
  - If a 25 kVA service with a breaker may be overloaded, ATCO Electric can require a demand meter in its place.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - >-
    The sheet has no rule for a breaker over 25 kVA. The estimator uses any breaker size as it is entered.
