code: Rate 31
name: Street Lighting Service – Investment Option
class: lighting
source: {part: "Appendix 2, Rate 31", lines: 448-492}
change_note: In 2013 distribution had a wattage charge as well as the fixture charge. It now has only the fixture charge.
summary: For street lights that FortisAlberta has invested in, owns and maintains.
transmission:
  usage: {name: System Usage Charge, price: 0.000491 $/W/day, line: 456}
distribution:
  fixture: {name: Fixture Charge, price: 0.934826 $/fixture/day, times: fixtures * lighting_multiplier, line: 460}
minimum: The Fixture Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee]
options: [c]
refs: [fees/service-charges]
notes:
  - >-
    Maintenance covers lamps, light sensors, fixtures, pole painting, cable faults, inspections, and damage from
    vandals or vehicles.
  - There is no wattage charge while a light is disconnected for a time, or if its power comes through a separate meter.
  - The fixture charge is scaled by a lighting multiplier. Any but 1.0 needs the approval of the Commission.
  - >-
    Non-standard poles and fixtures need a separate agreement. If the load changes or is not all lighting,
    FortisAlberta may meter it at the customer's cost.
  - Municipalities may add festive lights from December to February.
