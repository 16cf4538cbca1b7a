code: Rate 63
name: Large General Service
class: industrial
source: {part: "Appendix 2, Rate 63", lines: 886-948}
change_note: >-
  The one transmission capacity charge of 2013 has become two, on metered demand and on capacity. Demand charges now
  have kVA prices too, and there is a daily charge.
summary: For sites over 2,000 kW on the distribution system that no more specific rate covers.
eligibility:
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {over: 2000}}
needs: [kwh, kw or kva, contract_km]
sample: {kwh: 1200000, kw: 2500, kva: 2700, contract_km: 3}
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 90% of the 12-month peak: 0.9 * max(kw, kw_12m)
      135% of the contract minimum demand: 1.35 * contract_kw
      Rate minimum of 2,000 kW: 2000
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 12-month peak: 0.9 * max(kva, kva_12m)
transmission:
  usage:
    name: System Usage Charge
    greater_of:
      - {price: 0.208229 $/kW/day, times: kw, row: System Usage Charge, line: 894, column: 3}
      - {price: 0.1874061 $/kVA/day, times: kva, row: System Usage Charge, line: 894, column: 4}
  capacity:
    name: Capacity Charge
    greater_of:
      - {price: 0.166399 $/kW/day, times: kw_capacity, row: Capacity Charge, line: 895, column: 3}
      - {price: 0.1497591 $/kVA/day, times: kva_capacity, row: Capacity Charge, line: 895, column: 4}
  variable: {name: Variable Charge, price: 0.011303 $/kWh, line: 896}
distribution:
  distance: {name: System Usage Charge, price: 25.932823 $/km/day, line: 900}
  facilities:
    name: Local Facilities Charge
    greater_of:
      - {price: 0.014530 $/kW/day, times: kw_capacity, row: Local Facilities Charge, line: 901, column: 3}
      - {price: 0.0130770 $/kVA/day, times: kva_capacity, row: Local Facilities Charge, line: 901, column: 4}
  service: {name: Service Charge, price: 15.320772 $/day, line: 902}
minimum: The Capacity Charge and all three distribution charges, with capacity of at least 2,000 kW.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [a, c, m]
refs: [terms/customer#s-2.1]
notes:
  - The sheet does not list Option M or Rider E. Their own sheets name no rates, so they are offered here too.
