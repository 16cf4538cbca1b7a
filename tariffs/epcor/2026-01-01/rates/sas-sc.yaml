code: SAS-SC
name: "System Access Service: Commercial/Industrial <50 kVA"
class: small-commercial
source: {part: Price Schedule SAS-SC, pages: 4, document: epcor-system-access-service-2026-01-01}
follows: [sas-r]
summary: The transmission charges of a site on DAS-SC.
change_note: >-
  The rates were regrouped after 2001, when this class paid on a share of the transmission peak with a five-year
  ratchet, and a pool price charge. The charges do not match line by line.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage.
  - Energy is metered or estimated.
restricted: Transmission only, billed beside a distribution rate
limits: {kva: {under: 50}}
transmission:
  energy: {name: Energy Charge, price: 0.04300 $/kWh, row: Transmission}
minimum: The Energy Charge.
riders: [g, j, k, local-access-fee]
refs: [rates/das-sc]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
