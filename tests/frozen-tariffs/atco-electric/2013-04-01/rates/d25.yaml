code: D25
name: Irrigation Pumping Service
class: irrigation
source: {part: "Appendix 2, Part A, Price Schedule D25", lines: 3769-3803}
summary: For irrigation pumps of up to 150 kW, from April 1 to October 31.
limits: {kw: {at_most: 150}}
seasons: {irrigation: 04-01 to 10-31}
needs: [kwh, kw or estimated_kw or horsepower]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Estimated demand: estimated_kw
      With no demand meter, 0.746 kW for each horsepower: first(kw, 0.746 * horsepower)
      Distribution contract demand: contract_kw
      Minimum of 5 kW: 5
  transmission_demand:
    name: Transmission billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Estimated demand: estimated_kw
      With no demand meter, 0.746 kW for each horsepower: first(kw, 0.746 * horsepower)
      Transmission contract demand: first(transmission_contract_kw, contract_kw)
      Minimum of 5 kW: 5
distribution:
  customer: {name: Customer Charge, price: 16.18 ¢/day, season: irrigation, row: Distribution, line: 3782, column: 2}
  demand:
    name: Demand Charge
    price: 30.84 ¢/kW/day
    times: billing_demand
    season: irrigation
    row: Distribution
    line: 3782
    column: 3
  service-customer:
    name: Service Customer Charge
    price: 43.47 ¢/day
    season: irrigation
    row: Service
    line: 3783
    column: 2
transmission:
  demand:
    name: Demand Charge
    price: 15.00 ¢/kW/day
    times: transmission_demand
    season: irrigation
    row: Transmission
    line: 3781
    column: 3
  energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 3781, column: 4}
totals:
  - price: 59.65 ¢/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 3784
    column: 2
  - {price: 45.84 ¢/kW/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 3784, column: 3}
  - {price: 0.83 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 3784, column: 4}
riders: [b, g, j, s]
options: [f]
notes:
  - >-
    The daily charges run only from April 1 to October 31. The estimator bills all the energy entered, as used in the
    season.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - >-
    After two idle seasons in a row, ATCO Electric can remove its equipment unless the customer agrees to pay the next
    season's minimum.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
  - Option F has a row for this rate, though the sheet does not list that option.
slips:
  - The idle service rule speaks of a minimum charge for the season, but the sheet sets none.
