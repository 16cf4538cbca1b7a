code: DAS-SC
name: Commercial/Industrial <50 kVA
class: small-commercial
source: {part: Price Schedule DAS-SC, pages: 4}
summary: For businesses whose demand normally stays under 50 kVA, and any site that fits no other rate.
change_note: Transmission was not in the 2013 filing. It is now held, on the matching SAS rate.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage.
  - Energy is metered or estimated.
billed_with: sas-sc
limits: {kva: {under: 50}}
distribution:
  service: {name: Customer Charge, price: 0.64111 $/day, row: Distribution, nth: 1}
  energy: {name: Energy Charge, price: 0.03351 $/kWh, row: Distribution, nth: 2}
minimum: The Customer Charge for each day.
riders: [dg, dj, local-access-fee]
refs: [rates/sas-sc]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
