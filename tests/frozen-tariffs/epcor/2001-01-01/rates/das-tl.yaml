code: DAS-TL
name: Traffic Control
class: lighting
source: {part: "DT Schedule 1, Traffic Control, and Table 1", lines: "316-330, 436, 450, 456-482, 585-588"}
summary: For the City of Edmonton's traffic lights and other traffic controls.
restricted: Owned by the City of Edmonton
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kwh_last_month, kwh / days * days_last_month) / 657.00
    note: >-
      The kWh used in the calendar month before, divided by 657.00. If you leave that month out, this period's use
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
  service: {name: Site Charge, price: 0.08843 $/day, row: TL3, line: 587}
  on-peak: {name: On-Peak Variable Charge, price: 0.01492 $/kWh, times: kwh_on_peak, row: TL1, line: 585}
  off-peak: {name: Off-Peak Variable Charge, price: 0.00451 $/kWh, times: kwh_off_peak, row: TL2, line: 586}
  minimum-variable:
    name: Minimum Variable Charge
    price: 0.11747 $/kW/day
    times: minimum_demand
    tops_up: [distribution-on-peak, distribution-off-peak]
    row: TL10
    line: 588
    column: 1
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-CO.
minimum: >-
  The on-peak and off-peak charges together cannot be less than the Minimum Variable Charge, which is priced on half
  of the billing demand. Other charges are extra.
riders: [franchise-fee]
refs: [rates/sas-co]
notes:
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
other_figures:
  - lines: 585, 588
    reason: ocr-noise
    note: The scan mixes in pieces of other rows.
