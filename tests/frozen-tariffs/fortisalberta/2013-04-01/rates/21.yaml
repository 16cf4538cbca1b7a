code: Rate 21
name: FortisAlberta Farm Service
class: farm
source: {part: "Appendix 5, Part A, Rate 21", lines: 15023-15042}
summary: For rural farms that include a home and are connected straight to FortisAlberta's lines.
needs: [kwh, breaker_kva or kva]
quantities:
  breaker_capacity:
    name: Capacity of a breakered service
    unit: kVA
    formula: breaker_kva if breaker_kva >= 5 else 5
    note: The breaker's rating, and never less than 5 kVA. It is for breakers of up to 25 kVA.
  metered_capacity:
    name: Capacity of a service with no breaker
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
      Rate minimum of 10 kVA: 10
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    formula: first(breaker_capacity, metered_capacity)
    note: Set by the breaker on a breakered service, and by the meter on any other.
transmission:
  variable: {name: Energy charge, price: 2.402 ¢/kWh, row: For all kWh delivered, line: 15032, column: 2}
distribution:
  capacity-first:
    name: First 5 kVA of capacity
    price: 0.4046 $/kVA/day
    times: block(kva_capacity, 0, 5)
    row: For the first 5 kVA of Capacity
    line: 15033
    column: 3
  capacity-additional:
    name: Each further kVA of capacity
    price: 0.3362 $/kVA/day
    times: above(kva_capacity, 5)
    row: All additional kVA of Capacity
    line: 15034
    column: 3
totals:
  - {price: 2.402 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15032, column: 4}
  - price: 0.4046 $/kVA/day
    of: [distribution-capacity-first]
    row: For the first 5 kVA of Capacity
    line: 15033
    column: 4
  - price: 0.3362 $/kVA/day
    of: [distribution-capacity-additional]
    row: All additional kVA of Capacity
    line: 15034
    column: 4
minimum: Capacity is billed on at least 5 kVA with a breaker, or 10 kVA without one.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, franchise-fee]
options: [c, i]
notes:
  - Give a breaker size only for a breakered service of 25 kVA or less. For any other, give the metered demand.
  - The sheet has no rule for a breaker over 25 kVA. If you give one, bills here use its rating.
