code: Rate 41
name: Small General Service
class: small-commercial
source: {part: "Appendix 2, Rate 41", lines: 582-645}
change_note: >-
  The rate has been rebuilt since 2013. The blocks of energy and capacity are gone. Transmission and distribution each
  have one charge on metered demand and one on capacity, priced in both kW and kVA, and there is a daily charge.
summary: For small businesses and other sites under 75 kW that are not homes, farms, irrigation or oilfield sites.
eligibility:
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {under: 75}}
needs: [kwh, kw or kva]
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak, less 50 kW: above(0.85 * max(kw, kw_12m), 50)
      Contract minimum demand: contract_kw
      Rate minimum of 3 kW: 3
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak, less 55.5556 kVA: above(0.85 * max(kva, kva_12m), 55.5556)
transmission:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.149712 $/kW/day, times: kw, row: System Usage Charge, line: 590, column: 3}
      - {price: 0.1347408 $/kVA/day, times: kva, row: System Usage Charge, line: 590, column: 4}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.111468 $/kW/day, times: kw_capacity, row: Capacity Charge, line: 591, column: 3}
      - {price: 0.1003212 $/kVA/day, times: kva_capacity, row: Capacity Charge, line: 591, column: 4}
  variable: {name: Variable Charge, price: 0.011390 $/kWh, line: 592}
distribution:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.150727 $/kW/day, times: kw, row: System Usage Charge, line: 596, column: 3}
      - {price: 0.1356543 $/kVA/day, times: kva, row: System Usage Charge, line: 596, column: 4}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.272916 $/kW/day, times: kw_capacity, row: Local Facilities Charge, line: 597, column: 3}
      - {price: 0.2456244 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, line: 597, column: 4}
  service: {name: Service Charge, price: 1.065850 $/day, line: 598}
minimum: The Capacity Charge, the Local Facilities Charge and the Service Charge, with capacity of at least 3 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c, d, m]
refs: [terms/customer#s-2.1]
notes:
  - The sheet does not list Option M or Rider E. Their own sheets name no rates, so they are offered here too.
