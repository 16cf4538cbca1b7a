code: Rate 1
name: Small General Service
class: gas-residential
source: {part: "Appendix 1, Part A, Rate No. 1", lines: 275-298}
summary: For homes and other small users that buy their gas from AltaGas, the default supplier.
eligibility:
  - The site buys all its gas from AltaGas.
  - It is not for sites that use the system only for standby, peaking or emergencies.
  - Irrigation pumps must use Rate 4.
distribution:
  fixed: {name: Fixed Charge, price: 1.035 $/day, row: Base, line: 286}
  default-supply: {name: Default Supply Provider Administration Fee, price: 0.075 $/day, line: 287}
  variable: {name: Variable Energy Charge, price: 1.833 $/GJ, row: Base, line: 291}
minimum: The fixed charge, each day.
riders: [d, e, f, g, a, b]
refs: [rates/11, terms/general-conditions#s-4]
notes:
  - The sheet sets no size limit. Customers who buy from a retailer use Rate 11.
