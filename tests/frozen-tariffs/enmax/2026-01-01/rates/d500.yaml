code: D500
name: Streetlights
class: lighting
source: {part: "Appendix 3, rate code D500", lines: 787-816}
summary: For unmetered street, sign, roadway and lane lights that a photo cell switches on and off.
distribution:
  fixture: {name: Fixture Charge, price: 0.091290 $/fixture/day}
transmission:
  variable: {name: Variable Charge, price: 0.076287 $/kWh}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
