code: T33
name: Transmission Opportunity Rate - Transmission Connected
class: special
source: {part: "Appendix 2, Part A, Price Schedule T33", lines: 4188-4267}
summary: Extra power that can be interrupted, for T31 sites with loads over 1,000 kW.
eligibility:
  - The site connects straight to a transmission substation and uses none of ATCO Electric's distribution equipment.
  - The system operator finds the site eligible for demand opportunity service, and has transmission capacity to spare.
  - The site has time-of-use metering, and telemetry if its demand is over 2,500 kW. It pays extra for both.
limits: {kw: {over: 1000}}
restricted: Interruptible load approved by the system operator
needs: [kwh, kw, base_kw, opportunity_kw]
sample: {kwh: 200000, kw: 3000, base_kw: 2000, opportunity_kw: 1000}
quantities:
  billing_demand:
    name: Opportunity billing demand
    unit: kW
    formula: max(opportunity_kw, kw - base_kw)
    note: The opportunity contract demand, plus any part of the site's peak above that and the base demand together.
  first_block:
    name: Demand in the first block
    unit: kW
    formula: min(billing_demand, above(500, base_kw))
    note: The part of the opportunity billing demand that fits in the first 500 kW once the base demand is counted.
distribution:
  demand-first:
    name: Demand Charge, first 500 kW
    price: 0.92 ¢/kW/day
    times: first_block
    borrowed_from: t31
    row: Distribution
    line: 3950
    column: 2
  service-demand-first:
    name: Service Demand Charge, first 500 kW
    price: 9.50 ¢/kW/day
    times: first_block
    borrowed_from: t31
    row: Service
    line: 3951
    column: 2
transmission:
  transaction:
    name: Transaction Charge
    missing: flow-through
    note: The system operator's demand opportunity service (DOS) rate applies.
  excess-demand:
    name: Demand Charge above the opportunity contract demand
    missing: flow-through
    note: As on T31, the system operator's DTS rate applies.
  energy:
    name: Energy Charge within the opportunity contract demand
    missing: flow-through
    note: The system operator's demand opportunity service (DOS) rate applies.
  excess-energy:
    name: Energy Charge above the opportunity contract demand
    missing: flow-through
    note: As on T31, the system operator's DTS rate applies.
riders: [a, b, g, j, s]
options: [h]
refs: [rates/t31]
notes:
  - >-
    The sheet prints no prices of its own. T31's distribution and service prices stop at 500 kW, so they add nothing
    when the base demand is 500 kW or more.
  - >-
    The site first fixes a base demand on T31. For an existing customer, that is normally the highest billing demand
    of the last 12 periods.
  - >-
    An estimate covers only the load above the base demand. Enter the energy taken above that level, and the peak of
    the whole site. The base load is billed on T31.
  - >-
    Each request is a short contract that names the period, the demand and one of the system operator's three options:
    7 minutes, 1 hour or term. The operator's notice periods and minimum charges apply.
  - On an order to curtail, the site must drop to its base demand. If it does not, it pays the charges that result.
  - The sheet lists only Option H's surcharge, part (d). The option also offers primary metering, part (b), to transmission-connected sites.
