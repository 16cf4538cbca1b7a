name: South Mid Use Delivery Service
class: gas-commercial
source: {part: Mid Use Delivery Service, pages: 13, document: atco-gas-south-rate-schedules-2026-09-01}
approved_in: Decision 30301-D01-2025
summary: Gas delivery to sites in ATCO Gas South that use over 1,200 GJ a year, up to 8,000 GJ.
limits: {gj_year: {over: 1200, at_most: 8000}}
distribution:
  fixed: {name: Fixed Charge, price: 1.957 $/day}
  variable: {name: Variable Charge, price: 0.816 $/GJ}
riders: [south-d, south-e, south-l, south-t, south-w, south-a, south-b]
refs: [rates/south-low-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row below 1,201 GJ, a site moves to Low Use. ATCO Gas tells the retailer, and gives the
    customer no notice.
