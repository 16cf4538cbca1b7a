code: Rate 64
name: General Service
class: commercial
also_serves: [industrial]
source: {part: Rate 64, pages: "1, 4"}
summary: For businesses and industry of 50 kVA or more at secondary voltage.
limits: {kva: {at_least: 50}}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
    note: The Utilities Manager may reset it sooner where a site's load has changed.
transmission:
  demand: {name: Demand Charge, price: 0.2533 $/kVA/day, times: billing_demand, nth: 1}
  variable: {name: Variable Charge, price: 0.0143 $/kWh, nth: 1}
distribution:
  demand: {name: Demand Charge, price: 0.1847 $/kVA/day, times: billing_demand, nth: 2}
  variable: {name: Variable Charge, price: 0.0143 $/kWh, nth: 2}
minimum: Both Demand Charges, and the Local Access Fee on them.
riders: [balancing-pool, transmission, local-access-fee]
other_figures:
  - {pages: 4, figures: [0.00131, 15.00], reason: other-sheet, note: The riders are printed on each rate.}
  - {pages: 1, figures: [90], reason: not-a-price, note: How fast a thermal demand meter responds.}
