code: Rate 11
name: Small General Service for Retailer
class: gas-residential
source: {part: "Appendix 1, Part A, Rate No. 11", lines: 472-494}
summary: Delivery to homes and other small users that buy their gas from a retailer.
eligibility:
  - A retailer supplies the gas and has a contract with AltaGas to deliver it.
  - It cannot be used for standby, peaking or emergency service.
  - Irrigation pumps must use Rate 14.
restricted: Gas bought from a retailer
distribution:
  fixed: {name: Fixed Charge, price: 1.035 $/day, row: Base, line: 483}
  variable: {name: Variable Energy Charge, price: 1.833 $/GJ, row: Base, line: 487}
minimum: The fixed charge, each day.
riders: [c, e, f, g, a, b]
refs: [rates/1, terms/general-conditions#s-4]
notes:
  - The retailer bills the gas itself, at its own price.
