code: D33
name: Transmission Opportunity Rate - Distribution Connected
class: special
source: {part: "Appendix 2, Part A, Price Schedule D33", lines: 4106-4184}
summary: Extra power that can be interrupted, for D31 sites with loads over 1,000 kW.
eligibility:
  - The system operator finds the site eligible for demand opportunity service, and has transmission capacity to spare.
  - The site has time-of-use metering, and telemetry if its demand is over 2,500 kW. It pays extra for both.
limits: {kw: {over: 1000}}
restricted: Interruptible load approved by the system operator
needs: [kwh, kw, base_kw, opportunity_kw]
sample: {kwh: 200000, kw: 3000, base_kw: 2000, opportunity_kw: 1000, excess_kwh: 0}
quantities:
  billing_demand:
    name: Opportunity billing demand
    unit: kW
    formula: max(opportunity_kw, kw - base_kw)
    note: The opportunity contract demand, plus any part of the site's peak above that and the base demand together.
  first_block:
    name: Demand in the first block
    unit: kW
    formula: min(opportunity_kw, above(500, base_kw))
    note: The part of the opportunity contract demand that fits in the first 500 kW once the base demand is counted.
distribution:
  customer: {name: Customer Charge, price: 44.14 ¢/day, row: Distribution, line: 4124, column: 2}
  demand-first:
    name: Demand Charge, opportunity contract demand in the first block
    price: 25.46 ¢/kW/day
    times: first_block
    row: Distribution
    line: 4124
    column: 3
  demand-over:
    name: Demand Charge, all further demand
    price: 17.68 ¢/kW/day
    times: billing_demand - first_block
    row: Distribution
    line: 4124
    column: 4
  service-customer:
    name: Service Customer Charge
    price: 2.4205 $/day
    row: Service
    line: 4125
    column: 2
    times: 0
    note: It is printed here, but is paid once, with the base load on D31.
  service-demand-over:
    name: Service Demand Charge, all further demand
    price: 0.64 ¢/kW/day
    times: billing_demand - first_block
    row: Service
    line: 4125
    column: 4
transmission:
  transaction:
    name: Transaction Charge
    missing: flow-through
    note: The system operator's demand opportunity service (DOS) rate applies.
  demand-first:
    name: Demand Charge, opportunity contract demand in the first block
    price: 19.91 ¢/kW/day
    times: first_block
    row: Transmission
    line: 4123
    column: 3
  demand-over:
    name: Demand Charge, all further demand
    price: 22.65 ¢/kW/day
    times: billing_demand - first_block
    row: Transmission
    line: 4123
    column: 4
  excess-energy:
    name: Energy Charge above the opportunity contract demand
    price: 0.81 ¢/kWh
    times: excess_kwh
    row: Transmission
    line: 4123
    column: 6
  energy:
    name: Energy Charge within the opportunity contract demand
    missing: flow-through
    note: The system operator's demand opportunity service (DOS) rate applies.
totals:
  - price: 2.8619 $/day
    of: [distribution-customer, distribution-service-customer]
    row: TOTAL PRICE
    line: 4126
    column: 2
  - price: 45.37 ¢/kW/day
    of: [transmission-demand-first, distribution-demand-first]
    row: TOTAL PRICE
    line: 4126
    column: 3
  - price: 40.97 ¢/kW/day
    of: [transmission-demand-over, distribution-demand-over, distribution-service-demand-over]
    row: TOTAL PRICE
    line: 4126
    column: 4
  - {price: 0.81 ¢/kWh, of: [transmission-excess-energy], row: TOTAL PRICE, line: 4126, column: 6}
riders: [a, b, g, j, s]
options: [f, h]
refs: [rates/d31]
notes:
  - >-
    The site first fixes a base demand on D31. For an existing customer, that is normally the highest billing demand
    of the last 12 periods.
  - >-
    An estimate covers only the load above the base demand. Enter the energy taken above that level, and the peak of
    the whole site. The base load is billed on D31.
  - >-
    Each request is a short contract that names the period, the demand and one of the system operator's three options:
    7 minutes, 1 hour or term. The operator's notice periods and minimum charges apply.
  - On an order to curtail, the site must drop to its base demand. If it does not, it pays the charges that result.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - Option F has a row for this rate, though the sheet does not list that option.
slips:
  - >-
    The price table puts all opportunity contract demand at the first demand price. The rules below it keep that price
    for the first 500 kW of base and opportunity demand together. The estimator follows the rules.
  - The rules speak of a third block of demand charges, but only two are printed.
