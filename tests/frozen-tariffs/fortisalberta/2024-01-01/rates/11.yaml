code: Rate 11
name: Residential Service
class: residential
source: {part: "Appendix 2, Rate 11", lines: 205-241}
summary: For houses, apartments and other separate homes.
eligibility:
  - >-
    Every new home needs its own meter. Existing buildings on one meter also qualify, and pay the daily charge for
    each home.
  - >-
    A garage with its own meter goes on a general service rate. So may the halls, lobbies and laundry rooms of a
    multi-unit building.
transmission:
  variable: {name: Variable Charge, price: 0.048476 $/kWh, line: 213}
distribution:
  usage: {name: System Usage Charge, price: 0.031933 $/kWh, line: 217}
  service:
    name: Facilities and Service Charge
    price: 0.986752 $/day
    times: units
    row: Facilities and Service Charge
    line: 218
minimum: The Facilities and Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee]
