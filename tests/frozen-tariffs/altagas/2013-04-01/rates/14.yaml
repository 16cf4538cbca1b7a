code: Rate 14
name: Irrigation Pumping Service (Optional) for Retailer
class: gas-irrigation
source: {part: "Appendix 1, Part A, Rate No. 14", lines: 554-574}
summary: Delivery to irrigation pump engines that run on gas bought from a retailer.
eligibility:
  - A retailer supplies the gas and has a contract with AltaGas to deliver it.
  - The gas fuels engines that pump irrigation water, from April 1 to October 31.
  - It cannot be used for standby, peaking or emergency service.
restricted: Gas bought from a retailer
seasons:
  irrigation: 04-01 to 10-31
distribution:
  fixed: {name: Fixed Charge, price: 3.757 $/day, season: irrigation, row: Base, line: 565}
  variable: {name: Variable Energy Charge, price: 1.193 $/GJ, row: Base, line: 567}
minimum: The fixed charge, each day of the season.
riders: [c, e, f, g, a, b]
refs: [rates/4, terms/general-conditions#s-5, terms/service-rules#s-6.16, terms/service-rules#s-6.17]
notes:
  - The retailer bills the gas itself, at its own price.
  - >-
    The sheet gives prices for April 1 to October 31 only. The estimate bills daily charges on those days, and treats
    all the gas as used in season.
