name: South Irrigation Delivery Service
class: gas-irrigation
source: {part: "Appendix 3, Part B, Irrigation Delivery Service", lines: 8860-8877}
summary: Gas delivery to irrigation pump engines in ATCO Gas South.
eligibility:
  - The gas fuels engines that pump irrigation water, from April 1 to October 31.
seasons:
  irrigation: 04-01 to 10-31
distribution:
  fixed: {name: Fixed Charge, price: 1.183 $/day, season: irrigation, line: 8871}
  variable: {name: Variable Charge, price: 1.234 $/GJ, line: 8873}
riders: [south-d, south-e, south-i, south-s, south-a, south-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - >-
    The service is for April 1 to October 31, and the sheet is silent on the other months. The estimate bills the
    fixed charge on days in the season, and treats all the gas as used in season.
  - >-
    The June credit under Rider S is based on rates of December 1, 2012, which the filing lacks. The estimate takes it
    from the charges on this sheet, so the real credit may differ.
