name: North Mid Use Delivery Service
class: gas-commercial
source: {part: Mid Use Delivery Service, pages: 11, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30301-D01-2025
summary: Gas delivery to sites in ATCO Gas North that use over 1,200 GJ a year, up to 8,000 GJ.
limits: {gj_year: {over: 1200, at_most: 8000}}
distribution:
  fixed: {name: Fixed Charge, price: 1.909 $/day}
  variable: {name: Variable Charge, price: 1.045 $/GJ}
riders: [north-d, north-l, north-t, north-a, north-b]
refs: [rates/north-low-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row below 1,201 GJ, a site moves to Low Use. ATCO Gas tells the retailer, and gives the
    customer no notice.
  - The book dates from August 1 and has no weather rider. It does not show whether one ran earlier, as in the South.
