code: Rate 38
name: Yard Lighting Service
class: lighting
source: {part: "Appendix 2, Rate 38", lines: 545-578}
change_note: In 2013 distribution had a wattage charge as well as the fixture charge. It now has only the fixture charge.
summary: For yard lights that FortisAlberta has invested in, owns and maintains.
restricted: Yard lights only
transmission:
  usage: {name: System Usage Charge, price: 0.000491 $/W/day, line: 553}
distribution:
  fixture: {name: Fixture Charge, price: 0.586802 $/fixture/day, line: 557}
minimum: The Fixture Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, franchise-fee]
options: [c]
notes:
  - >-
    Maintenance covers lamps, light sensors, fixtures, pole painting, cable faults, inspections, and damage from
    vandals or vehicles.
