code: D32
name: Generator Interconnection and Standby Power
class: generation
source: {part: "Appendix 2, Part A, Price Schedule D32", lines: 3997-4102}
summary: >-
  For sites with their own generator on the distribution system. It covers the connection, and standby, start-up and
  top-up power.
eligibility:
  - The site has four-quadrant interval metering for both supply and demand, and pays extra for it.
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
  deficient_kva:
    name: Deficient power factor demand
    unit: kVA
    formula: above(kva, 1.11 * billing_demand) if kw < 0.9 * kva else 0
    note: When the power factor is under 90%, the metered kVA less 111% of the distribution billing demand.
distribution:
  customer: {name: Customer Charge, price: 44.14 ¢/day, row: Distribution, line: 4016, column: 2}
  demand-first:
    name: Demand Charge, first 500 kW
    price: 25.46 ¢/kW/day
    times: min(billing_demand, 500)
    row: Distribution
    line: 4016
    column: 3
  demand-over:
    name: Demand Charge, over 500 kW
    price: 17.68 ¢/kW/day
    times: above(billing_demand, 500)
    row: Distribution
    line: 4016
    column: 4
  service-customer: {name: Service Customer Charge, price: 2.4205 $/day, row: Service, line: 4017, column: 2}
  service-demand-over:
    name: Service Demand Charge, over 500 kW
    price: 0.64 ¢/kW/day
    times: above(billing_demand, 500)
    row: Service
    line: 4017
    column: 4
  power-factor: {name: Charge for Deficient Power Factor, price: 24.31 ¢/kVA/day, times: deficient_kva, line: 4043}
  capital-recovery:
    name: Capital Recovery Charges
    missing: by-contract
    note: A monthly amount that pays for the added interconnection equipment.
  operations:
    name: Incremental Operations and Maintenance Charge
    price: 0.01361 %/day
    times: interconnection_cost
    row: Incremental Interconnection Cost
    line: 4057
    note: This is the least that is charged.
  administration:
    name: Incremental Administration and General Charge
    price: 0.00542 %/day
    times: interconnection_cost
    row: Incremental Interconnection Cost
    line: 4070
    note: This is the least that is charged.
transmission:
  demand-first:
    name: Demand Charge, first 500 kW
    price: 19.91 ¢/kW/day
    times: min(transmission_demand, 500)
    row: Transmission
    line: 4015
    column: 3
  demand-over:
    name: Demand Charge, over 500 kW
    price: 22.65 ¢/kW/day
    times: above(transmission_demand, 500)
    row: Transmission
    line: 4015
    column: 4
  energy: {name: Energy Charge, price: 0.81 ¢/kWh, row: Transmission, line: 4015, column: 5}
  generator-credit:
    name: Generator Credits
    missing: flow-through
    note: The system operator's demand charges that the generator's output avoids, worked out each quarter.
  generator-charge:
    name: Generator Charges
    missing: flow-through
    note: The system operator's supply charges on the net supply at the generator's point of connection.
totals:
  - price: 2.8619 $/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 4018
    column: 2
  - price: 45.37 ¢/kW/day
    of: [transmission-demand-first, distribution-demand-first]
    row: TOTAL PRICE
    line: 4018
    column: 3
  - price: 40.97 ¢/kW/day
    of: [transmission-demand-over, distribution-demand-over, distribution-service-demand-over]
    row: TOTAL PRICE
    line: 4018
    column: 4
  - {price: 0.81 ¢/kWh, of: [transmission-energy], row: TOTAL PRICE, line: 4018, column: 5}
riders: [a, b, g, j, s]
options: [f, h]
refs: [rates/d33, rates/t31, terms/customer#s-9.7, terms/customer#s-9.9, terms/customer#s-9.10]
notes:
  - >-
    If a generator outage raises the demand that the system operator bills at the point of delivery, the rise can be
    charged at T31's transmission demand price for that billing period and the next 11. The estimator leaves this out.
  - >-
    The power factor charge uses billing demand, and the sheet does not say which of its two. The estimator uses the
    distribution one.
  - The customer also pays to replace the added equipment, and for switching or isolation.
  - Demand billed on D33 counts towards the distribution billing demand, but not the transmission one.
  - >-
    In a period when the site also takes energy on D33, its billing demand is the base demand in that agreement. The
    estimator does not combine the two rates.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
slips:
  - The rule on generator credits cites section 9.5.4 of the terms. The customer terms have no section with that number.
