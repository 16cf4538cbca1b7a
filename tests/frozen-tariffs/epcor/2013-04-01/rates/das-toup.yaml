code: DAS-TOUP
name: Primary Commercial/Industrial 150 kVA to <5,000 kVA, Distribution-Connected
class: industrial
source: {part: "Appendix 4, Part A, Price Schedule DAS-TOUP and Table 1", lines: "11447-11498, 11972-11975"}
summary: For large sites that take power at primary voltage and normally peak at 150 kVA or more, but under 5,000 kVA.
change_note: >-
  The minimum variable charge and the power factor charge of 2001 are gone. Billing demand rested on the month before
  and a five-year ratchet. It now rests on the period's own peak and a 12-month ratchet of 85%.
eligibility:
  - Power is delivered at primary voltage, normally over 1,000 volts.
  - The site has an interval meter.
limits: {kva: {at_least: 150, under: 5000}}
restricted: Takes power at primary voltage
on_peak: {from: "08:00", to: "21:00"}
quantities:
  billing_demand:
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      Contracted minimum demand: contract_kw
      Floor of 50 kW: 50
needs: [kwh_on_peak, kw or estimated_kw]
distribution:
  service: {name: Customer Charge, price: 60.54807 $/day, row: DAS-TOUP1, line: 11464, column: 2}
  demand:
    name: Demand Charge
    price: 0.05802 $/kW/day
    times: billing_demand
    row: DAS-TOUP2
    line: 11464
    column: 3
  on-peak:
    name: On-Peak Energy Charge
    price: 0.00858 $/kWh
    times: kwh_on_peak
    row: DAS-TOUP3
    line: 11464
    column: 4
  off-peak:
    name: Off-Peak Energy Charge
    price: 0.00000 $/kWh
    times: kwh_off_peak
    row: DAS-TOUP4
    line: 11464
    column: 5
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [e, dg, dj, local-access-fee]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
slips:
  - Table 1 gives the size of this class in kW. The sheet gives it in kVA.
  - The sheet lists the Special Facilities Charge as Rider DE. The rider itself is headed Rider E.
other_figures:
  - lines: 11972-11975
    figures: [60.54807, 0.05802, 0.00858, 0.00000]
    reason: repeat
    note: Table 1 prints the same prices again.
