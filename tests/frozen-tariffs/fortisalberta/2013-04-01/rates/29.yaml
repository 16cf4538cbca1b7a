code: Rate 29
name: REA Irrigation Service
class: irrigation
source: {part: "Appendix 5, Part A, Rate 29", lines: 15121-15137}
summary: For irrigation pumps of rural electrification association (REA) members, and of farmers who own their whole line.
eligibility:
  - The pump motors have their own meters and run only from April 1 to October 31.
restricted: REA members and farmers who own their line
seasons: {irrigation: 04-01 to 10-31}
transmission:
  variable: {name: Energy charge, price: 2.362 ¢/kWh, row: For all kWh delivered, line: 15128, column: 2}
distribution:
  service: {name: Basic Daily Charge, price: 0.0443 $/day, line: 15129, column: 3}
  association:
    name: Charges collected for the association or line owner
    missing: not-in-filing
    note: FortisAlberta collects them on behalf of the owner of the line.
totals:
  - {price: 2.362 ¢/kWh, of: [transmission-variable], row: For all kWh delivered, line: 15128, column: 4}
  - {price: 0.0443 $/day, of: [distribution-service], row: Basic Daily Charge, line: 15129, column: 4}
minimum: The basic daily charge.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, franchise-fee]
options: [i]
notes:
  - >-
    The sheet does not say that the daily charge stops outside the season, so bills here charge it on every day. An
    actual off-season bill may have been lower.
  - >-
    The sheet puts the association's charges outside its price table. If you give a figure for them, bills here count
    it as distribution, so a franchise fee is added to it.
