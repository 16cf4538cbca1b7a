code: Rate 995
name: Medium Three-Phase Distribution
class: commercial
source: {part: Rate Code 995, pages: "9, 14"}
summary: For three-phase services at secondary voltage, from 150 kVA to under 300 kVA.
limits: {kva: {at_least: 150, under: 300}}
sample: {kwh: 60000, kva: 200}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  usage: {name: System Usage Charge, price: 0.0166 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.0000 $/day}
  demand: {name: Demand Charge, price: 0.2867 $/kVA/day, times: billing_demand}
distribution:
  usage: {name: System Usage Charge, price: 0.0010 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.4298 $/day}
  demand: {name: Demand Charge, price: 0.2176 $/kVA/day, times: billing_demand}
minimum: Both Demand Charges and the Service and Facilities Charge, for each day.
riders: [a, b, c]
