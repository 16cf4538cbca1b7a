code: DAS-SC
name: Commercial/Industrial Service < 50 kVA
class: small-commercial
source:
  part: DT Schedule 1, Commercial/Industrial Service < 50 kVA, and Table 1
  lines: 143-157, 436, 442, 456-482, 510-513
summary: >-
  For businesses whose demand normally stays under 50 kVA, and any site that fits no other rate. Its rules survive in
  the copy held, but none of its prices can be read.
eligibility:
  - Energy is metered or estimated.
limits: {kva: {under: 50}}
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kwh_last_month, kwh / days * days_last_month) / 262.96
    note: >-
      The kWh used in the calendar month before, divided by 262.96. If you leave that month out, this period's use
      stands in, scaled to the length of a month.
  billing_demand:
    unit: kW
    greatest_of:
      Last month's peak: monthly_peak
      Ratchet, 90% of the 12-month peak: 0.90 * max(monthly_peak, kw_12m)
      Ratchet, 85% of the 24-month peak: 0.85 * max(monthly_peak, kw_24m)
      Ratchet, 80% of the 36-month peak: 0.80 * max(monthly_peak, kw_36m)
      Ratchet, 75% of the 48-month peak: 0.75 * max(monthly_peak, kw_48m)
      Ratchet, 70% of the 60-month peak: 0.70 * max(monthly_peak, kw_60m)
      Contracted minimum demand: contract_kw
  minimum_demand:
    name: Minimum demand
    unit: kW
    formula: 0.5 * billing_demand
    note: Half of the billing demand.
distribution:
  service: {name: Site Charge, missing: unreadable, unit: $/day}
  on-peak: {name: On-Peak Variable Charge, missing: unreadable, unit: $/kWh, times: kwh_on_peak}
  off-peak: {name: Off-Peak Variable Charge, missing: unreadable, unit: $/kWh, times: kwh_off_peak}
  minimum-variable:
    name: Minimum Variable Charge
    missing: unreadable
    unit: $/kW/day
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
options: [unmetered]
refs: [rates/sas-r]
notes:
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
