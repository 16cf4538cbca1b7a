code: D24
name: Standard Small General Service - Isolated Industrial Areas
class: small-commercial
source: {part: "Appendix 2, Part A, Price Schedule D24", lines: 3728-3765}
summary: For general services of up to 500 kW that are supplied from an isolated industrial area.
limits: {kw: {at_most: 500}}
restricted: Isolated industrial areas only
needs: [kwh, kw or estimated_kw]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the part of the 12-month peak over 150 kW: 0.85 * above(max(kw, kw_12m), 150)
      Estimated demand: estimated_kw
      Distribution contract demand: contract_kw
      Minimum of 5 kW: 5
distribution:
  customer: {name: Customer Charge, price: 7.78 ¢/day, row: Distribution, line: 3742, column: 2}
  demand: {name: Demand Charge, price: 19.58 ¢/kW/day, times: billing_demand, row: Distribution, line: 3742, column: 3}
  energy-first:
    name: Energy Charge, first 200 kWh per kW
    price: 3.69 ¢/kWh
    times: min(kwh, 200 * billing_demand)
    row: Distribution
    line: 3742
    column: 4
  service-customer: {name: Service Customer Charge, price: 35.76 ¢/day, row: Service, line: 3743, column: 2}
totals:
  - price: 43.54 ¢/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 3744
    column: 2
  - {price: 19.58 ¢/kW/day, of: [distribution-demand], row: TOTAL PRICE, line: 3744, column: 3}
  - {price: 3.69 ¢/kWh, of: [distribution-energy-first], row: TOTAL PRICE, line: 3744, column: 4}
riders: [a, g, j, s]
options: [f, h, p]
notes:
  - It has no transmission charge, and the Balancing Pool rider does not apply.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
slips:
  - The sheet lists Options F and P, but neither option gives a price for D24.
