name: South Irrigation Delivery Service
class: gas-irrigation
source: {part: Irrigation Delivery Service, pages: 17, document: atco-gas-south-rate-schedules-2026-09-01}
approved_in: Decision 30301-D01-2025
summary: Gas delivery to irrigation pump engines in ATCO Gas South.
change_note: The daily charge now runs from May to September. In 2013 the season was April to October.
eligibility:
  - The customer is seasonal, and the gas fuels engines that pump irrigation water.
seasons: {irrigation: 05-01 to 09-30, off_season: 10-01 to 04-30}
distribution:
  fixed: {name: Fixed Charge, price: 1.576 $/day, season: irrigation, row: May 1 – September 30}
  fixed-off-season:
    name: Fixed Charge, off season
    price: 0.000 $/day
    season: off_season
    row: October 1 – April 30
  variable: {name: Variable Charge, price: 1.213 $/GJ}
riders: [south-d, south-l, south-a, south-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
