name: South Alternative Technology and Appliance Delivery Service
class: gas-residential
source:
  part: Alternative Technology and Appliance Delivery Service
  pages: 16
  document: atco-gas-south-rate-schedules-2026-09-01
approved_in: Decision 30301-D01-2025
summary: A lower daily charge and a higher price for each GJ, for sites in ATCO Gas South that use under 40 GJ a year.
eligibility:
  - The customer asks for it, and ATCO Gas agrees.
  - >-
    The site either does not heat with gas, or cuts its heating load by means such as solar thermal, geoexchange or a
    net-zero design.
restricted: By request, for sites with little or no gas heating
limits: {gj_year: {under: 40}}
sample: {gj: 2}
distribution:
  fixed: {name: Fixed Charge, price: 0.418 $/day}
  variable: {name: Variable Charge, price: 6.422 $/GJ}
riders: [south-d, south-e, south-l, south-t, south-a, south-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - A site may switch to or from this rate once a year.
