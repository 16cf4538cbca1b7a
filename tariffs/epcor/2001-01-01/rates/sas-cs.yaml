code: SAS-CS
name: "System Access Service: Commercial/Industrial Greater than 5,000 kVA"
class: industrial
source:
  part: >-
    DT Schedule 2, Primary and Secondary Commercial/Industrial Service Greater than 5,000 kVA, Definition of Billing
    Demand, and Table 3
  lines: 1138-1187, 1403-1422, 1452-1456
summary: >-
  The transmission charges for the largest sites on the distribution system. Each customer has its own loss factor.
eligibility:
  - The site has an interval meter, and takes power at primary or secondary voltage.
limits: {kva: {over: 5000}}
restricted: Transmission only, billed beside a distribution rate
factors:
  diversity:
    name: Diversity Factor
    missing: unreadable
    unit: "%"
    note: >-
      The bylaw's one-day example uses 85.41%, but beside a loss factor that is no listed customer's, so it may be
      only an illustration.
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
    note: See rate DAS-CS.
transmission:
  demand: {name: Demand Charge, price: 0.04882 $/kW/day, times: billing_demand, row: SASCS-3, line: 1454}
  energy: {name: Variable Charge, price: 0.0019206 $/kWh, row: SASCS-4, line: 1455}
  pool-price:
    name: Pool Price Charge
    price: 3.80 %
    times: kwh_on_peak * pool_price / 1000
    row: SASCS-5
    line: 1456
    note: >-
      A share of the wholesale value of on-peak energy. The bylaw uses each hour's pool price. For an estimate, give
      the on-peak average, weighted by your use.
variants:
  cs20:
    name: Customer 911xx (CS20)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
  cs21:
    name: Customer 9016xx (CS21)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
  cs22:
    name: Customer xxxxxx (CS22)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
  cs23:
    name: Customer 881xx (CS23)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.05 %, borrowed_from: das-cs, row: CS6, line: 544}
  cs24:
    name: Customer 8834xx (CS24)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.03 %
        borrowed_from: das-cs
        row: CS7
        line: 550
        note: The scan gives this row only once.
  cs25:
    name: Customer 950xx (CS25)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.30 %
        borrowed_from: das-cs
        row: CS8
        line: 550
        note: The scan gives this row only once.
  cs26:
    name: Customer 942xx (CS26)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.43 %
        borrowed_from: das-cs
        row: CS9
        line: 552
        note: Three readings agree. A fourth repeats the figure of the row above.
  cs27:
    name: Customer 8838xx (CS27)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.14 %, borrowed_from: das-cs, row: CS10, line: 553}
  cs28:
    name: Customer 955xx (CS28)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.38 %, borrowed_from: das-cs, row: CS11, line: 553}
  cs29:
    name: Customer 9019xx (CS29)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.34 %
        borrowed_from: das-cs
        row: CS12
        line: 555
        note: Six readings agree. Another repeats the figure of the row above.
  cs30:
    name: Customer 887xx (CS30)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.03 %, borrowed_from: das-cs, row: CS13, line: 556}
  cs31:
    name: Customer 8832xx (CS31)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.12 %, borrowed_from: das-cs, row: CS14, line: 557}
  cs32:
    name: Customer 880xx (CS32)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.16 %, borrowed_from: das-cs, row: CS15, line: 558}
  cs33:
    name: Customer 141xxx (CS33)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 1.34 %, borrowed_from: das-cs, row: CS16, line: 559}
  cs34:
    name: Customer 900xx (CS34)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.05 %, borrowed_from: das-cs, row: CS17, line: 560}
  cs35:
    name: Customer 896xx (CS35)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.17 %, borrowed_from: das-cs, row: CS18, line: 561}
  cs36:
    name: Customer DCC (CS36)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.00 %, borrowed_from: das-cs, row: CS19, line: 562}
  new-site:
    name: A site that is not listed
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        missing: not-in-filing
        unit: "%"
        note: Only the listed customers have a printed factor.
example:
  name: The bylaw's example for one day
  given: It supposes 15,000 kW, and 324,000 kWh of which 108,000 are on peak, at a pool price of $48.61/MWh.
  amounts:
    demand:
      name: Demand Charge
      price: 628 $/day
      row: Sub-Total
      nth: 7
      source: {part: "Application Guide, Appendix A", lines: 1490}
    energy:
      name: Energy Charge
      price: 622 $/day
      row: Sub-Total
      nth: 8
      source: {part: "Application Guide, Appendix A", lines: 1490}
    pool-price:
      name: Pool Price Charge
      price: 199 $/day
      row: Sub-Total
      nth: 9
      source: {part: "Application Guide, Appendix A", lines: 1490}
    total:
      name: Sub-Total
      price: 1,449 $/day
      row: Sub-Total
      nth: 10
      source: {part: "Application Guide, Appendix A", lines: 1490}
riders: [deferral, franchise-fee]
sample: {kwh: 3000000, kwh_on_peak: 1200000, kwh_off_peak: 1800000, kw: 6000, pool_price: 48.61}
refs: [rates/das-cs]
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
    A site of exactly 5,000 kVA fits neither this rate nor SAS-CI. The distribution schedule puts it with the larger
    sites.
