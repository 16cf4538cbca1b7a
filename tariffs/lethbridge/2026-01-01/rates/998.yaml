code: Rate 998
name: Public Lighting Distribution
class: lighting
source: {part: Rate Code 998, pages: 17}
summary: For unmetered public lighting, and security lights that the City provides.
transmission:
  usage: {name: System Usage Charge, price: 0.0687 $/kWh}
distribution:
  usage: {name: System Usage Charge, price: 0.3082 $/kWh}
  minimum: {name: Minimum Billing Charge, price: 1.00 $/day, tops_up: [distribution, transmission]}
minimum: The Minimum Billing Charge, if the other charges come to less.
riders: [a, b, c]
notes:
  - The utility estimates the energy used.
  - The minimum is stated by the day. Bills here test it once for the whole period.
slips:
  - The sheet is stamped January 1, 2025. Its prices match the 2026 rate table, so it has the date of the 2026 tariff.
