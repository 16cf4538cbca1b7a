code: D31
name: Large General Service / Industrial - Distribution Connected
class: industrial
source: {part: Price Schedule D31, pages: 12-13}
approved_in: Decision 30300-D01-2025
summary: For large businesses and industry on the distribution system, billed on at least 50 kW.
change_note: The 24-month ratchet now applies if the site reached 1,000 kW at any time in those months.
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
      80% of the 24-month peak, if any of the above reached 1,000 kW in that time: >-
        0.8 * max(kw, kw_12m, kw_24m) if max(kw, kw_12m, kw_24m, estimated_kw, first(transmission_contract_kw,
        contract_kw)) >= 1000 else 0
      Minimum of 50 kW: 50
  deficient_kva:
    name: Deficient power factor demand
    unit: kVA
    formula: above(kva, 1.11 * kw) if kw < 0.9 * kva else 0
    note: When the power factor is under 90%, the metered kVA less 111% of the metered kW.
transmission:
  demand-first:
    name: Demand Charge, first 500 kW
    price: 38.95 ¢/kW/day
    times: min(transmission_demand, 500)
    row: Transmission
    nth: 1
  demand-over:
    name: Demand Charge, over 500 kW
    price: 47.21 ¢/kW/day
    times: above(transmission_demand, 500)
    row: Transmission
    nth: 2
  energy: {name: Energy Charge, price: 0.58 ¢/kWh, row: Transmission, nth: 3}
distribution:
  customer: {name: Customer Charge, price: 222.94 ¢/day, row: Distribution, nth: 1}
  demand-first:
    name: Demand Charge, first 500 kW
    price: 34.41 ¢/kW/day
    times: min(billing_demand, 500)
    row: Distribution
    nth: 2
  demand-over:
    name: Demand Charge, over 500 kW
    price: 24.11 ¢/kW/day
    times: above(billing_demand, 500)
    row: Distribution
    nth: 3
  service-customer: {name: Service Customer Charge, price: 179.67 ¢/day, row: Service, nth: 1}
  service-demand-over:
    name: Service Demand Charge, over 500 kW
    price: 0.62 ¢/kW/day
    times: above(billing_demand, 500)
    row: Service
    nth: 2
  power-factor: {name: Charge for Deficient Power Factor, price: 31.53 ¢/kVA/day, times: deficient_kva}
totals:
  - {price: 4.0261 $/day, of: [distribution-customer, distribution-service-customer], row: TOTAL PRICE, nth: 1}
  - {price: 73.36 ¢/kW/day, of: [transmission-demand-first, distribution-demand-first], row: TOTAL PRICE, nth: 2}
  - price: 71.94 ¢/kW/day
    of: [transmission-demand-over, distribution-demand-over, distribution-service-demand-over]
    row: TOTAL PRICE
    nth: 3
  - {price: 0.58 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, nth: 4}
riders: [a, b, g, j, s]
options: [f, h, p]
notes:
  - Demand billed on D32 or D33 counts towards the distribution billing demand, but not the transmission one.
  - >-
    In a period when the site also takes energy on D33, its billing demand is the base demand in that agreement. The
    estimator does not combine the two rates.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
