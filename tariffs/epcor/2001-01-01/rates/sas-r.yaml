code: SAS-R
name: "System Access Service: Residential and Commercial/Industrial under 150 kVA"
class: residential
source:
  part: >-
    DT Schedule 2, Residential Service and Commercial/Industrial Service to Less Than 150 kVA, Definition of Billing
    Demand, and Table 3
  lines: 440-444, 1004-1079, 1403-1422, 1434, 1438, 1442, 1446
summary: The transmission charges for homes, and for businesses that normally peak under 150 kVA.
eligibility:
  - A business qualifies if it normally peaks under 150 kVA. So does any site that fits no other rate.
  - A home qualifies if it is a one- or two-family dwelling with an energy meter, used mainly for living.
  - A home that also houses a business qualifies only if its service is 200 amps or less.
  - >-
    A home may move to the commercial rate only if it is unusual, and has a panel over 200 amps or a transformer of
    its own.
limits: {kva: {under: 150}}
restricted: Transmission only, billed beside a distribution rate
factors:
  conversion: {name: Conversion from site demand to the transmission peak, price: 49.45 %, row: SASR-1, line: 1434}
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kw_last_month, kwh_last_month / 182.50, kw, kwh / days * days_last_month / 182.50)
    note: >-
      The kWh used in the calendar month before, divided by 182.50. If you leave that month out, this period's use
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
    note: See rate DAS-R, DAS-SC or DAS-MC.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASR-2, line: 1438}
  energy: {name: Variable Charge, price: 0.00192 $/kWh, row: SASR-3, line: 1442}
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: SASR-4
    line: 1446
    note: A share of the wholesale value of on-peak energy.
default_variant: residential
variants:
  residential: {name: Residential}
  small-commercial:
    name: Commercial/industrial under 50 kVA
    quantities:
      monthly_peak:
        name: Peak monthly demand
        unit: kW
        formula: first(kw_last_month, kwh_last_month / 262.96, kw, kwh / days * days_last_month / 262.96)
        note: >-
          The kWh used in the calendar month before, divided by 262.96. If you leave that month out, this period's use
          stands in, scaled to the length of a month. You may give the site's demand in kW instead.
    sample: {kwh: 3000, kwh_on_peak: 1500, kwh_off_peak: 1500, pool_price: 48.61}
  medium-commercial:
    name: Commercial/industrial from 50 to under 150 kVA
    needs: [kwh, kva or kva_last_month or kw or kw_last_month]
    sample: {kwh: 25000, kwh_on_peak: 12000, kwh_off_peak: 13000, kva: 98, pool_price: 48.61}
    quantities:
      monthly_peak:
        name: Peak monthly demand
        unit: kW
        formula: first(0.92 * kva_last_month, kw_last_month, 0.92 * kva, kw)
        note: >-
          The highest kVA in the calendar month before, times 0.92, or else the highest kW. If you leave that month
          out, this period's peak stands in.
      site_demand:
        name: Demand at the site
        unit: kW
        greatest_of:
          Last month's peak: monthly_peak
          Ratchet, 90% of the 12-month peak: 0.90 * max(monthly_peak, 0.92 * kva_12m, kw_12m)
          Ratchet, 85% of the 24-month peak: 0.85 * max(monthly_peak, 0.92 * kva_24m, kw_24m)
          Ratchet, 80% of the 36-month peak: 0.80 * max(monthly_peak, 0.92 * kva_36m, kw_36m)
          Ratchet, 75% of the 48-month peak: 0.75 * max(monthly_peak, 0.92 * kva_48m, kw_48m)
          Ratchet, 70% of the 60-month peak: 0.70 * max(monthly_peak, 0.92 * kva_60m, kw_60m)
example:
  name: The bylaw's example for one day
  given: It supposes 2.76 kW at the meter, and 20 kWh of which 8.81 are on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 0.067 $/day
      row: Sub-Total
      nth: 6
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1486}
    energy:
      name: Energy Charge
      price: 0.038 $/day
      row: Sub-Total
      nth: 7
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1486}
    pool-price:
      name: Pool Price Charge
      price: 0.016 $/day
      row: Sub-Total
      nth: 8
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1486}
    total:
      name: Sub-Total
      price: 0.121 $/day
      row: Sub-Total
      nth: 9
      waiver: The scan runs a footnote in kWh/day/kW into this row, which hides the unit.
      source: {part: "Application Guide, Appendix A", lines: 1486}
riders: [deferral, franchise-fee]
sample: {kwh: 600, kwh_on_peak: 260, kwh_off_peak: 340, pool_price: 48.61}
refs: [rates/das-r, rates/das-sc, rates/das-mc]
notes:
  - >-
    Energy is counted at the transmission system, so it includes line losses and unaccounted-for energy. A meter's own
    reading gives a slightly low estimate.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
slips:
  - >-
    The bylaw's one-day example prices energy at $1.9206/MWh and finds demand at 7.251 kWh a day for each kW. Both
    differ from the schedules, which are used here.
