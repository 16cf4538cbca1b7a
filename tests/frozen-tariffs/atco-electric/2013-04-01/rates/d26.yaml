code: D26
name: REA Irrigation Pumping Service
class: irrigation
source: {part: "Appendix 2, Part A, Price Schedule D26", lines: 3807-3864}
summary: >-
  For irrigation pumps of up to 150 kW on the lines of a rural electrification association (REA), from April 1 to
  October 31.
eligibility:
  - Co-operative and colony farms that own their distribution lines also qualify.
limits: {kw: {at_most: 150}}
restricted: REA members, and farms with their own lines
minimum: For a whole season, 7 times the service charge plus 7 times the demand charge.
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
  rea:
    name: REA Specific Charges
    missing: by-contract
    season: irrigation
    note: They are collected for the association, for upkeep and its deposit reserve.
variants:
  in-pool:
    name: In the REA O & M Pool
    summary: The association takes part in the operation and maintenance pool.
    distribution:
      customer: {name: Customer Charge, price: 5.10 ¢/day, season: irrigation, row: Distribution, line: 3822, column: 2}
      demand:
        name: Demand Charge
        price: 9.71 ¢/kW/day
        times: billing_demand
        season: irrigation
        row: Distribution
        line: 3822
        column: 3
      service-customer:
        name: Service Customer Charge
        price: 43.47 ¢/day
        season: irrigation
        row: Service
        line: 3823
        column: 2
    transmission:
      demand:
        name: Demand Charge
        price: 15.00 ¢/kW/day
        times: transmission_demand
        season: irrigation
        row: Transmission
        line: 3821
        column: 3
      energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 3821, column: 4}
    totals:
      - price: 48.57 ¢/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 3824
        column: 2
      - {price: 24.71 ¢/kW/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 3824, column: 3}
      - {price: 0.83 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 3824, column: 4}
  outside-pool:
    name: Outside the REA O & M Pool
    summary: The association is outside the operation and maintenance pool.
    distribution:
      service-customer:
        name: Service Customer Charge
        price: 43.47 ¢/day
        season: irrigation
        row: Service
        line: 3831
        column: 2
    transmission:
      demand:
        name: Demand Charge
        price: 15.00 ¢/kW/day
        times: transmission_demand
        season: irrigation
        row: Transmission
        line: 3829
        column: 3
      energy: {name: Energy Charge, price: 0.83 ¢/kWh, row: Transmission, line: 3829, column: 4}
    totals:
      - {price: 43.47 ¢/day, of: [distribution-service-customer], row: TOTAL PRICE, line: 3832, column: 2}
      - {price: 15.00 ¢/kW/day, of: [transmission-demand], row: TOTAL PRICE, line: 3832, column: 3}
      - {price: 0.83 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 3832, column: 4}
riders: [b, g, j, s]
options: [f]
notes:
  - >-
    The prices are daily, and the sheet does not say what period its seasonal minimum multiplies by 7. The estimator
    does not apply that minimum.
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
