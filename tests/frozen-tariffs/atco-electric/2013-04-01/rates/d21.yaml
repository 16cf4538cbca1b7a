code: D21
name: Standard Small General Service
class: small-commercial
also_serves: [commercial]
source: {part: "Appendix 2, Part A, Price Schedule D21", lines: 3641-3679}
summary: For businesses and other general services of up to 500 kW.
eligibility:
  - The site takes single-phase or three-phase power at secondary voltage.
limits: {kw: {at_most: 500}}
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
  transmission_demand:
    name: Transmission billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the part of the 12-month peak over 150 kW: 0.85 * above(max(kw, kw_12m), 150)
      Estimated demand: estimated_kw
      Transmission contract demand: first(transmission_contract_kw, contract_kw)
      Minimum of 5 kW: 5
distribution:
  customer: {name: Customer Charge, price: 7.78 ¢/day, row: Distribution, line: 3655, column: 2}
  demand: {name: Demand Charge, price: 19.58 ¢/kW/day, times: billing_demand, row: Distribution, line: 3655, column: 3}
  energy-first:
    name: Energy Charge, first 200 kWh per kW
    price: 3.69 ¢/kWh
    times: min(kwh, 200 * billing_demand)
    row: Distribution
    line: 3655
    column: 4
  service-customer: {name: Service Customer Charge, price: 35.76 ¢/day, row: Service, line: 3656, column: 2}
transmission:
  demand:
    name: Demand Charge
    price: 13.41 ¢/kW/day
    times: transmission_demand
    row: Transmission
    line: 3654
    column: 3
  energy: {name: Energy Charge, price: 0.82 ¢/kWh, row: Transmission, line: 3654, column: 4}
totals:
  - price: 43.54 ¢/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 3657
    column: 2
  - {price: 32.99 ¢/kW/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 3657, column: 3}
  - {price: 4.51 ¢/kWh, of: [transmission-energy, distribution-energy-first], row: TOTAL PRICE, line: 3657, column: 4}
  - {price: 0.82 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 3657, column: 5}
riders: [a, b, g, j, s]
options: [f, h, p]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
other_figures:
  - {lines: 3654, figures: [0.82], reason: repeat, note: Printed under both blocks of energy.}
