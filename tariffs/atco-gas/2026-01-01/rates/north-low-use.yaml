name: North Low Use Delivery Service
class: gas-residential
source: {part: Low Use Delivery Service, pages: 10, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30301-D01-2025
summary: Gas delivery to homes and small businesses in ATCO Gas North that use up to 1,200 GJ a year.
limits: {gj_year: {at_most: 1200}}
distribution:
  fixed: {name: Fixed Charge, price: 0.997 $/day}
  variable: {name: Variable Charge, price: 1.049 $/GJ}
riders: [north-d, north-l, north-t, north-a, north-b]
refs: [rates/north-mid-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row above 1,200 GJ and at or below 8,000 GJ, a site moves to Mid Use. ATCO Gas tells the
    retailer, and gives the customer no notice.
  - The book dates from August 1 and has no weather rider. It does not show whether one ran earlier, as in the South.
