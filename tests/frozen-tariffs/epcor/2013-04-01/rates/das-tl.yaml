code: DAS-TL
name: Traffic Control
class: lighting
source: {part: "Appendix 4, Part A, Price Schedule DAS-TL and Table 1", lines: "11683-11707, 11997, 12004"}
summary: For the City of Edmonton's traffic lights and other traffic controls.
change_note: >-
  In 2001 these lights paid for on-peak and off-peak energy, with a minimum. In 2013 they pay for demand instead.
restricted: Owned by the City of Edmonton
distribution:
  service: {name: Customer Charge, price: 0.09418 $/day, row: DAS-TL1, line: 11696, column: 2}
  demand: {name: Demand Charge, price: 0.34023 $/kW/day, times: kw, row: DAS-TL2, line: 11696, column: 3}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [dg, dj, local-access-fee]
notes:
  - The sheet does not say how demand is found. For an estimate, give the lights' total load in kW.
other_figures:
  - lines: 11997, 12004
    figures: [0.09418, 0.34023]
    reason: repeat
    note: Table 1 prints the same prices again.
