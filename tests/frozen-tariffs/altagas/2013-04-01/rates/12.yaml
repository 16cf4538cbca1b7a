code: Rate 12
name: Large General Service (Optional) for Retailer
class: gas-commercial
source: {part: "Appendix 1, Part A, Rate No. 12", lines: 496-518}
summary: >-
  Delivery to larger users that buy their gas from a retailer. It costs more a day than Rate 11, and less a gigajoule.
eligibility:
  - A retailer supplies the gas and has a contract with AltaGas to deliver it.
  - It cannot be used for standby, peaking or emergency service.
restricted: Gas bought from a retailer
distribution:
  fixed: {name: Fixed Charge, price: 11.203 $/day, row: Base, line: 507}
  variable: {name: Variable Energy Charge, price: 1.145 $/GJ, row: Base, line: 511}
minimum: The fixed charge, each day.
riders: [c, e, f, g, a, b]
refs: [rates/2, terms/general-conditions#s-4]
notes:
  - The retailer bills the gas itself, at its own price.
