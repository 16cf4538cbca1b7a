code: D600
name: Large Distributed Generation
class: generation
source: {part: "Appendix 3, rate code D600", lines: 818-894}
summary: For sites whose own generators can export 1,000 kVA or more into the distribution system.
eligibility:
  - The site takes primary voltage, provides its own transformers and has two-way interval metering.
on_peak: {from: "08:00", to: "21:00"}
distribution:
  service: {name: Service Charge, price: 34.299306 $/day}
  dedicated-facilities:
    name: Dedicated Facilities Charge
    missing: by-contract
    unit: $/day
    note: The interconnection agreement sets it from the cost of the site's own feeder.
  on-peak:
    name: System Usage Charge On Peak
    price: 0.011836 $/kWh
    times: above(kwh_on_peak, first(kwh_exported_on_peak, kwh_exported, 0))
    note: >-
      Charged on the net of energy in and out, and waived for a site that uses only its own feeder. Bills here take
      exports to be on peak unless that part is given. The sheet does not say what a net outflow pays, and bills here
      charge it nothing.
    note_on_bills: true
transmission:
  iso-costs: {name: ISO Costs/Credits, missing: flow-through}
riders: [local-access-fee]
tables:
  multipliers:
    name: Multiplier on the demand transmission part of the flow-through
    file: d600-multipliers.csv
    note: Set by Decision 26090-D01-2021.
notes:
  - >-
    The daily dedicated facilities charge is the feeder's cost, plus 10.8% for general assets, times the sum of a
    capital recovery factor and 3.1% for operation and upkeep, divided by 365.
  - >-
    The flow-through is the difference that the site makes to the system operator's charges at the point of delivery.
    From January 1, 2026, the demand transmission part of it is multiplied by zero.
  - >-
    The flow-through includes the Balancing Pool amount, so that rider does not apply. The two transmission riders
    have no row for this rate.
  - The site pays once for the extra cost of two-way meters.
  - The sheet takes its holidays from the system operator's rules, which the archive does not hold.
  - Where a site has a backup connection or uses several, their demands are added up interval by interval.
