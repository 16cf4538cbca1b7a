code: Rate 23
name: Grain Drying Service
class: farm
closed: true
source: {part: "Appendix 2, Rate 23", lines: 326-384}
change_note: >-
  In 2013 one set of prices, with capacity in two blocks, served every grain dryer. Breakered and demand-metered
  services are now priced apart, at the prices of Rates 21 and 22.
summary: For existing farms whose load rises for part of the year because they dry grain.
restricted: Farms with grain dryers
variants:
  breakered:
    name: Breakered Service
    summary: Billed on the size of the breaker.
    needs: [kwh, breaker_kva]
    transmission:
      variable: {name: Variable Charge, price: 0.050154 $/kWh, line: 336}
    distribution:
      energy: {name: System Usage Charge, price: 0.031269 $/kWh, line: 340}
      facilities: {name: Local Facilities Charge, price: 0.355079 $/kVA/day, times: breaker_kva, line: 341}
      service: {name: Service Charge, price: 1.221257 $/day, line: 342}
      minimum:
        name: Distribution Minimum Charge
        tops_up: [distribution]
        sum_of:
          - {price: 0.355079 $/kVA/day, times: 5, row: Local Facilities Charge, line: 341}
          - {price: 1.221257 $/day, row: Service Charge, line: 342}
  demand-metered:
    name: Demand Metered
    summary: Billed on the readings of a demand meter.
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
      variable: {name: Variable Charge, price: 0.050154 $/kWh, line: 352}
    distribution:
      demand: {name: System Usage Charge, price: 0.275372 $/kVA/day, times: kva, line: 356}
      facilities: {name: Local Facilities Charge, price: 0.355079 $/kVA/day, times: kva_capacity, line: 357}
      service: {name: Service Charge, price: 1.221257 $/day, line: 358}
minimum: >-
  The Local Facilities Charge plus the Service Charge, on at least 5 kVA with a breaker or 10 kVA with a demand meter.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c]
refs: [rates/21, rates/22]
notes:
  - For a breaker under 5 kVA, bills here treat the minimum as a floor under all the distribution charges together.
