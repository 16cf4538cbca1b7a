code: D34
name: Large General Service / Industrial - Isolated Industrial Areas
class: industrial
source: {part: "Appendix 2, Part A, Price Schedule D34", lines: 4271-4312}
summary: For large businesses and industry that are supplied from an isolated industrial area.
eligibility:
  - >-
    Since January 1, 2008, a new oilfield or pumping service that averages under 75 kW over the year cannot take this
    rate.
restricted: Isolated industrial areas only
needs: [kw or estimated_kw or horsepower]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      With no demand meter, 0.746 kW for each horsepower: first(kw, 0.746 * horsepower)
      Distribution contract demand: contract_kw
      Minimum of 50 kW: 50
  deficient_kva:
    name: Deficient power factor demand
    unit: kVA
    formula: above(kva, 1.11 * kw) if kw < 0.9 * kva else 0
    note: When the power factor is under 90%, the metered kVA less 111% of the metered kW.
distribution:
  customer: {name: Customer Charge, price: 44.14 ¢/day, row: Distribution, line: 4285, column: 2}
  demand-first:
    name: Demand Charge, first 500 kW
    price: 25.46 ¢/kW/day
    times: min(billing_demand, 500)
    row: Distribution
    line: 4285
    column: 3
  demand-over:
    name: Demand Charge, over 500 kW
    price: 17.68 ¢/kW/day
    times: above(billing_demand, 500)
    row: Distribution
    line: 4285
    column: 4
  service-customer: {name: Service Customer Charge, price: 2.4205 $/day, row: Service, line: 4286, column: 2}
  service-demand-over:
    name: Service Demand Charge, over 500 kW
    price: 0.64 ¢/kW/day
    times: above(billing_demand, 500)
    row: Service
    line: 4286
    column: 4
  power-factor: {name: Charge for Deficient Power Factor, price: 24.31 ¢/kVA/day, times: deficient_kva, line: 4299}
totals:
  - price: 2.8619 $/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 4287
    column: 2
  - {price: 25.46 ¢/kW/day, of: [distribution-demand-first], row: TOTAL PRICE, line: 4287, column: 3}
  - price: 18.32 ¢/kW/day
    of: [distribution-demand-over, distribution-service-demand-over]
    row: TOTAL PRICE
    line: 4287
    column: 4
riders: [a, e, g, j, s]
options: [f, h, p]
notes:
  - It has no transmission charge, and the Balancing Pool rider does not apply.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
slips:
  - The sheet lists Option P, but that option gives no credit for D34.
