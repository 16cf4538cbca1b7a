number: 30299-D01-2025
title: 2026 Annual Performance-Based Regulation Rate Adjustment
kind: decision
tribunal: Alberta Utilities Commission
proceeding: 30299
issued: 2025-12-10
summary: >-
  Approved ENMAX's tariff from January 1, 2026. The rates and riders are interim. The customer and retailer terms,
  investment levels and fees are final.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 30299-D01-2025 and its appendices, quoting Proceeding 30299.
  Its website is www.auc.ab.ca.
filing:
  sha256: 3780e008ea0e2beb452be8e35201e4e5b77782d43a8f63df012ec9a71848d1fb
source: {part: Sections 1 to 9, lines: 76-450}
slips:
  - Paragraph 18 gives the 2026 Y factor as $11.65 million, but Table 1, to which it points, totals $0.73 million.
  - Appendix 2 places the direction on efficiency metrics in paragraph 55. It is in paragraph 54.
  - >-
    The signature block makes the signer the director of transmission rates, and Appendix 1 the director of
    distribution rates.
paragraphs:
  p-1:
    heading: What is approved
    own_heading: true
    lines: 78-78
    summary: >-
      ENMAX's proposed 2026 rates follow the third performance-based regulation plan. The Commission approves them,
      with the transmission rates, the riders and the customer and retailer terms.
    refs: [enmax/2026-01-01]
  p-2:
    heading: Final terms, interim rates
    own_heading: true
    lines: 80-80
    summary: >-
      The terms are final. The 2026 rates stay interim until placeholders such as the I factor, Y factor and K-bar are
      settled.
  p-3:
    heading: The application
    own_heading: true
    lines: 84-84
    summary: >-
      ENMAX applied on September 10, 2025 for its 2026 rates, riders, billing forecasts and terms. It also asked to
      settle its 2024 transmission deferral account through a rider.
  p-4:
    heading: Notice and process
    own_heading: true
    lines: 86-86
    summary: >-
      Notice went out on September 11, 2025, and nobody asked to take part by the September 19 deadline. ENMAX
      answered the Commission's questions and updated its filing for the 2026 return on equity and the system
      operator's tariff.
  p-5:
    heading: The price cap
    own_heading: true
    lines: 90-94
    summary: >-
      Electric distributors have a price cap, and gas distributors a cap on revenue per customer. Rates move each year
      by inflation (I) less a productivity offset (X), and apart from approved adjustments do not follow the utility's
      costs.
  p-6:
    heading: The formula
    own_heading: true
    lines: 96-110
    summary: >-
      This year's rates are last year's, indexed by I less X. They are then adjusted for capital (K and K-bar),
      flow-through costs (Y) and outside events (Z), and reduced by any shared earnings.
  p-7:
    heading: Y and Z factors
    own_heading: true
    lines: 112-112
    summary: >-
      The Y factor passes certain costs straight to customers, as a charge or refund. The Z factor covers major
      outside events that the plan has no other way to deal with.
  p-8:
    heading: Two kinds of capital
    own_heading: true
    lines: 114-114
    summary: >-
      Extraordinary (Type 1) capital that qualifies is paid for through the K factor. Routine (Type 2) capital gets a
      yearly K-bar amount, based partly on what was added under the previous plan.
  p-9:
    heading: What a yearly filing holds
    own_heading: true
    lines: 116-129
    summary: >-
      Each yearly filing must cover the index, the capital, Y and Z adjustments, shared earnings and billing
      forecasts. It also holds the workings by rate class, financial reports and any changes to the terms.
  p-10:
    heading: The extra item
    own_heading: true
    lines: 131-131
    summary: ENMAX's filing also has a rate component to true up its transmission deferral account.
  p-11:
    heading: Outline of the adjustments
    own_heading: true
    lines: 137-137
    summary: Introduces the Commission's review of each figure that ENMAX put into the formula for 2026.
  p-12:
    heading: No K, Z or shared earnings
    own_heading: true
    lines: 139-139
    summary: >-
      ENMAX sought no Type 1 capital funding and no Z factor. No earnings are shared, because its adjusted 2024 return
      on equity was not more than 200 basis points above the approved 9.28%.
  p-13:
    heading: How inflation is measured
    own_heading: true
    lines: 143-147
    summary: >-
      The I factor is 60% Alberta hourly earnings and 40% Alberta consumer prices, both from Statistics Canada. A
      placeholder from the latest July to June is later trued up to the calendar year.
  p-14:
    heading: The I and X factors
    own_heading: true
    lines: 149-149
    summary: >-
      ENMAX put the interim 2026 I factor at 2.59%. The X factor is 0.4%, or 0.1% for K-bar, which leaves out the
      benefit-sharing premium.
  p-15:
    heading: The index is approved
    own_heading: true
    lines: 151-151
    summary: >-
      Approves an interim I factor of 2.59% and an I-X index of 2.19%, or 2.49% for K-bar. The I factor will be trued
      up to actual 2026 inflation.
  p-16:
    heading: Inflation true-ups
    own_heading: true
    lines: 153-153
    summary: >-
      The final 2024 I factor of 3.32% means collecting $0.38 million from customers. Lowering the 2025 placeholder
      from 3.20% to 2.59% means refunding $1.65 million.
  p-17:
    heading: Inflation true-ups approved
    own_heading: true
    lines: 155-155
    summary: Both inflation true-ups, for 2024 and 2025, follow the approved method and are accepted unchanged.
  p-18:
    heading: The Y factor
    own_heading: true
    lines: 159-193
    summary: >-
      The Y factor passes on load settlement costs, interveners' hearing costs and the Commission's administration
      fee. The text puts it at $11.65 million with carrying costs, while the table totals $0.73 million.
    slips:
      - The text says $11.65 million and Table 1 says $0.73 million. The decision does not reconcile them.
  p-19:
    heading: Y factor approved
    own_heading: true
    lines: 195-195
    summary: >-
      The Y factor and its carrying costs are supported and correctly worked out, and are approved as applied for. The
      amount is not restated.
    refs: [p-18]
  p-20:
    heading: How K-bar is worked out
    own_heading: true
    lines: 199-199
    summary: >-
      K-bar tops up funding for routine capital. It is the gap between the revenue needed for an escalated average of
      2018-2022 additions and what I-X provides, updated yearly for inflation, productivity, customer growth and the
      cost of capital.
  p-21:
    heading: The 2026 K-bar
    own_heading: true
    lines: 201-201
    summary: >-
      ENMAX first assumed a 9% return on equity, then on November 14, 2025 switched to the approved 9.02%. That gives
      a K-bar of $14.19 million with carrying costs.
  p-22:
    heading: K-bar true-ups
    own_heading: true
    lines: 203-203
    summary: >-
      ENMAX would collect $2.62 million as the final 2024 true-up and $4.2 million as an interim 2025 true-up. Both
      reflect updated inflation and debt costs.
  p-23:
    heading: K-bar approved
    own_heading: true
    lines: 205-205
    summary: >-
      Approves a 2026 K-bar of $14.19 million and true-ups that collect $6.83 million in all. The 2025 and 2026
      amounts will be trued up again for final inflation and debt costs.
  p-24:
    heading: What billing forecasts are for
    own_heading: true
    lines: 213-213
    summary: >-
      Forecasts of the quantities billed are used to spread the K, K-bar, Y and Z amounts over rate classes. Customer
      growth also feeds into K-bar.
  p-25:
    heading: ENMAX's forecast
    own_heading: true
    lines: 215-215
    summary: ENMAX filed 2026 billing forecasts, which it said use the method approved in Decision 21508-D01-2017.
  p-26:
    heading: Customer growth
    own_heading: true
    lines: 217-217
    summary: >-
      The growth factor for K-bar is the yearly percentage change in average customer count, cut by 15%. ENMAX asked
      for 2.64%.
  p-27:
    heading: Where the forecast missed
    own_heading: true
    lines: 219-219
    summary: >-
      ENMAX must explain any yearly gap of more than 5% between forecast and actual quantities. For 2024 it explained
      such gaps in rates D300, D310 and D600.
    refs: [enmax/2026-01-01/rates/d300, enmax/2026-01-01/rates/d310, enmax/2026-01-01/rates/d600]
  p-28:
    heading: Direction on variances
    own_heading: true
    lines: 221-221
    summary: >-
      The 2024 gaps do not discredit the forecasting method. ENMAX must keep reporting gaps by rate class and
      explaining those above 5% a year.
  p-29:
    heading: Forecast approved
    own_heading: true
    lines: 223-223
    summary: Approves the 2026 billing forecasts and the 2.64% customer growth factor.
  p-30:
    heading: Why transmission is trued up
    own_heading: true
    lines: 241-241
    summary: >-
      The system operator bills distributors for transmission. A yearly true-up makes what a distributor collected
      from customers match what it paid.
  p-31:
    heading: No profit or loss
    own_heading: true
    lines: 243-243
    summary: >-
      Transmission charges pass through dollar for dollar. The utility neither earns on them nor bears any risk.
  p-32:
    heading: The common method
    own_heading: true
    lines: 245-245
    summary: >-
      All 4 electric distributors use the true-up method of Decision 3334-D01-2015. It is part of the yearly rate
      filing, to save effort.
  p-33:
    heading: The 2024 transmission true-up
    own_heading: true
    lines: 249-261
    summary: ENMAX asked to collect a net $6.78 million for 2024. A table breaks it into its parts.
  p-34:
    heading: True-up of the earlier rider
    own_heading: true
    lines: 263-263
    summary: >-
      A rider meant to collect $5.19 million in 2024 brought in $5.55 million, so customers get $0.36 million back.
  p-35:
    heading: Transmission shortfall
    own_heading: true
    lines: 265-265
    summary: >-
      In 2024 transmission cost ENMAX $383.52 million and it collected $375.27 million. Customers owe $8.24 million.
  p-36:
    heading: The system operator's reconciliation
    own_heading: true
    lines: 271-271
    summary: >-
      The system operator settles its own surplus or shortfall, usually yearly, and distributors pass it on. For 2024,
      ENMAX's customers get $1.72 million back.
  p-37:
    heading: Balancing Pool true-up
    own_heading: true
    lines: 273-273
    summary: >-
      ENMAX paid $12.62 million for the Balancing Pool in 2024 and collected $12.79 million, so it refunds $0.17
      million.
  p-38:
    heading: Carrying costs
    own_heading: true
    lines: 275-275
    summary: >-
      Interest on the balances, at the Bank of Canada's overnight target plus 1.75%, adds $0.79 million for customers
      to pay. The system operator's 2024 reconciliation is left out of that calculation.
  p-39:
    heading: Transmission true-up approved
    own_heading: true
    lines: 277-277
    summary: The amounts and their split among rate classes are reasonable. ENMAX may collect a net $6.78 million.
  p-40:
    heading: The rider's period
    own_heading: true
    lines: 281-297
    summary: >-
      ENMAX proposed to collect the true-up by a rider over the 12 months from January 1 to December 31, 2026, to keep
      rates smooth.
  p-41:
    heading: The rider's prices
    own_heading: true
    lines: 299-312
    summary: >-
      Each class's share of the true-up is divided by its forecast 2026 use. A table gives the prices, such as
      $0.000483 a kWh for homes.
  p-42:
    heading: Rider accepted
    own_heading: true
    lines: 314-314
    summary: >-
      A separate rider makes these costs easier to track, and running it alongside the 2026 rates keeps bills
      steadier. The Commission accepts it.
  p-43:
    heading: Outline of the rates review
    own_heading: true
    lines: 318-318
    summary: Introduces the review of the transmission and distribution charges and their effect on bills.
  p-44:
    heading: Transmission update
    own_heading: true
    lines: 322-322
    summary: >-
      On November 14, 2025 ENMAX updated its transmission rates for the system operator's latest filings. The
      Balancing Pool charge falls from $1.31 to $1.26 a MWh.
    slips:
      - >-
        As worded, the $1.26 price seems to come from Decision 29300-D01-2024. That earlier decision appears to be the
        source of the $1.31 price.
  p-45:
    heading: Transmission cost for a home
    own_heading: true
    lines: 324-332
    summary: >-
      Transmission costs are split among classes by the same method as before. A typical home pays about $24.12 a
      month for transmission, down $0.62.
    slips:
      - The text cites Decision 25861-D01-2023, but its footnote cites 25861-D01-2021, dated January 6, 2021.
  p-46:
    heading: Transmission rates accepted
    own_heading: true
    lines: 334-334
    summary: >-
      The 2026 transmission rates and Balancing Pool rider are reasonable and in line with ENMAX's past filings.
  p-47:
    heading: What goes into the rates
    own_heading: true
    lines: 338-338
    summary: >-
      Recaps the approved pieces that move the 2026 rates: the index, Y factor, K-bar, billing forecasts, customer
      growth, transmission rates and true-up rider.
  p-48:
    heading: Bill impacts
    own_heading: true
    lines: 340-354
    summary: >-
      A table estimates how typical bills change on January 1, 2026. A home's total bill rises $0.10, or 0.1%. The
      largest rise is 1.5% of the total bill, for large commercial sites on primary service.
  p-49:
    heading: Calculations accepted
    own_heading: true
    lines: 356-356
    summary: >-
      ENMAX worked out its 2026 rates by the plan and by methods already accepted, so the Commission accepts its
      approach.
  p-50:
    heading: No rate shock
    own_heading: true
    lines: 358-364
    summary: >-
      The Commission has generally treated a 10% rise as a sign of rate shock. No class's total bill is expected to
      change by more than that.
  p-51:
    heading: Interim approval of rates
    own_heading: true
    lines: 366-366
    summary: >-
      The rates are approved as interim from January 1, 2026. They become final, with any true-up, after later
      proceedings settle the placeholders.
    refs: [enmax/2026-01-01]
  p-52:
    heading: Efficiency measures required
    own_heading: true
    lines: 370-375
    summary: >-
      Distributors must report controllable operating and maintenance cost, and total cost, per customer and per
      kilometre of line. Total cost is split into operating cost and capital additions.
  p-53:
    heading: ENMAX's efficiency figures
    own_heading: true
    lines: 377-390
    summary: >-
      In 2024 ENMAX's controllable operating and maintenance cost was $167 per customer and $10,781 per km of line.
      Its total cost was $622 per customer and $40,183 per km.
  p-54:
    heading: Direction on efficiency figures
    own_heading: true
    lines: 392-400
    summary: >-
      Future yearly filings must show the workings behind these figures and comment on any material change from the
      year before, starting with the 2024 results.
  p-55:
    heading: Investment levels and fees
    own_heading: true
    lines: 406-406
    summary: >-
      ENMAX raised its maximum investment levels and certain customer contributions by the 2026 I-X index. The
      Commission finds that this follows Decision 27658-D02-2023.
  p-56:
    heading: Housekeeping in the terms
    own_heading: true
    lines: 408-408
    summary: >-
      ENMAX tidied its customer terms and dropped from its retailer terms the Retailer Handbook, which it has stopped
      using. The Commission agrees that the result is clearer.
  p-57:
    heading: Terms approved
    own_heading: true
    lines: 410-410
    summary: The customer and retailer terms get final approval.
    refs: [enmax/2026-01-01]
  p-58:
    heading: Financial reports required
    own_heading: true
    lines: 414-417
    summary: >-
      Each yearly filing must include the utility's Rule 005 report and statements certified by a senior officer.
  p-59:
    heading: Where they are described
    own_heading: true
    lines: 419-419
    summary: Points to Decision 23355-D02-2018 for the detail of those requirements.
  p-60:
    heading: Financial reports accepted
    own_heading: true
    lines: 421-421
    summary: ENMAX's financial information meets the requirements.
  p-61:
    heading: Order
    lines: 437-440
    summary: >-
      Orders that ENMAX's rates and riders are interim from January 1, 2026. Its customer and retailer terms,
      investment levels and fees are final from the same day.
    refs: [enmax/2026-01-01]
reset:
  name: ENMAX's 2026 price cap formula
  formula: This year's rates = last year's rates × (1 + I − X) ± K ± K-bar ± Y ± Z − shared earnings
  explanation:
    - >-
      ENMAX's distribution rates are not rebuilt from its costs each year. Last year's rates rise by inflation (I),
      less an allowance for the productivity that it is expected to gain (X). For 2026 that is 2.59% less 0.4%, or
      2.19%.
    - >-
      Dollar amounts are then added or taken off, and spread over the rate classes by forecast use. K-bar funds
      routine capital work that the index does not cover. Y passes on a few costs, such as the regulator's fee. There
      is no K (extraordinary capital), Z (major outside events) or shared earnings in 2026.
    - >-
      Some inputs are placeholders until the year is over. A true-up later collects or refunds the difference, which
      is why the rates are interim.
    - >-
      Transmission is outside the formula. ENMAX passes on what the system operator charges it, and settles the 2024
      difference through a rider in 2026.
    - >-
      The decision prints two amounts for the Y factor, $11.65 million in paragraph 18 and $0.73 million in Table 1.
      Both are shown here as printed.
  figures:
    i-factor:
      name: I factor (interim)
      value: 2.59 %
      row: interim 2026 I factor
      line: 149
      summary: Alberta inflation, weighted 60% to wages and 40% to consumer prices. See paragraphs 13 to 15.
    x-factor:
      name: X factor
      value: 0.4 %
      row: approved X factor
      line: 149
      summary: The productivity offset, fixed for the whole plan. See paragraph 14.
    index:
      name: I-X index
      value: 2.19 %
      row: resulting I-X index
      line: 151
      summary: How much last year's rates rise before the other adjustments. See paragraph 15.
    k-bar-x-factor:
      name: X factor for K-bar
      value: 0.1 %
      row: K-bar calculation purposes
      line: 149
      summary: The offset without its benefit-sharing premium. See paragraph 14.
    k-bar-index:
      name: I-X index for K-bar
      value: 2.49 %
      row: For K-bar purposes
      line: 151
      summary: The index used in working out capital funding. See paragraph 15.
    k-bar:
      name: K-bar
      value: 14.19 $
      scale: million
      row: 2026 K-bar
      line: 205
      summary: Extra funding for routine capital in 2026, with carrying costs. See paragraphs 21 and 23.
    return-on-equity:
      name: Return on equity
      value: 9.02 %
      row: 2026 ROE
      line: 201
      summary: The approved return used in K-bar. See paragraph 21.
    customer-growth:
      name: Customer growth factor
      value: 2.64 %
      row: customer growth factor
      line: 217
      summary: The allowance in K-bar for a growing system. See paragraph 26.
    y-factor-text:
      name: Y factor, as the text gives it
      value: 11.65 $
      scale: million
      row: 2026 Y factor
      line: 159
      summary: The amount in paragraph 18. It disagrees with the table beneath it.
    y-factor-table:
      name: Y factor, as Table 1 gives it
      value: 0.73 $
      scale: million
      row: Total Y factor adjustments
      line: 191
      column: 4
      summary: The total of the listed items. It disagrees with paragraph 18.
    i-factor-2024:
      name: Final 2024 I factor
      value: 3.32 %
      row: final 2024 I factor
      line: 153
      summary: Actual inflation for 2024. See paragraph 16.
    i-true-up-2024:
      name: 2024 I factor true-up, collected
      value: 0.38 $
      scale: million
      row: 2024 I factor true-up
      line: 153
      summary: Customers pay this. See paragraph 16.
    i-true-up-2025:
      name: Interim 2025 I factor true-up, refunded
      value: 1.65 $
      scale: million
      row: interim 2025 I factor true-up
      line: 153
      summary: Customers get this back. See paragraph 16.
    k-bar-true-up-2024:
      name: Final 2024 K-bar true-up, collected
      value: 2.62 $
      scale: million
      row: 2024 final K-bar true-up
      line: 203
      summary: Customers pay this, for actual inflation and debt costs. See paragraph 22.
    k-bar-true-up-2025:
      name: Interim 2025 K-bar true-up, collected
      value: 4.2 $
      scale: million
      row: 2025 interim K-bar true-up
      line: 203
      summary: Customers pay this, for updated placeholders. See paragraph 22.
    k-bar-true-ups:
      name: Both K-bar true-ups, collected
      value: 6.83 $
      scale: million
      row: totalling a collection
      line: 205
      summary: The approved total of the two amounts above. See paragraph 23.
    transmission-true-up:
      name: 2024 transmission true-up, collected
      value: 6.78 $
      scale: million
      row: net collection
      line: 277
      summary: Customers pay this through a rider, outside the formula. See paragraph 39.
  tables:
    y-factor:
      name: Y factor amounts (Table 1)
      file: 30299-d01-2025-y-factor.csv
      note: >-
        In millions of dollars. A negative amount is a refund. Some printed totals differ from their parts by 0.01.
    transmission-true-up:
      name: Parts of the 2024 transmission true-up (Table 2)
      file: 30299-d01-2025-transmission-true-up.csv
      note: In millions of dollars. A negative amount is a refund.
    true-up-rider:
      name: The transmission true-up by rate class (Table 3)
      file: 30299-d01-2025-true-up-rider.csv
      note: The rider runs from January 1 to December 31, 2026.
    bill-impacts:
      name: Change in a typical bill (Table 4)
      file: 30299-d01-2025-bill-impacts.csv
      note: >-
        From December 31, 2025 to January 1, 2026. Delivery is distribution, transmission and riders. The whole bill
        adds retail charges and the electricity itself.
    efficiency:
      name: Efficiency measures for 2024 (Table 5)
      file: 30299-d01-2025-efficiency.csv
      note: O&M is operation and maintenance. These are reported only, and are not part of the formula.
cites:
  - number: 27388-D01-2023
    about: The 2024-2028 performance-based regulation plan, which sets the formula
  - number: 2012-237
    about: The 2012 decision on performance-based regulation, which defined the Y factor
  - number: 30411-D01-2025
    about: The 2026 return on equity
  - number: 21508-D01-2017
    about: ENMAX's 2015-2017 capital trackers, and its method of forecasting billed quantities
  - number: 29300-D01-2024
    about: An earlier direction to ENMAX to explain gaps between forecast and actual quantities
  - number: 3334-D01-2015
    about: The common method for yearly transmission true-ups
  - number: 28575-D02-2024
    about: ENMAX's 2024 yearly rate adjustment
  - number: 30213-D01-2025
    about: The system operator's 2024 deferral account reconciliation
  - number: 2008-107
    about: Carrying costs on ENMAX's transmission deferral account
  - number: 25861-D01-2021
    about: How ENMAX's costs are split among rate classes. Paragraph 45 prints it as 25861-D01-2023
  - number: 27658-D02-2023
    about: Residential service standards and maximum investment levels
  - number: 23355-D02-2018
    about: Rebasing for the 2018-2022 plans, which describes the financial reports required
