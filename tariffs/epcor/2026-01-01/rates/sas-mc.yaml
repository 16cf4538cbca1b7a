code: SAS-MC
name: "System Access Service: Commercial/Industrial 50 kVA to <150 kVA"
class: commercial
source: {part: Price Schedule SAS-MC, pages: 5, document: epcor-system-access-service-2026-01-01}
follows: [sas-r]
summary: The transmission charges of a site on DAS-MC.
change_note: >-
  The rates were regrouped after 2001, when this class paid on a share of the transmission peak with a five-year
  ratchet, and a pool price charge. The charges do not match line by line.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage, with a demand meter.
restricted: Transmission only, billed beside a distribution rate
limits: {kva: {at_least: 50, under: 150}}
needs: [kwh, kva or estimated_kva]
quantities:
  transmission_demand:
    name: Transmission billing demand
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 12-month peak: 0.9 * max(kva, kva_12m)
      Estimated demand: estimated_kva
      Contracted minimum demand: contract_kva
      Floor of 5 kVA: 5
transmission:
  capacity: {name: Capacity Charge, price: 0.11085 $/kVA/day, row: Transmission, nth: 1, times: transmission_demand}
  energy: {name: Energy Charge, price: 0.00668 $/kWh, row: Transmission, nth: 2}
  demand: {name: Demand Charge, price: 0.21567 $/kVA/day, row: Transmission, nth: 3, times: kva}
minimum: The Capacity Charge, the Energy Charge and the Demand Charge for each day.
riders: [g, j, k, local-access-fee]
refs: [rates/das-mc]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
