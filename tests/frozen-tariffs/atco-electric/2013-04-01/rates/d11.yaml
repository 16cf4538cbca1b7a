code: D11
name: Standard Residential Service
class: residential
source: {part: "Appendix 2, Part A, Price Schedule D11", lines: 3611-3637}
summary: For one household with its own meter and single-phase service.
eligibility:
  - The home takes power at secondary voltage.
  - Business and industrial use do not qualify.
distribution:
  customer: {name: Customer Charge, price: 86.79 ¢/day, row: Distribution, line: 3624, column: 2}
  energy: {name: Energy Charge, price: 6.15 ¢/kWh, row: Distribution, line: 3624, column: 3}
  service-customer: {name: Service Customer Charge, price: 25.02 ¢/day, row: Service, line: 3625, column: 2}
transmission:
  energy: {name: Energy Charge, price: 2.78 ¢/kWh, row: Transmission, line: 3623, column: 3}
totals:
  - price: 1.1181 $/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 3626
    column: 2
  - {price: 8.93 ¢/kWh, of: [transmission-energy, distribution-energy], row: TOTAL PRICE, line: 3626, column: 3}
riders: [a, b, g, j, s]
options: [f]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
