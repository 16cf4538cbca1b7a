code: DAS-MC
name: Commercial/Industrial 50 kVA to <150 kVA
class: commercial
source: {part: "Appendix 4, Part A, Price Schedule DAS-MC and Table 1", lines: "11341-11385, 11964-11966"}
summary: For businesses whose demand normally peaks at 50 kVA or more, but under 150 kVA.
change_note: >-
  In 2001 energy had on-peak and off-peak prices and a minimum variable charge. In 2013 it has one price and no such
  minimum. Billing demand rested on the month before and a five-year ratchet. It now rests on the period's own peak
  and a 12-month ratchet of 85%.
eligibility:
  - Service is single-phase or three-phase, at secondary voltage, with a demand meter.
limits: {kva: {at_least: 50, under: 150}}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
      Estimated demand: estimated_kva
      Contract demand: contract_kva
      Floor of 5 kVA: 5
needs: [kwh, kva or estimated_kva]
distribution:
  service: {name: Customer Charge, price: 0.67515 $/day, row: DAS-MC1, line: 11355, column: 2}
  demand: {name: Demand Charge, price: 0.12438 $/kVA/day, times: billing_demand, row: DAS-MC2, line: 11355, column: 3}
  energy: {name: Energy Charge, price: 0.00363 $/kWh, row: DAS-MC3, line: 11355, column: 4}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
minimum: The Customer Charge and the Demand Charge for each day.
riders: [dg, dj, local-access-fee]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
slips:
  - >-
    The ratchet is printed as 85% of a difference, but only one side of the difference is given: the 12-month peak.
    Estimates here use 85% of that peak with nothing taken off, as DAS-TOU does.
  - The minimum names a Service Charge, which the sheet does not have. It is read here as the Customer Charge.
other_figures:
  - lines: 11964-11966
    figures: [0.67515, 0.12438, 0.00363]
    reason: repeat
    note: Table 1 prints the same prices again.
