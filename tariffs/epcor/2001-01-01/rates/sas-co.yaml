code: SAS-CO
name: "System Access Service: Continuous Operation Load"
class: lighting
source:
  part: DT Schedule 2, Continuous Operation Load, Definition of Billing Demand, Table 3 and Appendix A
  lines: 450, 1319-1367, 1403-1422, 1468-1471, 1495-1496
summary: The transmission charges for the City of Edmonton's traffic lights and other traffic controls.
restricted: Transmission only, billed beside a distribution rate
factors:
  conversion:
    name: Conversion from site demand to the transmission peak
    price: 92.5 %
    column: 5
    row: Continuous Lighting
    line: 1496
    note: Its cell in Table 3 cannot be read. This figure is from the bylaw's one-day example for this rate.
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kw_last_month, kwh_last_month / 657.00, kw, kwh / days * days_last_month / 657.00)
    note: >-
      The kWh used in the calendar month before, divided by 657.00. If you leave that month out, this period's use
      stands in, scaled to the length of a month. You may give the site's demand in kW instead.
  site_demand:
    name: Demand at the site
    unit: kW
    greatest_of:
      Last month's peak: monthly_peak
      Ratchet, 90% of the 12-month peak: 0.90 * max(monthly_peak, kw_12m)
      Ratchet, 85% of the 24-month peak: 0.85 * max(monthly_peak, kw_24m)
      Ratchet, 80% of the 36-month peak: 0.80 * max(monthly_peak, kw_36m)
      Ratchet, 75% of the 48-month peak: 0.75 * max(monthly_peak, kw_48m)
      Ratchet, 70% of the 60-month peak: 0.70 * max(monthly_peak, kw_60m)
  billing_demand:
    name: Billing demand
    unit: kW
    formula: site_demand * conversion
    note: The site's demand times the conversion factor, which gives its share of the transmission peak.
needs: [kwh]
distribution:
  access:
    name: Distribution Access Service
    missing: billed-separately
    note: See rate DAS-TL.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASCO-2, line: 1469}
  energy:
    name: Variable Charge
    price: 1.9206 $/MWh
    row: Continuous Lighting
    line: 1496
    note: Its cell in Table 3 cannot be read. This figure is from the bylaw's one-day example for this rate.
    column: 8
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: Continuous Lighting
    line: 1496
    note: >-
      A share of the wholesale value of on-peak energy. Its cell in Table 3 cannot be read. This figure is from the
      bylaw's one-day example for this rate.
    column: 9
example:
  name: The bylaw's example for one day
  given: It supposes 1.061 kW at the meter, and 24 kWh of which 9 are on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 0.048 $/day
      row: Sub-Total
      nth: 6
      source: {part: "Application Guide, Appendix A", lines: 1496}
    energy:
      name: Energy Charge
      price: 0.046 $/day
      row: Sub-Total
      nth: 7
      source: {part: "Application Guide, Appendix A", lines: 1496}
    pool-price:
      name: Pool Price Charge
      price: 0.016 $/day
      row: Sub-Total
      nth: 8
      source: {part: "Application Guide, Appendix A", lines: 1496}
    total:
      name: Sub-Total
      price: 0.110 $/day
      row: Sub-Total
      nth: 9
      source: {part: "Application Guide, Appendix A", lines: 1496}
riders: [deferral, franchise-fee]
sample: {kwh: 720, kwh_on_peak: 270, kwh_off_peak: 450, pool_price: 48.61}
refs: [rates/das-tl]
notes:
  - >-
    Energy is counted at the transmission system, so it includes line losses and unaccounted-for energy. A meter's own
    reading gives a slightly low estimate.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
other_figures:
  - lines: 1496
    figures: [48.61, 0.04882]
    reason: example
    note: The rest of the one-day example.
