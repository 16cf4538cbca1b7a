code: D51
name: REA Farm Service
class: farm
source: {part: "Appendix 2, Part A, Price Schedule D51", lines: 4426-4489}
summary: For farms on the lines of a rural electrification association (REA).
restricted: REA members only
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
  rea: {name: REA Specific Charges, missing: not-in-filing, note: See the association's own tariff.}
variants:
  in-pool:
    name: In the O & M Pool
    summary: The association takes part in the operation and maintenance pool.
    distribution:
      customer: {name: Customer Charge, price: 1.76 ¢/day, row: Distribution, line: 4442, column: 2}
      demand: {name: Demand Charge, price: 10.66 ¢/kVA/day, times: capacity, row: Distribution, line: 4442, column: 3}
      service-customer: {name: Service Customer Charge, price: 31.67 ¢/day, row: Service, line: 4443, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 9.25 ¢/kVA/day, times: capacity, row: Transmission, line: 4441, column: 3}
      energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 4441, column: 4}
    totals:
      - price: 19.91 ¢/kVA/day
        of: [transmission-demand, distribution-demand]
        row: Total Price
        line: 4445
        column: 3
      - {price: 0.83 ¢/kWh, of: [transmission-energy], row: Total Price, line: 4445, column: 4}
  outside-pool:
    name: Outside the O & M Pool
    summary: The association is outside the operation and maintenance pool.
    distribution:
      customer: {name: Customer Charge, missing: not-in-filing, note: See the association's own tariff.}
      demand: {name: Demand Charge, missing: not-in-filing, note: See the association's own tariff.}
      service-customer: {name: Service Customer Charge, missing: not-in-filing, note: See the association's own tariff.}
    transmission:
      demand: {name: Demand Charge, price: 9.25 ¢/kVA/day, times: capacity, row: Transmission, line: 4450, column: 3}
      energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 4450, column: 4}
    totals:
      - {price: 0.83 ¢/kWh, of: [transmission-energy], row: Total Price, line: 4454, column: 4}
riders: [b, g, j, s]
options: [f]
tables:
  breakers:
    name: Billing capacity for each breaker size
    file: d51-breakers.csv
    note: The headings are breaker sizes in amperes.
notes:
  - >-
    The association's own charges, such as those for upkeep and its deposit reserve, are extra. The sheet prints a
    letter in place of each total that depends on them.
  - If a 25 kVA service with a breaker may be overloaded, ATCO Electric can require a demand meter in its place.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - >-
    The sheet has no rule for a breaker over 25 kVA. The estimator uses any breaker size as it is entered.
