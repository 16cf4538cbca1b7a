code: Rate 33
name: Street Lighting Service (No Investment Option)
class: lighting
source: {part: "Appendix 5, Part A, Rate 33", lines: 15165-15184}
summary: >-
  For standard street and highway lights without FortisAlberta investment. Only the lamps and their housings are
  maintained.
eligibility:
  - Only new installations can take this rate.
transmission:
  usage: {name: Wattage charge, price: 0.0381 ¢/W/day, row: All connected Watts, line: 15175, column: 2}
distribution:
  wattage: {name: Wattage charge, price: 0.0282 ¢/W/day, row: All connected Watts, line: 15175, column: 3}
  fixture:
    name: Fixture Charge
    price: 0.1608 $/fixture/day
    times: fixtures * maintenance_multiplier
    line: 15176
    column: 3
totals:
  - price: 0.0663 ¢/W/day
    of: [transmission-usage, distribution-wattage]
    row: All connected Watts
    line: 15175
    column: 4
  - {price: 0.1608 $/fixture/day, of: [distribution-fixture], row: Fixture Charge, line: 15176, column: 4}
minimum: The fixture charge.
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, a-1, franchise-fee]
notes:
  - Other repairs past the transformer, such as after a crash, vandalism or wear, are billed separately.
  - The fixture charge is scaled by a maintenance multiplier, which is normally 1.0.
  - There is no wattage charge while a light is disconnected for a time, or if its power comes through a separate meter.
  - >-
    The quarterly transmission rider is priced per kWh from April, and the sheet does not say how to turn watts into
    kWh. Give the energy from your bill to include it.
