code: D22
name: Small Technology
class: special
source: {part: Price Schedule D22, pages: 6}
approved_in: Decision 30300-D01-2025
summary: For a customer's own fixtures of up to 1 kW whose use is predictable.
change_note: >-
  The code now belongs to a different service. In 2013 D22 was an energy-only rate for businesses of up to 50 kW.
eligibility:
  - The customer owns and installs the fixtures, and owns the wire that serves them.
  - ATCO Electric decides whether their use is predictable.
restricted: Small fixtures with predictable use
limits: {kw: {at_most: 1}}
needs: [kwh, kw or estimated_kw]
sample: {kwh: 200, kw: 0.3}
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Estimated demand: estimated_kw
      Distribution contract demand: contract_kw
  transmission_demand:
    name: Transmission billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Estimated demand: estimated_kw
      Transmission contract demand: first(transmission_contract_kw, contract_kw)
transmission:
  demand: {name: Demand Charge, price: 77.28 ¢/kW/day, times: transmission_demand, row: Transmission}
distribution:
  customer: {name: Customer Charge, price: 104.92 ¢/day, row: Distribution, nth: 1}
  demand: {name: Demand Charge, price: 34.79 ¢/kW/day, times: billing_demand, row: Distribution, nth: 2}
  service-customer: {name: Service Customer Charge, price: 19.18 ¢/day, row: Service}
totals:
  - {price: 1.2410 $/day, of: [distribution-customer, distribution-service-customer], row: TOTAL PRICE, nth: 1}
  - {price: 1.1207 $/kW/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, nth: 2}
riders: [a, b, g, j, s]
options: [f]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - The rate has no energy charge, but its riders do.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
