code: Rate 82
name: Traffic Light Service
class: lighting
source: {part: Rate 82, pages: "1, 7"}
summary: For standard traffic lights.
restricted: Traffic lights only
needs: [kwh, kva or estimated_kva]
sample: {kwh: 500, kva: 1.5}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Demand set for the fixtures: first(estimated_kva, kva)
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  demand: {name: Demand Charge, price: 0.5011 $/kVA/day, times: billing_demand, nth: 1}
  variable: {name: Variable Charge, price: 0.0209 $/kWh, nth: 1}
distribution:
  demand: {name: Demand Charge, price: 0.2788 $/kVA/day, times: billing_demand, nth: 2}
  variable: {name: Variable Charge, price: 0.0230 $/kWh, nth: 2}
minimum: Both Demand Charges, and the Local Access Fee on them.
riders: [balancing-pool, transmission, local-access-fee]
notes:
  - The Utilities Manager sets each fixture's demand and energy, and reviews them from time to time.
other_figures:
  - {pages: 7, figures: [0.00131, 15.00], reason: other-sheet, note: The riders are printed on each rate.}
  - {pages: 1, figures: [90], reason: not-a-price, note: How fast a thermal demand meter responds.}
