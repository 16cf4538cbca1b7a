code: Rate 62
name: Electric Vehicle Fast Charging Service
class: special
source: {part: Rate 62, pages: 23}
approved_in: Decision 30274-D01-2025
summary: For vehicle fast chargers of up to 500 kW. It bills energy and has no demand charge.
eligibility:
  - FortisAlberta alone decides which sites qualify.
  - The size limit is on the peak capacity that the site is expected to need.
restricted: Vehicle fast chargers only
limits: {kw: {at_most: 500}}
sample: {kwh: 5000}
transmission:
  variable: {name: Variable Charge, price: 0.387514 $/kWh}
distribution:
  energy: {name: System & Local Facilities Charge, price: 0.193777 $/kWh}
  service: {name: Service Charge, price: 1.385825 $/day}
minimum: The Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c, i]
notes:
  - The sheet does not list Rider E. It is offered here, as it was in 2024.
