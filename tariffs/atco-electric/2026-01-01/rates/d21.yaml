code: D21
name: Standard Small General Service
class: small-commercial
also_serves: [commercial]
source: {part: Price Schedule D21, pages: 5}
approved_in: Decision 30300-D01-2025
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
transmission:
  demand: {name: Demand Charge, price: 31.58 ¢/kW/day, times: transmission_demand, row: Transmission, nth: 1}
  energy: {name: Energy Charge, price: 0.58 ¢/kWh, row: Transmission, nth: 2}
distribution:
  customer: {name: Customer Charge, price: 38.06 ¢/day, row: Distribution, nth: 1}
  demand: {name: Demand Charge, price: 30.62 ¢/kW/day, times: billing_demand, row: Distribution, nth: 2}
  energy-first:
    name: Energy Charge, first 200 kWh per kW
    price: 4.26 ¢/kWh
    times: min(kwh, 200 * billing_demand)
    row: Distribution
    nth: 3
  service-customer: {name: Service Customer Charge, price: 32.62 ¢/day, row: Service}
totals:
  - {price: 70.68 ¢/day, of: [distribution-customer, distribution-service-customer], row: TOTAL PRICE, nth: 1}
  - {price: 62.20 ¢/kW/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, nth: 2}
  - {price: 4.84 ¢/kWh, of: [transmission-energy, distribution-energy-first], row: TOTAL PRICE, nth: 3}
  - {price: 0.58 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, nth: 4}
riders: [a, b, g, j, s]
options: [f, h, p]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
  - In our copy the two energy headings are out of order. The total of 4.84¢ is read as the first block, as in 2013.
other_figures:
  - {pages: 5, figures: [0.58], reason: repeat, note: Printed under both blocks of energy.}
