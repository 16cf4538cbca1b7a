code: Option H
name: Service for Non-Standard Transformation and Metering Configurations
source: {part: "Appendix 2, Part A, Option H", lines: 4800-4832}
summary: Adjusts the bill when power is delivered or metered at a voltage other than the usual one.
eligibility:
  - On the distribution system, the usual service is delivered and metered at the voltage that the site uses.
  - On the transmission system, it is delivered and metered at the voltage of the substation.
cases:
  a:
    name: Primary delivery and metering, customer's transformer
    summary: >-
      Power is delivered and metered at 25 kV, and the customer owns or rents the transformers. A discount applies to
      billing demand.
    choice: true
    rates: [d21, d22, d24, d31, d32, d33, d34]
    distribution:
      transformation:
        name: Transformation discount
        price: -4.35 ¢/kW/day
        times: billing_demand
        row: discount
        line: 4812
  b:
    name: Primary metering for the utility's convenience
    summary: >-
      The meter is on the high-voltage side to suit ATCO Electric or for easier access. Demand and energy readings are
      cut by 1%.
    choice: true
    sets: {kwh: kwh - 0.01 * kwh, kw: kw - 0.01 * kw, kva: kva - 0.01 * kva, excess_kwh: excess_kwh - 0.01 * excess_kwh}
  c:
    name: Primary delivery with secondary metering
    summary: >-
      The customer owns the transformers, but the meter is on their low side to suit ATCO Electric. Readings are
      raised by 1%, and the transformation discount applies.
    choice: true
    rates: [d21, d22, d24, d31, d32, d33, d34]
    sets: {kwh: kwh + 0.01 * kwh, kw: kw + 0.01 * kw, kva: kva + 0.01 * kva, excess_kwh: excess_kwh + 0.01 * excess_kwh}
    distribution:
      transformation:
        name: Transformation discount
        price: -4.35 ¢/kW/day
        times: billing_demand
        row: discount
        line: 4812
  d:
    name: Transmission-connected, lower delivery voltage
    summary: >-
      The site takes power from the low side of a 25 kV transformer that it neither owns nor rents. A surcharge
      applies to billing demand.
    choice: true
    rates: [t31, t33]
    distribution:
      transformation:
        name: Transformation surcharge
        price: 4.35 ¢/kW/day
        times: billing_demand
        row: surcharge
        line: 4815
notes:
  - >-
    Where a rate has two billing demands, the sheet does not say which one to use. The estimator uses the distribution
    one.
  - The estimator adjusts this period's readings only. Enter earlier peaks as they were billed.
  - The sheet has two diagrams, which are not in the archive's copy of the filing.
