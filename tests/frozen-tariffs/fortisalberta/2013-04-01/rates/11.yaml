code: Rate 11
name: Residential Service
class: residential
source: {part: "Appendix 5, Part A, Rate 11", lines: 14990-15017}
summary: For homes that have their own meter and use power for household purposes.
eligibility:
  - A home may use up to 1,000 watts for a small business.
  - Motel units, and homes in trailer or mobile home parks, can qualify if each has its own meter.
  - >-
    Seniors' complexes on one meter qualify, as do existing apartment buildings on one meter that are already on a
    residential rate.
  - So do existing parks on one meter, if the owner sub-meters and charges no more than this rate.
  - In other multi-unit buildings each home needs a meter, and common areas go on Rate 41.
transmission:
  variable: {name: Energy charge, price: 2.2808 ¢/kWh, row: All kWh delivered, line: 14999, column: 2}
distribution:
  usage: {name: Energy charge, price: 1.8223 ¢/kWh, row: All kWh delivered, line: 14999, column: 3}
  service: {name: Daily charge for each home, price: 0.6469 $/day, times: units, row: For all Units, line: 15000, column: 3}
totals:
  - {price: 4.1031 ¢/kWh, of: [transmission-variable, distribution-usage], row: All kWh delivered, line: 14999, column: 4}
  - {price: 0.6469 $/day, of: [distribution-service], row: For all Units, line: 15000, column: 4}
minimum: The daily charge of $0.6469.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee]
options: [i]
notes:
  - Where homes share a meter, the daily charge is billed for every one, even if it is empty.
other_figures:
  - {lines: 15002, figures: [0.6469], reason: repeat, note: The minimum is the daily charge.}
