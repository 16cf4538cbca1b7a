code: DAS-R
name: Residential Service
class: residential
source: {part: "Appendix 4, Part A, Price Schedule DAS-R and Table 1", lines: "11272-11302, 11960-11961"}
summary: For a single household in the Edmonton area with its own meter.
change_note: >-
  In 2001 energy had on-peak and off-peak prices and a minimum variable charge. In 2013 it has one price and no such
  minimum.
eligibility:
  - Service is single-phase, at secondary voltage, through one meter.
  - Business and industrial uses do not qualify.
distribution:
  service: {name: Customer Charge, price: 0.48511 $/day, row: DAS-R1, line: 11289, column: 2}
  energy: {name: Energy Charge, price: 0.00707 $/kWh, row: DAS-R2, line: 11289, column: 3}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
minimum: The Customer Charge for each day.
riders: [dg, dj, local-access-fee]
other_figures:
  - lines: 11960-11961
    figures: [0.48511, 0.00707]
    reason: repeat
    note: Table 1 prints the same prices again.
