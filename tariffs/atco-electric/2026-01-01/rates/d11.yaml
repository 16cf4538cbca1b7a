code: D11
name: Standard Residential Service
class: residential
source: {part: Price Schedule D11, pages: 3}
approved_in: Decision 30300-D01-2025
summary: For one household with its own meter and single-phase service.
eligibility:
  - The home takes power at secondary voltage.
  - Business and industrial use do not qualify.
transmission:
  energy: {name: Energy Charge, price: 4.79 ¢/kWh, row: Transmission}
distribution:
  customer: {name: Customer Charge, price: 141.25 ¢/day, row: Distribution, nth: 1}
  energy: {name: Energy Charge, price: 9.03 ¢/kWh, row: Distribution, nth: 2}
  service-customer: {name: Service Customer Charge, price: 26.98 ¢/day, row: Service}
totals:
  - {price: 1.6823 $/day, of: [distribution-customer, distribution-service-customer], row: TOTAL PRICE, nth: 1}
  - {price: 13.82 ¢/kWh, of: [transmission-energy, distribution-energy], row: TOTAL PRICE, nth: 2}
riders: [a, b, g, j, s]
options: [f]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
