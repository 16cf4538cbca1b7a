code: Rider D
name: Gas Cost Recovery Rate Rider
source: {part: "Appendix 1, Part A, Rate Rider D, and Rate No. 6", lines: "401-404, 768-784"}
summary: The price of the gas itself, for customers who buy it from AltaGas. It changes each month.
is_energy: true
exemptions:
  - Customers who buy their gas from a retailer.
  - Customers whose contract says otherwise.
prices:
  sales:
    name: Gas cost recovery rate
    rates: [1, 2, 3, 4]
    missing: set-monthly
    unit: $/GJ
    note: The sheet gives no price for any month.
  standby:
    name: Standby, peaking and emergency gas
    rates: [6]
    missing: set-monthly
    unit: $/GJ
    times: 1.3 * gj
    note: >-
      Rate 6 charges 1.3 times the month's price or the actual cost of the gas, whichever is more. Give that price
      before it is multiplied.
notes:
  - What it collects is later squared with what the gas really cost, as the Commission approves.
