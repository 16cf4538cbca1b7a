code: D100
name: Residential
class: residential
source: {part: "Appendix 3, rate code D100", lines: 545-586}
summary: For single-family homes with a permanent meter of their own, on single-phase or three-phase service.
eligibility:
  - One extra suite may share the home's meter. With more, a commercial rate applies unless each has a meter.
  - New buildings in areas zoned R2 or denser need a meter for each suite, or go on a commercial rate.
  - A garage with its own meter goes on a commercial rate.
distribution:
  service: {name: Service and Facilities Charge, price: 0.769463 $/day}
  usage: {name: System Usage Charge, price: 0.015477 $/kWh}
transmission:
  variable: {name: Variable Charge, price: 0.038996 $/kWh}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
notes:
  - A micro-generator, such as a site with solar panels, pays only on the energy that flows in.
