code: Rate 24
name: REA Farm Service
class: farm
source: {part: "Appendix 5, Part A, Rate 24", lines: 15073-15089}
summary: For members of a rural electrification association (REA), and farmers who own the whole line to their farm.
restricted: REA members and farmers who own their line
transmission:
  variable: {name: Energy charge, price: 2.362 ¢/kWh, row: For all kWh delivered, line: 15082, column: 2}
distribution:
  service: {name: Basic Daily Charge, price: 0.0443 $/day, line: 15083, column: 3}
  association:
    name: Charges collected for the association or line owner
    missing: not-in-filing
    note: FortisAlberta collects them on behalf of the owner of the line.
totals:
  - {price: 2.362 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15082, column: 4}
  - {price: 0.0443 $/day, of: [distribution-service], row: Basic Daily Charge, line: 15083, column: 4}
minimum: The basic daily charge.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, franchise-fee]
options: [i]
notes:
  - >-
    The sheet puts the association's charges outside its price table. If you give a figure for them, bills here count
    it as distribution, so a franchise fee is added to it.
