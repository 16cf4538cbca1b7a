code: Rate 63
name: General Service
class: small-commercial
source: {part: Rate 63, pages: 3}
summary: For businesses under 50 kVA, and homes that do not qualify for Rate 61.
eligibility:
  - It also covers apartment buildings' common areas, and small unmetered City and telecommunication loads.
  - A site that passes 50 kVA moves to Rate 64 at once, and stays there.
limits: {kva: {under: 50}}
transmission:
  basic: {name: Basic Charge, price: 1.0151 $/day, nth: 1}
  variable: {name: Variable Charge, price: 0.0361 $/kWh, nth: 1}
distribution:
  basic: {name: Basic Charge, price: 1.6269 $/day, nth: 2}
  variable: {name: Variable Charge, price: 0.0155 $/kWh, nth: 2}
minimum: Both Basic Charges, and the Local Access Fee on them.
riders: [balancing-pool, transmission, local-access-fee]
other_figures:
  - {pages: 3, figures: [0.00131, 15.00], reason: other-sheet, note: The riders are printed on each rate.}
