code: D31
name: Large General Service / Industrial - Distribution Connected
class: industrial
source: {part: "Appendix 2, Part A, Price Schedule D31", lines: 3868-3930}
summary: For large businesses and industry on the distribution system, billed on at least 50 kW.
eligibility:
  - A load over 500 kW needs an interval meter.
  - >-
    Since January 1, 2008, a new oilfield or pumping service that averages under 75 kW over the year cannot take this
    rate.
needs: [kwh, kw or estimated_kw or horsepower]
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
  transmission_demand:
    name: Transmission billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      With no demand meter, 0.746 kW for each horsepower: first(kw, 0.746 * horsepower)
      Transmission contract demand: first(transmission_contract_kw, contract_kw)
      80% of the 24-month peak, once any of the above reaches 1,000 kW: >-
        0.8 * max(kw, kw_12m, kw_24m) if max(kw, 0.85 * kw_12m, estimated_kw, first(transmission_contract_kw,
        contract_kw)) >= 1000 else 0
      Minimum of 50 kW: 50
  deficient_kva:
    name: Deficient power factor demand
    unit: kVA
    formula: above(kva, 1.11 * kw) if kw < 0.9 * kva else 0
    note: When the power factor is under 90%, the metered kVA less 111% of the metered kW.
distribution:
  customer: {name: Customer Charge, price: 44.14 ¢/day, row: Distribution, line: 3884, column: 2}
  demand-first:
    name: Demand Charge, first 500 kW
    price: 25.46 ¢/kW/day
    times: min(billing_demand, 500)
    row: Distribution
    line: 3884
    column: 3
  demand-over:
    name: Demand Charge, over 500 kW
    price: 17.68 ¢/kW/day
    times: above(billing_demand, 500)
    row: Distribution
    line: 3884
    column: 4
  service-customer: {name: Service Customer Charge, price: 2.4205 $/day, row: Service, line: 3885, column: 2}
  service-demand-over:
    name: Service Demand Charge, over 500 kW
    price: 0.64 ¢/kW/day
    times: above(billing_demand, 500)
    row: Service
    line: 3885
    column: 4
  power-factor: {name: Charge for Deficient Power Factor, price: 24.31 ¢/kVA/day, times: deficient_kva, line: 3916}
transmission:
  demand-first:
    name: Demand Charge, first 500 kW
    price: 19.91 ¢/kW/day
    times: min(transmission_demand, 500)
    row: Transmission
    line: 3883
    column: 3
  demand-over:
    name: Demand Charge, over 500 kW
    price: 22.65 ¢/kW/day
    times: above(transmission_demand, 500)
    row: Transmission
    line: 3883
    column: 4
  energy: {name: Energy Charge, price: 0.81 ¢/kWh, row: Transmission, line: 3883, column: 5}
totals:
  - price: 2.8619 $/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 3886
    column: 2
  - price: 45.37 ¢/kW/day
    of: [transmission-demand-first, distribution-demand-first]
    row: TOTAL PRICE
    line: 3886
    column: 3
  - price: 40.97 ¢/kW/day
    of: [transmission-demand-over, distribution-demand-over, distribution-service-demand-over]
    row: TOTAL PRICE
    line: 3886
    column: 4
  - {price: 0.81 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 3886, column: 5}
riders: [a, b, e, g, j, s]
options: [f, h, p]
refs: [rates/d32, rates/d33, fees/buydown-investment]
notes:
  - Demand billed on D32 or D33 counts towards the distribution billing demand, but not the transmission one.
  - >-
    In a period when the site also takes energy on D33, its billing demand is the base demand in that agreement. The
    estimator does not combine the two rates.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
