code: SAS-DC
name: "System Access Service: Direct Connects to the Transmission System"
class: transmission-connected
source:
  part: DT Schedule 2, Direct Connects to the Transmission System, Definition of Billing Demand, Table 3 and Appendix A
  lines: 500, 1193-1251, 1403-1422, 1457-1463, 1492
summary: The transmission charges for sites that take power straight from the transmission system.
restricted: Transmission only, billed beside a distribution rate
factors:
  diversity: {name: Diversity Factor, price: 100.00 %, row: SASDC-1, line: 1457}
  line_loss: {name: Line Loss Factor, price: 0.00 %, row: SASDC-2, line: 1458}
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
  excess_kvar:
    name: Excess reactive power
    unit: kVAr
    formula: above(sqrt(above(kva * kva, kw * kw)), sqrt(kw / 0.9 * kw / 0.9 - kw * kw))
    note: >-
      The kVAr at the peak, less the kVAr that the same kW would draw at a 90% power factor. At 1,000 kW and 1,250 kVA
      that is 750 less 484, or 266 kVAr.
needs: [kwh, kw or kw_last_month]
distribution:
  access:
    name: Distribution Access Service
    missing: billed-separately
    note: See rate DAS-DC.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASDC-3, line: 1459}
  energy: {name: Variable Charge, price: 0.0019206 $/kWh, row: SASDC-4, line: 1460}
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: Direct Connects
    line: 1492
    note: >-
      A share of the wholesale value of on-peak energy. The bylaw uses each hour's pool price. For an estimate, give
      the on-peak average, weighted by your use. Its cell in Table 3 cannot be read. This figure is from the bylaw's
      one-day example for this rate.
    column: 9
  power-factor:
    name: Power Factor Charge
    missing: unreadable
    unit: $/kVAr/day
    times: excess_kvar
    note: >-
      It applies if the power factor at the month's peak is under 90%. This schedule does not say how kVAr are
      counted, so the distribution schedule's method is used.
default_variant: initial
variants:
  initial: {name: Initial bill}
  settled:
    name: After settlement
    summary: >-
      Later bills bring the total into line with the Transmission Administrator's invoice, and add a management fee.
    transmission:
      management-fee: {name: TA Management Fee, price: 0.05060 $/MWh, row: SASDC-7, line: 1463}
      reconciliation: {name: Reconciliation to the Transmission Administrator's invoice, missing: flow-through}
example:
  name: The bylaw's example for one day
  given: It supposes 15,000 kW, and 324,000 kWh of which 108,000 are on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 732 $/day
      row: Sub-Total
      nth: 7
      source: {part: "Application Guide, Appendix A", lines: 1492}
    energy:
      name: Energy Charge
      price: 622 $/day
      row: Sub-Total
      nth: 8
      source: {part: "Application Guide, Appendix A", lines: 1492}
    pool-price:
      name: Pool Price Charge
      price: 199 $/day
      row: Sub-Total
      nth: 9
      source: {part: "Application Guide, Appendix A", lines: 1492}
    total:
      name: Sub-Total
      price: 1,554 $/day
      row: Sub-Total
      nth: 10
      source: {part: "Application Guide, Appendix A", lines: 1492}
riders: [franchise-fee]
sample: {kwh: 5000000, kwh_on_peak: 2000000, kwh_off_peak: 3000000, kw: 10000, kva: 10500, pool_price: 48.61}
refs: [rates/das-dc]
notes:
  - The yearly deferral is for customers connected to the distribution system, so it is not listed here.
  - On-peak hours are those of the Transmission Administrator's tariff, which the archive does not hold.
  - >-
    EPCOR's records for the ratchets began with 12 months of history on January 1, 2001, so those of 36 months or more
    could not yet bind.
other_figures:
  - lines: 1492
    figures: [100.00, 0.00, 48.61, 0.04882, 1.9206]
    reason: example
    note: The rest of the one-day example.
  - lines: 500
    figures: [80]
    reason: example
    note: The power factor in a worked example.
