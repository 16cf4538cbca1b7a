code: DAS-MC
name: Commercial/Industrial 50 kVA to <150 kVA
class: commercial
source: {part: Price Schedule DAS-MC, pages: 5}
summary: For businesses whose demand normally peaks at 50 kVA or more, but under 150 kVA.
change_note: Transmission was not in the 2013 filing. It is now held, on the matching SAS rate.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage, with a demand meter.
billed_with: sas-mc
limits: {kva: {at_least: 50, under: 150}}
needs: [kwh, kva or estimated_kva]
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
      Estimated demand: estimated_kva
      Contract demand: contract_kva
      Floor of 5 kVA: 5
distribution:
  service: {name: Customer Charge, price: 1.94742 $/day, row: Distribution, nth: 1}
  demand: {name: Demand Charge, price: 0.27106 $/kVA/day, times: billing_demand, row: Distribution, nth: 2}
  energy: {name: Energy Charge, price: 0.00000 $/kWh, row: Distribution, nth: 3}
minimum: The Customer Charge and the Demand Charge for each day.
riders: [dg, dj, local-access-fee]
refs: [rates/sas-mc]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
