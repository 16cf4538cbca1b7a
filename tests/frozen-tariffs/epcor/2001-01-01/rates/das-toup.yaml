code: DAS-TOUP
name: Primary Commercial/Industrial Service 150 to < 5,000 kVA
class: industrial
source:
  part: DT Schedule 1, Primary Commercial/Industrial Service 150 to < 5,000 kVA, and Table 1
  lines: 214-236, 436, 446, 456-482, 492-500, 527, 529, 531, 533, 535, 537
summary: For large sites that take power at primary voltage and normally peak at 150 kVA or more, but under 5,000 kVA.
eligibility:
  - Power is delivered at primary voltage, normally over 1,000 volts.
  - The site has an interval meter.
limits: {kva: {at_least: 150, under: 5000}}
restricted: Takes power at primary voltage
quantities:
  meter_multiplier:
    name: Meter multiplier
    unit: times
    formula: 1
    note: Readings taken on the primary side of the transformer are billed as they are.
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kw_last_month, kw) * meter_multiplier
    note: The highest demand in the calendar month before. If you leave that month out, this period's peak stands in.
  billing_demand:
    unit: kW
    greatest_of:
      Last month's peak: monthly_peak
      Ratchet, 90% of the 12-month peak: 0.90 * max(monthly_peak, kw_12m * meter_multiplier)
      Ratchet, 85% of the 24-month peak: 0.85 * max(monthly_peak, kw_24m * meter_multiplier)
      Ratchet, 80% of the 36-month peak: 0.80 * max(monthly_peak, kw_36m * meter_multiplier)
      Ratchet, 75% of the 48-month peak: 0.75 * max(monthly_peak, kw_48m * meter_multiplier)
      Ratchet, 70% of the 60-month peak: 0.70 * max(monthly_peak, kw_60m * meter_multiplier)
      Contracted minimum demand: contract_kw
  minimum_demand:
    name: Minimum demand
    unit: kW
    formula: 0.5 * billing_demand
    note: Half of the billing demand.
  excess_kvar:
    name: Excess reactive power
    unit: kVAr
    formula: above(sqrt(above(kva * kva, kw * kw)), sqrt(kw / 0.9 * kw / 0.9 - kw * kw)) * meter_multiplier
    note: >-
      The kVAr at the peak, less the kVAr that the same kW would draw at a 90% power factor. At 1,000 kW and 1,250 kVA
      that is 750 less 484, or 266 kVAr.
needs: [kwh_on_peak, kwh_off_peak, kw or kw_last_month]
distribution:
  service: {name: Site Charge, price: 16.08380 $/day, row: TOUP3, line: 531}
  demand: {name: Demand Charge, price: 0.00029 $/kW/day, times: billing_demand, row: TOUP4, line: 533}
  on-peak:
    name: On-Peak Variable Charge
    price: 0.01214 $/kWh
    times: kwh_on_peak * meter_multiplier
    row: TOUP1
    line: 527
  off-peak:
    name: Off-Peak Variable Charge
    price: 0.00159 $/kWh
    times: kwh_off_peak * meter_multiplier
    row: TOUP2
    line: 529
  minimum-variable:
    name: Minimum Variable Charge
    price: 0.07798 $/kW/day
    times: minimum_demand
    tops_up: [distribution-on-peak, distribution-off-peak]
    row: TOUP5
    line: 535
  power-factor: {name: Power Factor Charge, price: 0.06247 $/kVAr/day, times: excess_kvar, row: TOUP6, line: 537}
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-CI.
minimum: >-
  The on-peak and off-peak charges together cannot be less than the Minimum Variable Charge, which is priced on half
  of the billing demand. Other charges are extra.
default_variant: primary-metered
variants:
  primary-metered: {name: Metered on the primary side}
  secondary-metered:
    name: Metered on the secondary side
    factors:
      transformer_losses: {name: Transformer losses, price: 1.0 %, row: transformer losses, line: 230}
    quantities:
      meter_multiplier:
        name: Meter multiplier
        unit: times
        formula: 1 + transformer_losses
        note: Every reading is raised by 1.0% for what the transformer loses.
riders: [franchise-fee]
refs: [rates/sas-ci]
notes:
  - >-
    The power factor charge is set by each day's peak. An estimate treats every day as if it had the kW and kVA that
    you give.
  - EPCOR may waive the minimum for a site built as a backup, if its load never overlaps the load that it backs up.
  - Where an earlier peak is known only in kVA, EPCOR multiplies it by 0.9 to get kW.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
  - >-
    The table of contents allows this sheet two pages. The copy held has the text of the first only.
other_figures:
  - lines: 498, 500
    figures: [80]
    reason: example
    note: The power factor in a worked example.
