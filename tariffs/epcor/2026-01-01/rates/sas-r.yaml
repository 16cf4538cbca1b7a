code: SAS-R
name: "System Access Service: Residential Service"
class: residential
source: {part: Price Schedule SAS-R, pages: 3, document: epcor-system-access-service-2026-01-01}
summary: The transmission charges of a site on DAS-R.
change_note: >-
  The rates were regrouped after 2001, when this class paid on a share of the transmission peak with a five-year
  ratchet, and a pool price charge. The charges do not match line by line.
eligibility:
  - Service is single-phase, at secondary voltage, through one meter.
  - Business and industrial uses do not qualify.
restricted: Transmission only, billed beside a distribution rate
transmission:
  energy: {name: Energy Charge, price: 0.04050 $/kWh, row: Transmission}
minimum: The Energy Charge.
riders: [g, j, k, local-access-fee]
refs: [rates/das-r]
