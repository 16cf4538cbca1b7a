code: SAS-CI
name: "System Access Service: Commercial/Industrial 150 kVA to 5,000 kVA"
class: industrial
source:
  part: >-
    DT Schedule 2, Primary and Secondary Commercial/Industrial Service 150 kVA to 5,000 kVA, Definition of Billing
    Demand, and Table 3
  lines: 1085-1132, 1403-1422, 1447-1451
summary: >-
  The transmission charges for distribution-connected sites that normally peak at 150 kVA or more, but under 5,000
  kVA.
eligibility:
  - The site has an interval meter, and takes power at primary or secondary voltage.
limits: {kva: {at_least: 150, under: 5000}}
restricted: Transmission only, billed beside a distribution rate
factors:
  diversity: {name: Diversity Factor, price: 61.23 %, row: SASCI-1, line: 1447}
  line_loss: {name: Line Loss Factor, price: 3.68 %, row: SASCI-2, line: 1448}
quantities:
  monthly_peak:
    name: Peak monthly demand
    unit: kW
    formula: first(kw_last_month, kw)
    note: The highest demand in the calendar month before. If you leave that month out, this period's peak stands in.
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
    formula: site_demand * diversity * (1 + line_loss)
    note: The site's demand times the diversity factor, raised by the line loss factor.
needs: [kwh, kw or kw_last_month]
distribution:
  access:
    name: Distribution Access Service
    missing: billed-separately
    note: See rate DAS-TOU or DAS-TOUP.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASCI-3, line: 1449}
  energy: {name: Variable Charge, price: 0.0019206 $/kWh, row: SASCI-4, line: 1450}
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: SASCI-5
    line: 1451
    note: >-
      A share of the wholesale value of on-peak energy. The bylaw uses each hour's pool price. For an estimate, give
      the on-peak average, weighted by your use.
example:
  name: The bylaw's example for one day
  given: It supposes 500 kW, and 6,250 kWh of which 2,875 are on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 15.50 $/day
      row: Sub-Total
      nth: 7
      source: {part: "Application Guide, Appendix A", lines: 1488}
    energy:
      name: Energy Charge
      price: 12.00 $/day
      row: Sub-Total
      nth: 8
      source: {part: "Application Guide, Appendix A", lines: 1488}
    pool-price:
      name: Pool Price Charge
      price: 5.31 $/day
      row: Sub-Total
      nth: 9
      source: {part: "Application Guide, Appendix A", lines: 1488}
    total:
      name: Sub-Total
      price: 32.81 $/day
      row: Sub-Total
      nth: 10
      source: {part: "Application Guide, Appendix A", lines: 1488}
riders: [deferral, franchise-fee]
sample: {kwh: 200000, kwh_on_peak: 90000, kwh_off_peak: 110000, kw: 550, pool_price: 48.61}
refs: [rates/das-tou, rates/das-toup]
notes:
  - >-
    Energy is counted at the transmission system, so it includes line losses and unaccounted-for energy. A meter's own
    reading gives a slightly low estimate.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
