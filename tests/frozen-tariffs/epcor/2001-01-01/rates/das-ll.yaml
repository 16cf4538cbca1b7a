code: DAS-LL
name: Lane Lights
class: lighting
source: {part: "DT Schedule 1, Lane Lights, and Table 1", lines: "332-346, 436, 452, 456-482, 589-592"}
summary: For the City of Edmonton's lane lights.
restricted: Owned by the City of Edmonton
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kwh_last_month, kwh / days * days_last_month) / 312.54
    note: >-
      The kWh used in the calendar month before, divided by 312.54. If you leave that month out, this period's use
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
  service: {name: Site Charge, price: 0.08843 $/day, row: LL3, line: 591, column: 1}
  on-peak: {name: On-Peak Variable Charge, price: 0.01802 $/kWh, times: kwh_on_peak, row: LL1, line: 589}
  off-peak: {name: Off-Peak Variable Charge, price: 0.00763 $/kWh, times: kwh_off_peak, row: LL2, line: 590}
  minimum-variable:
    name: Minimum Variable Charge
    price: 0.03640 $/kW/day
    times: minimum_demand
    tops_up: [distribution-on-peak, distribution-off-peak]
    row: LL10
    line: 592
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-PE.
minimum: >-
  The on-peak and off-peak charges together cannot be less than the Minimum Variable Charge, which is priced on half
  of the billing demand. Other charges are extra.
riders: [franchise-fee]
refs: [rates/sas-pe]
notes:
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
other_figures:
  - lines: 591
    reason: ocr-noise
    note: The scan mixes in pieces of other rows.
