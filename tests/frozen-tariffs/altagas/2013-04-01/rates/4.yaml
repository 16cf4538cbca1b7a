code: Rate 4
name: Irrigation Pumping Service (Optional)
class: gas-irrigation
source: {part: "Appendix 1, Part A, Rate No. 4", lines: 361-382}
summary: For irrigation pump engines that run on gas bought from AltaGas.
eligibility:
  - The gas fuels engines that pump irrigation water, from April 1 to October 31.
seasons:
  irrigation: 04-01 to 10-31
distribution:
  fixed: {name: Fixed Charge, price: 3.757 $/day, season: irrigation, row: Base, line: 372}
  default-supply:
    name: Default Supply Provider Administration Fee
    price: 0.082 $/day
    season: irrigation
    line: 373
  variable: {name: Variable Energy Charge, price: 1.193 $/GJ, row: Base, line: 375}
minimum: The fixed charge, each day of the season.
riders: [d, e, f, g, a, b]
refs: [rates/14, terms/general-conditions#s-5, terms/service-rules#s-6.16, terms/service-rules#s-6.17]
notes:
  - >-
    The sheet gives prices for April 1 to October 31 only. The estimate bills daily charges on those days, and treats
    all the gas as used in season.
  - The title calls this rate optional, but the General Conditions allow irrigation pumps no other class.
