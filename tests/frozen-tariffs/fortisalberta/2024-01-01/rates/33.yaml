code: Rate 33
name: Street Lighting Service – No Investment Option
class: lighting
closed: true
source: {part: "Appendix 2, Rate 33", lines: 496-541}
change_note: In 2013 distribution had a wattage charge as well as the fixture charge. It now has only the fixture charge.
summary: For street lights on equipment that the customer owns, under an existing agreement.
transmission:
  usage: {name: System Usage Charge, price: 0.000491 $/W/day, line: 504}
distribution:
  fixture: {name: Fixture Charge, price: 0.334550 $/fixture/day, times: fixtures * lighting_multiplier, line: 508}
minimum: The Fixture Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee]
options: [c]
refs: [fees/service-charges]
notes:
  - Routine upkeep of lamps and light sensors is included. The customer pays for other repairs past the transformer.
  - There is no wattage charge while a light is disconnected for a time, or if its power comes through a separate meter.
  - The fixture charge is scaled by a lighting multiplier. Any but 1.0 needs the approval of the Commission.
  - >-
    Non-standard poles and fixtures need a separate agreement. If the load changes or is not all lighting,
    FortisAlberta may meter it at the customer's cost.
  - Municipalities may add festive lights from December to February.
