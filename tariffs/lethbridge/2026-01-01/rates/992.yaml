code: Rate 992
name: Medium Single Phase Distribution
class: small-commercial
source: {part: Rate Code 992, pages: "9, 12"}
summary: For single-phase services of 12 kVA or more, with a demand meter.
eligibility:
  - Demand was 12 kVA or more, and use over 800 kWh, in at least six of the last 12 months.
limits: {kva: {at_least: 12}, kwh_month: {over: 800}}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  usage: {name: System Usage Charge, price: 0.0194 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.0000 $/day}
  demand: {name: Demand Charge, price: 0.1276 $/kVA/day, times: billing_demand}
distribution:
  usage: {name: System Usage Charge, price: 0.0012 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.5440 $/day}
  demand: {name: Demand Charge, price: 0.0947 $/kVA/day, times: billing_demand}
minimum: Both Demand Charges and the Service and Facilities Charge, for each day.
riders: [a, b, c]
slips:
  - The sheet is stamped January 1, 2025. Its prices match the 2026 rate table, so it has the date of the 2026 tariff.
