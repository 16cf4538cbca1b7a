code: DAS-SC
name: Commercial/Industrial <50 kVA
class: small-commercial
source: {part: "Appendix 4, Part A, Price Schedule DAS-SC and Table 1", lines: "11308-11335, 11962-11963"}
summary: For businesses whose demand normally stays under 50 kVA, and any site that fits no other rate.
change_note: >-
  In 2001 energy had on-peak and off-peak prices and a minimum variable charge. In 2013 it has one price and no such
  minimum.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage.
  - Energy is metered or estimated.
limits: {kva: {under: 50}}
distribution:
  service: {name: Customer Charge, price: 0.26947 $/day, row: DAS-SC1, line: 11321, column: 2}
  energy: {name: Energy Charge, price: 0.01901 $/kWh, row: DAS-SC2, line: 11321, column: 3}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
minimum: The Customer Charge for each day.
riders: [dg, dj, local-access-fee]
options: [unmetered]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
other_figures:
  - lines: 11962-11963
    figures: [0.26947, 0.01901]
    reason: repeat
    note: Table 1 prints the same prices again.
