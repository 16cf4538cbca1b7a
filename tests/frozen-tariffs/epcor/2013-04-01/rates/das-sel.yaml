code: DAS-SEL
name: Security Lighting Service
class: lighting
source: {part: "Appendix 4, Part A, Price Schedule DAS-SEL and Table 1", lines: "11713-11738, 12007-12008"}
summary: For unmetered security lights that were already in service. It takes no new ones.
change_note: >-
  In 2001 these lights paid for on-peak and off-peak energy, with a minimum. In 2013 they pay for demand instead.
closed: true
distribution:
  service: {name: Customer Charge, price: 0.09418 $/day, row: DAS-SEL1, line: 11727, column: 2}
  demand: {name: Demand Charge, price: 2.51387 $/kW/day, times: kw, row: DAS-SEL2, line: 11727, column: 3}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [dg, dj, local-access-fee]
notes:
  - The sheet does not say how demand is found. For an estimate, give the lights' total load in kW.
other_figures:
  - lines: 12007-12008
    figures: [0.09418, 2.51387]
    reason: repeat
    note: Table 1 prints the same prices again.
