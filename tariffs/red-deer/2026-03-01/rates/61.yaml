code: Rate 61
name: Residential
class: residential
source: {part: Rate 61, pages: 2}
summary: For homes with one meter and no more than two dwellings.
transmission:
  basic: {name: Basic Charge, price: 0.6949 $/day, nth: 1}
  variable: {name: Variable Charge, price: 0.0184 $/kWh, nth: 1}
distribution:
  basic: {name: Basic Charge, price: 0.5228 $/day, nth: 2}
  variable: {name: Variable Charge, price: 0.0182 $/kWh, nth: 2}
minimum: Both Basic Charges, and the Local Access Fee on them.
riders: [balancing-pool, transmission, local-access-fee]
other_figures:
  - {pages: 2, figures: [0.00131, 15.00], reason: other-sheet, note: The riders are printed on each rate.}
