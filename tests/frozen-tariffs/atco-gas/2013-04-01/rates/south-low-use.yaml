name: South Low Use Delivery Service
class: gas-residential
source: {part: "Appendix 3, Part B, Low Use Delivery Service", lines: 8788-8806}
summary: Gas delivery to homes and small businesses in ATCO Gas South that use up to 1,200 GJ a year.
eligibility:
  - It is not for sites that use the system only in emergencies.
limits: {gj_year: {at_most: 1200}}
distribution:
  fixed: {name: Fixed Charge, price: 0.768 $/day, line: 8798}
  variable: {name: Variable Charge, price: 0.703 $/GJ, line: 8800}
riders: [south-d, south-e, south-t, south-a, south-b]
refs: [rates/south-mid-use]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    After two years in a row above 1,200 GJ and at or below 8,000 GJ, a site moves to Mid Use. ATCO Gas tells the
    retailer, and gives the customer no notice.
