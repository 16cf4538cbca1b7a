name: North Alternative Technology and Appliance Delivery Service
class: gas-residential
source:
  part: Alternative Technology and Appliance Delivery Service
  pages: 14
  document: atco-gas-north-rate-schedules-2026-08-01
approved_in: Decision 30301-D01-2025
summary: A lower daily charge and a higher price for each GJ, for sites in ATCO Gas North that use under 40 GJ a year.
eligibility:
  - The customer asks for it, and ATCO Gas agrees.
  - >-
    The site either does not heat with gas, or cuts its heating load by means such as solar thermal, geoexchange or a
    net-zero design.
restricted: By request, for sites with little or no gas heating
limits: {gj_year: {under: 40}}
sample: {gj: 2}
distribution:
  fixed: {name: Fixed Charge, price: 0.475 $/day}
  variable: {name: Variable Charge, price: 6.863 $/GJ}
riders: [north-d, north-l, north-t, north-a, north-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - A site may switch to or from this rate once a year.
