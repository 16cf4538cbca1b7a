code: Rate 994
name: General Three-Phase Distribution
class: commercial
also_serves: [small-commercial]
source: {part: Rate Code 994, pages: "9, 13"}
summary: For three-phase services under 150 kVA.
limits: {kva: {under: 150}}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  usage: {name: System Usage Charge, price: 0.0191 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.0000 $/day}
  demand: {name: Demand Charge, price: 0.2024 $/kVA/day, times: billing_demand}
distribution:
  usage: {name: System Usage Charge, price: 0.0009 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.4353 $/day}
  demand: {name: Demand Charge, price: 0.1385 $/kVA/day, times: billing_demand}
minimum: Both Demand Charges and the Service and Facilities Charge, for each day.
riders: [a, b, c]
