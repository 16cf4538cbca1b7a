code: Rate 31
name: Street Lighting Service (Investment Option)
class: lighting
source: {part: "Appendix 5, Part A, Rate 31", lines: 15143-15159}
summary: For standard street lights in which FortisAlberta invests, with standard maintenance included.
transmission:
  usage: {name: Wattage charge, price: 0.0381 ¢/W/day, row: All connected Watts, line: 15152, column: 2}
distribution:
  wattage: {name: Wattage charge, price: 0.0282 ¢/W/day, row: All connected Watts, line: 15152, column: 3}
  fixture:
    name: Fixture Charge
    price: 0.5779 $/fixture/day
    times: fixtures * maintenance_multiplier
    line: 15153
    column: 3
totals:
  - price: 0.0663 ¢/W/day
    of: [transmission-usage, distribution-wattage]
    row: All connected Watts
    line: 15152
    column: 4
  - {price: 0.5779 $/fixture/day, of: [distribution-fixture], row: Fixture Charge, line: 15153, column: 4}
minimum: The fixture charge.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee]
notes:
  - The fixture charge is scaled by a maintenance multiplier, which is normally 1.0.
  - There is no wattage charge while a light is disconnected for a time, or if its power comes through a separate meter.
  - >-
    The quarterly transmission rider is priced per kWh from April, and the sheet does not say how to turn watts into
    kWh. Give the energy from your bill to include it.
