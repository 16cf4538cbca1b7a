code: DAS-LL
name: Lane Lighting Service
class: lighting
source: {part: "Appendix 4, Part A, Price Schedule DAS-LL and Table 1", lines: "11744-11768, 12005-12006"}
summary: For the City of Edmonton's lane lights.
change_note: >-
  In 2001 these lights paid for on-peak and off-peak energy, with a minimum. In 2013 they pay for demand instead.
restricted: Owned by the City of Edmonton
distribution:
  service: {name: Customer Charge, price: 0.09418 $/day, row: DAS-LL1, line: 11757, column: 2}
  demand: {name: Demand Charge, price: 0.16857 $/kW/day, times: kw, row: DAS-LL2, line: 11757, column: 3}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [dg, dj, local-access-fee]
notes:
  - The sheet does not say how demand is found. For an estimate, give the lights' total load in kW.
other_figures:
  - lines: 12005-12006
    figures: [0.09418, 0.16857]
    reason: repeat
    note: Table 1 prints the same prices again.
