code: SAS-PE
name: "System Access Service: Photo Eye Operated Load"
class: lighting
source:
  part: DT Schedule 2, Photo Eye Operated Load, Definition of Billing Demand, Table 3 and Appendix A
  lines: 448, 452-454, 1257-1313, 1403-1422, 1464-1467, 1493-1494
summary: The transmission charges for street, lane and security lights that come on at dusk.
eligibility:
  - The lights are the City of Edmonton's street or lane lights, or unmetered security lights already in service.
restricted: Transmission only, billed beside a distribution rate
factors:
  conversion: {name: Conversion from site demand to the transmission peak, price: 92.5 %, row: SASPE-1, line: 1464}
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kw_last_month, kwh_last_month / 316.64, kw, kwh / days * days_last_month / 316.64)
    note: >-
      The kWh used in the calendar month before, divided by 316.64. If you leave that month out, this period's use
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
    note: See rate DAS-SL, DAS-LL or DAS-SEL.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASPE-2, line: 1465}
  energy:
    name: Variable Charge
    price: 1.9206 $/MWh
    row: Night Lighting
    line: 1494
    note: Its cell in Table 3 cannot be read. This figure is from the bylaw's one-day example for this rate.
    column: 8
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: Night Lighting
    line: 1494
    note: >-
      A share of the wholesale value of on-peak energy. Its cell in Table 3 cannot be read. This figure is from the
      bylaw's one-day example for this rate.
    column: 9
default_variant: street
variants:
  street: {name: Street lights}
  lane:
    name: Lane lights
    quantities:
      monthly_peak:
        name: Peak monthly demand
        unit: kW
        formula: first(kw_last_month, kwh_last_month / 312.54, kw, kwh / days * days_last_month / 312.54)
        note: >-
          The kWh used in the calendar month before, divided by 312.54. If you leave that month out, this period's use
          stands in, scaled to the length of a month. You may give the site's demand in kW instead.
  security:
    name: Security lights
    closed: true
    quantities:
      monthly_peak:
        name: Peak monthly demand
        unit: kW
        formula: first(kw_last_month, kwh_last_month / 333.11, kw, kwh / days * days_last_month / 333.11)
        note: >-
          The kWh used in the calendar month before, divided by 333.11. If you leave that month out, this period's use
          stands in, scaled to the length of a month. You may give the site's demand in kW instead.
example:
  name: The bylaw's example for one day
  given: It supposes 0.485 kW at the meter, and 5.3 kWh of which 1.0 is on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 0.022 $/day
      row: Sub-Total
      nth: 6
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1494}
    energy:
      name: Energy Charge
      price: 0.0102 $/day
      row: Sub-Total
      nth: 7
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1494}
    pool-price:
      name: Pool Price Charge
      price: 0.0018 $/day
      row: Sub-Total
      nth: 8
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1494}
    total:
      name: Sub-Total
      price: 0.0339 $/day
      row: Sub-Total
      nth: 9
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1494}
riders: [deferral, franchise-fee]
sample: {kwh: 500, kwh_on_peak: 100, kwh_off_peak: 400, pool_price: 48.61}
refs: [rates/das-sl, rates/das-ll, rates/das-sel]
notes:
  - >-
    Energy is counted at the transmission system, so it includes line losses and unaccounted-for energy. A meter's own
    reading gives a slightly low estimate.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
other_figures:
  - lines: 1494
    figures: [92.5, 48.61, 0.04882]
    reason: example
    note: The rest of the one-day example.
