code: Rate 78
name: Large General Service/Industrial
class: industrial
source: {part: Rate 78, pages: "1, 5"}
summary: For sites of 1,000 kVA or more that take three-phase power at 4,160 volts or more.
eligibility:
  - A site that was on this rate before December 31, 2000 may stay, whatever its demand.
restricted: Takes power at 4,160 volts or more
limits: {kva: {at_least: 1000}}
sample: {kwh: 500000, kva: 1200}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
    note: The Utilities Manager may reset it sooner where a site's load has changed.
transmission:
  demand: {name: Demand Charge, price: 0.2501 $/kVA/day, times: billing_demand, nth: 1}
  variable: {name: Variable Charge, price: 0.0139 $/kWh, nth: 1}
distribution:
  demand: {name: Demand Charge, price: 0.1883 $/kVA/day, times: billing_demand, nth: 2}
  variable: {name: Variable Charge, price: 0.0126 $/kWh, nth: 2}
minimum: Both Demand Charges, and the Local Access Fee on them.
riders: [balancing-pool, transmission, local-access-fee]
slips:
  - The minimum names a Basic Charge, which the sheet does not have. It is read as the Demand Charge.
other_figures:
  - {pages: 5, figures: [0.00131, 15.00], reason: other-sheet, note: The riders are printed on each rate.}
  - {pages: 1, figures: [90], reason: not-a-price, note: How fast a thermal demand meter responds.}
