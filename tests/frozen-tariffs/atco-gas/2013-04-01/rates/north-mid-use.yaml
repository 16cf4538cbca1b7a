name: North Mid Use Delivery Service
class: gas-commercial
source: {part: "Appendix 3, Part A, Mid Use Delivery Service", lines: 8479-8497}
summary: Gas delivery to sites in ATCO Gas North that use over 1,200 GJ a year, up to 8,000 GJ.
eligibility:
  - It is not for sites that use the system only in emergencies.
limits: {gj_year: {over: 1200, at_most: 8000}}
distribution:
  fixed: {name: Fixed Charge, price: 0.889 $/day, line: 8489}
  variable: {name: Variable Charge, price: 0.833 $/GJ, line: 8490}
riders: [north-d, north-e, north-l, north-t, north-w, north-a, north-b]
refs: [rates/north-low-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row below 1,201 GJ, a site moves to Low Use. ATCO Gas tells the retailer, and gives the
    customer no notice.
