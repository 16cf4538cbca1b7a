code: Rate 83
name: Distribution Generation
class: generation
source: {part: Rate 83, pages: 8}
summary: For generators connected at distribution voltage, on the energy that they supply.
eligibility:
  - The generator meets the system operator's definition of a distributed generator.
  - It has a two-way meter that records every 15 minutes.
transmission:
  supply:
    name: AESO Transmission Charge/Credit
    missing: flow-through
    note: The system operator's supply transmission service (STS) rate applies, if at all.
distribution:
  service: {name: Service Fee, price: 15.00 $/day}
  variable:
    name: Variable Charge
    price: 0.0080 $/kWh
    note: It is on the energy that the generator supplies. Enter that as the kWh.
    note_on_bills: true
riders: [local-access-fee]
notes:
  - Energy that the site uses is billed on its own rate. The customer pays all the costs of connecting.
  - >-
    The City's web table says that the Balancing Pool and transmission riders apply to all classes. This sheet lists
    neither, so bills here leave them to the rate for the site's own use.
other_figures:
  - {pages: 8, figures: [15.00], reason: other-sheet, note: The Local Access Fee.}
