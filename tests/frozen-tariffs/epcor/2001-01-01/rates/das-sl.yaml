code: DAS-SL
name: Street Lights
class: lighting
source: {part: "DT Schedule 1, Street Lights, and Table 1", lines: "300-314, 436, 448, 456-482, 580-583, 585"}
summary: For the City of Edmonton's street lights.
restricted: Owned by the City of Edmonton
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kwh_last_month, kwh / days * days_last_month) / 316.64
    note: >-
      The kWh used in the calendar month before, divided by 316.64. If you leave that month out, this period's use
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
  service:
    name: Site Charge
    price: 0.11163 $/day
    row: SL3
    line: 583
    note: The scan gives this row once, in a damaged part of the table. The other lighting rates have a lower price.
  on-peak:
    name: On-Peak Variable Charge
    price: 0.01806 $/kWh
    times: kwh_on_peak
    row: SL1
    line: 580
    note: The readings of this row agree, apart from garbled copies.
  off-peak:
    name: Off-Peak Variable Charge
    price: 0.00766 $/kWh
    times: kwh_off_peak
    row: SL2
    line: 582
    column: 1
    note: The scan gives this row once, with a broken figure beside it that matches a garbled copy of the row above.
  minimum-variable:
    name: Minimum Variable Charge
    price: 0.03691 $/kW/day
    times: minimum_demand
    tops_up: [distribution-on-peak, distribution-off-peak]
    row: SL10
    line: 585
    note: The scan labels this row Traffic Lights, but its reference is the one that the street light sheet names.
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
  - lines: 581-582, 585
    reason: ocr-noise
    note: The scan mixes in pieces of other rows.
