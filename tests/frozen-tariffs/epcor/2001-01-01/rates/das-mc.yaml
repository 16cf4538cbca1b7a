code: DAS-MC
name: Commercial/Industrial Service 50 kVA to <150 kVA
class: commercial
source:
  part: DT Schedule 1, Commercial/Industrial Service 50 kVA to <150 kVA, and Table 1
  lines: 159-178, 436, 444, 456-482, 514-518
summary: >-
  For businesses whose demand normally peaks at 50 kVA or more, but under 150 kVA. Only the site charge can be read in
  the copy held.
eligibility:
  - The site has a demand meter.
limits: {kva: {at_least: 50, under: 150}}
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kVA
    formula: first(kva_last_month, kva)
    note: The highest demand in the calendar month before. If you leave that month out, this period's peak stands in.
  billing_demand:
    unit: kVA
    greatest_of:
      Last month's peak: monthly_peak
      Ratchet, 90% of the 12-month peak: 0.90 * max(monthly_peak, kva_12m)
      Ratchet, 85% of the 24-month peak: 0.85 * max(monthly_peak, kva_24m)
      Ratchet, 80% of the 36-month peak: 0.80 * max(monthly_peak, kva_36m)
      Ratchet, 75% of the 48-month peak: 0.75 * max(monthly_peak, kva_48m)
      Ratchet, 70% of the 60-month peak: 0.70 * max(monthly_peak, kva_60m)
      Contracted minimum demand: contract_kva
  minimum_demand:
    name: Minimum demand
    unit: kVA
    formula: 0.5 * billing_demand
    note: Half of the billing demand.
needs: [kwh_on_peak, kwh_off_peak, kva or kva_last_month]
distribution:
  service: {name: Site Charge, price: 1.32090 $/day, row: MC3, line: 516}
  demand: {name: Demand Charge, missing: unreadable, unit: $/kVA/day, times: billing_demand}
  on-peak: {name: On-Peak Variable Charge, missing: unreadable, unit: $/kWh, times: kwh_on_peak}
  off-peak: {name: Off-Peak Variable Charge, missing: unreadable, unit: $/kWh, times: kwh_off_peak}
  minimum-variable:
    name: Minimum Variable Charge
    missing: unreadable
    unit: $/kVA/day
    times: minimum_demand
    tops_up: [distribution-on-peak, distribution-off-peak]
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-R.
minimum: >-
  The on-peak and off-peak charges together cannot be less than the Minimum Variable Charge, which is priced on half
  of the billing demand. Other charges are extra.
riders: [franchise-fee]
refs: [rates/sas-r]
notes:
  - Where an earlier peak is known only in kW, EPCOR divides it by 0.9 to get kVA.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
