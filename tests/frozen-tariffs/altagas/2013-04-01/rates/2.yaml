code: Rate 2
name: Large General Service (Optional)
class: gas-commercial
source: {part: "Appendix 1, Part A, Rate No. 2", lines: 300-323}
summary: For larger users that buy their gas from AltaGas. It costs more a day than Rate 1, and less a gigajoule.
eligibility:
  - The site buys all its gas from AltaGas.
  - It is not for sites that use the system only for standby, peaking or emergencies.
distribution:
  fixed: {name: Fixed Charge, price: 11.203 $/day, row: Base, line: 311}
  default-supply: {name: Default Supply Provider Administration Fee, price: 0.071 $/day, line: 312}
  variable: {name: Variable Energy Charge, price: 1.145 $/GJ, row: Base, line: 316}
minimum: The fixed charge, each day.
riders: [d, e, f, g, a, b]
refs: [rates/12, terms/general-conditions#s-4]
notes:
  - The customer chooses this rate, and the sheet sets no size limit. Customers who buy from a retailer use Rate 12.
