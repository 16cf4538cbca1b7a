code: Rate 991
name: Standard Single Phase Distribution
class: residential
source: {part: Rate Code 991, pages: 11}
summary: For homes and other small single-phase services.
eligibility:
  - >-
    Demand was under 12 kVA, and use under 800 kWh, in at least six of the last 12 months. Rate 992 starts where a
    site passes both.
limits: {kva: {under: 12}}
transmission:
  usage: {name: System Usage Charge, price: 0.0338 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.3509 $/day}
distribution:
  usage: {name: System Usage Charge, price: 0.0209 $/kWh}
  service: {name: Service and Facilities Charge, price: 0.9372 $/day}
minimum: Both Service and Facilities Charges, for each day.
riders: [a, b, c]
slips:
  - The sheet is stamped January 1, 2025. Its prices match the 2026 rate table, so it has the date of the 2026 tariff.
