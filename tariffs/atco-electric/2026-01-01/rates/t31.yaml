code: T31
name: Large General Service / Industrial - Transmission Connected
class: transmission-connected
source: {part: Price Schedule T31, pages: 14-16}
approved_in: Decision 30300-D01-2025
summary: For large sites that take power straight from a transmission substation.
eligibility:
  - The site connects straight to a transmission substation and uses none of ATCO Electric's distribution equipment.
  - It has an interval meter.
needs: [kwh, kw or estimated_kw]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      Minimum of 50 kW: 50
transmission:
  demand:
    name: Demand Charge
    missing: flow-through
    note: >-
      The system operator's demand transmission service (DTS) rate applies, less the credit for under-frequency load
      shedding.
  energy:
    name: Energy Charge
    missing: flow-through
    note: The system operator's demand transmission service (DTS) rate applies.
  power-factor:
    name: Charge for Deficient Power Factor
    missing: flow-through
    note: The system operator's demand transmission service (DTS) rate applies.
distribution:
  demand-first:
    name: Demand Charge, first 500 kW
    price: 0.83 ¢/kW/day
    times: min(billing_demand, 500)
    row: Distribution
  service-demand-first:
    name: Service Demand Charge, first 500 kW
    price: 8.24 ¢/kW/day
    times: min(billing_demand, 500)
    row: Service
totals:
  - {price: 9.07 ¢/kW/day, of: [distribution-demand-first, distribution-service-demand-first], row: /kW/day + Current}
riders: [a, b, g, j, s]
options: [h]
notes:
  - >-
    Distribution and service are charged on the first 500 kW only. The printed total adds the system operator's
    charges to them.
  - >-
    Transmission is billed on the highest of: the site's share of the demand that the system operator bills, its
    metered demand, the operator's ratchet, its estimated demand, its transmission contract demand and 50 kW.
  - Where the point of delivery serves this customer alone, 90% of the transmission contract demand is used.
  - >-
    Metered demand has the meaning given in the system operator's DTS rate. Opportunity demand on T33 counts for
    distribution and service, but not for transmission.
  - >-
    In a period when the site also takes energy on T33, its billing demand is the base demand in that agreement. The
    estimator does not combine the two rates.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
