code: Rate 11
name: Residential Service
class: residential
source: {part: Rate 11, pages: 3}
approved_in: Decision 30274-D01-2025
summary: For houses, apartments and other separate homes.
eligibility:
  - >-
    Every new home needs its own meter. Existing buildings on one meter also qualify, and pay the daily charge for
    each home.
  - >-
    A garage with its own meter goes on a general service rate. So may the halls, lobbies and laundry rooms of a
    multi-unit building.
transmission:
  variable: {name: Variable Charge, price: 0.042560 $/kWh}
distribution:
  usage: {name: System Usage Charge, price: 0.033477 $/kWh}
  service:
    name: Facilities and Service Charge
    price: 1.034442 $/day
    times: units
    row: Facilities and Service Charge
minimum: The Facilities and Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee]
