code: Rate 62
name: Electric Vehicle Fast Charging Service
class: special
source: {part: "Appendix 2, Rate 62", lines: 849-882}
summary: For vehicle fast chargers of up to 500 kW. It bills energy and has no demand charge.
eligibility:
  - FortisAlberta alone decides which sites qualify.
  - The size limit is on the peak capacity that the site is expected to need.
restricted: Vehicle fast chargers only
limits: {kw: {at_most: 500}}
sample: {kwh: 5000}
transmission:
  variable: {name: Variable Charge, price: 0.427670 $/kWh, line: 857}
distribution:
  energy: {name: System & Local Facilities Charge, price: 0.184393 $/kWh, line: 861}
  service: {name: Service Charge, price: 1.319867 $/day, line: 862}
minimum: The Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c, i]
refs: [options/a]
slips:
  - >-
    The sheet lists Option A, but that option is only for sites of 1,000 kW or more on Rate 61 or Rate 63. The
    estimator does not offer it here.
notes:
  - The sheet does not list Rider E. That rider names no rates, so it is offered here too.
