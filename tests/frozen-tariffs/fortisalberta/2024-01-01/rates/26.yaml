code: Rate 26
name: Irrigation Service
class: irrigation
source: {part: "Appendix 2, Rate 26", lines: 388-444}
change_note: >-
  Since 2013 the distribution energy charge has gone and a daily charge has been added. Capacity is worked out
  differently, and has a kVA price as well as a kW price. The sheet now says that distribution is billed only in season.
summary: For sites that mainly irrigate, from April 1 to October 31.
seasons: {irrigation: 04-01 to 10-31}
needs: [kwh, kw or kva or horsepower]
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Contract minimum demand: contract_kw
      85% of the motors' nameplate ratings, at 0.746 kW to the horsepower: horsepower * 0.746 * 0.85
      85% of the minimum installation divided by 0.95: minimum_installation_kw / 0.95 * 0.85
      Rate minimum of 3 kW: 3
transmission:
  variable: {name: Variable Charge, price: 0.063369 $/kWh, line: 396}
distribution:
  facilities:
    name: System & Facilities Charge
    season: irrigation
    greater_of:
      - {price: 0.273322 $/kW/day, times: kw_capacity, row: System & Facilities Charge, line: 400, column: 3}
      - {price: 0.2459898 $/kVA/day, times: kva, row: System & Facilities Charge, line: 400, column: 4}
  service: {name: Service Charge, price: 0.064231 $/day, season: irrigation, line: 401}
minimum: In season, the System & Facilities Charge, on at least 3 kW, plus the Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c, i]
refs: [terms/customer#s-2.1]
notes:
  - Distribution is billed only in the season. Transmission is billed whenever energy is used.
