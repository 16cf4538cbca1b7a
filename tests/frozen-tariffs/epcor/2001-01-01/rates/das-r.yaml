code: DAS-R
name: Residential Service
class: residential
source: {part: "DT Schedule 1, Residential Service, and Table 1", lines: "127-141, 436, 440, 456-482, 506-509"}
summary: For houses and duplexes in the Edmonton area. Only the on-peak price can be read in the copy held.
eligibility:
  - The home is a one- or two-family dwelling with an energy meter, used mainly for living.
  - A home that also houses a business qualifies only if its service is 200 amps or less.
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kwh_last_month, kwh / days * days_last_month) / 182.50
    note: >-
      The kWh used in the calendar month before, divided by 182.50. If you leave that month out, this period's use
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
  on-peak: {name: On-Peak Variable Charge, price: 0.01156 $/kWh, times: kwh_on_peak, row: R1, line: 506}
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
refs: [rates/sas-r]
notes:
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
