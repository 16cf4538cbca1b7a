code: Rate 38
name: Yard Lighting Service
class: lighting
source: {part: "Appendix 5, Part A, Rate 38", lines: 15190-15208}
summary: For yard lights, with all maintenance included.
eligibility:
  - New yard lights must be sodium lamps.
restricted: Yard lights only
transmission:
  usage: {name: Wattage charge, price: 0.0381 ¢/W/day, row: All connected Watts, line: 15199, column: 2}
distribution:
  wattage: {name: Wattage charge, price: 0.0282 ¢/W/day, row: All connected Watts, line: 15199, column: 3}
  fixture: {name: Fixture Charge, price: 0.3616 $/fixture/day, line: 15200, column: 3}
totals:
  - price: 0.0663 ¢/W/day
    of: [transmission-usage, distribution-wattage]
    row: All connected Watts
    line: 15199
    column: 4
  - {price: 0.3616 $/fixture/day, of: [distribution-fixture], row: Fixture Charge, line: 15200, column: 4}
minimum: The fixture charge.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, franchise-fee]
notes:
  - There is no wattage charge while a light is disconnected for a time, or if its power comes through a separate meter.
  - >-
    The quarterly transmission rider is priced per kWh from April, and the sheet does not say how to turn watts into
    kWh. Give the energy from your bill to include it.
