name: South Low Use Delivery Service
class: gas-residential
source: {part: Low Use Delivery Service, pages: 12, document: atco-gas-south-rate-schedules-2026-09-01}
approved_in: Decision 30301-D01-2025
summary: Gas delivery to homes and small businesses in ATCO Gas South that use up to 1,200 GJ a year.
limits: {gj_year: {at_most: 1200}}
distribution:
  fixed: {name: Fixed Charge, price: 0.876 $/day}
  variable: {name: Variable Charge, price: 1.000 $/GJ}
riders: [south-d, south-e, south-l, south-t, south-w, south-a, south-b]
refs: [rates/south-mid-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row above 1,200 GJ and at or below 8,000 GJ, a site moves to Mid Use. ATCO Gas tells the
    retailer, and gives the customer no notice.
