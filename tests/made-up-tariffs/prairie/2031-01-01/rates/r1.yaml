code: R1
name: Home Service
class: homes
source: {part: Schedule R1, lines: 10-30}
summary: For houses.
eligibility:
  - One meter only.
quantities:
  billing_demand:
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet: 0.8 * kw_12m
distribution:
  service:
    name: Service Charge
    price: 0.60 $/day
  demand:
    name: Demand Charge
    price: 0.10 $/kW/day
    times: billing_demand
  energy:
    name: Energy Charge
    price: 2.00 ¢/kWh
transmission:
  energy:
    name: Wires Charge
    price: 3.00 ¢/kWh
totals:
  - {price: 5.00 ¢/kWh, of: [distribution-energy, transmission-energy]}
riders: [town-fee]
notes:
  - Read monthly.
