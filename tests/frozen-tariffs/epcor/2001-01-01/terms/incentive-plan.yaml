name: Incentive Regulation Plan
binds: utility
summary: >-
  How EPCOR's distribution rates were to be reset each year from 2002 to 2005: a formula tied to inflation, costs
  passed straight through, and rewards and penalties for reliability, safety and the environment.
source: {part: DT Schedule 4, lines: 1506-1919}
effective: 2002-01-01
until: 2005-12-31
notes:
  - The plan sets rates from 2002, but its flow-through amounts are counted from January 1, 2001 (4.4).
slips:
  - The table of contents lists 3.7 and 3.8 as 7.7 and 8.8 in the copy held, and has no 2.3.4, 3.3.4 or 3.6.
not_clauses:
  - {lines: 1508-1541, why: Table of contents}
clauses:
  s-1:
    heading: Purpose of EPCOR Distribution Incentive Regulation Plan
    lines: 1547-1553
    printed: 1.0
    summary: >-
      The plan is meant to reward productivity and cost control, and to set and measure targets for safety,
      reliability and the environment, over a horizon of 5 years.
  s-2:
    heading: Controllable Component of Distribution Tariff
    lines: 1555-1555
    printed: 2.0
  s-2.1:
    heading: Scope of Controllable Distribution Tariff
    lines: 1557-1563
    summary: >-
      The controllable part of the tariff pays for the Edmonton distribution costs that EPCOR can control; the rest
      are passed through. Custom jobs, and work that competitors could do, are invoiced to whoever asks for them.
  s-2.2:
    heading: Timing of Changes in Controllable Distribution Tariff
    lines: 1565-1569
    summary: >-
      The tariff year runs from October 1 to September 30. Rate changes must be published by December 1 each year.
  s-2.3:
    heading: Calculating the Controllable Distribution Tariff
    lines: 1571-1571
  s-2.3.1:
    heading: Process for Tariff Adjustment on Forecast Basis
    lines: 1573-1585
    summary: >-
      Each tariff year, every controllable unit rate changes by 85% of forecast inflation: the new rate is the old
      rate plus the old rate times inflation times 85%. The formula does not touch flow-through costs.
    refs: [s-3]
  s-2.3.2:
    heading: Calculation of Inflation Rate
    lines: 1587-1587
  s-2.3.2.1:
    heading: Price Indexes Used
    lines: 1589-1591
    summary: To begin with, inflation is measured by the price indexes named in the subclauses.
    refs: [s-2.3.2.1.1, s-2.3.2.1.2]
  s-2.3.2.1.1:
    heading: Consumer Price Index (CPI)
    lines: 1593-1593
    summary: >-
      Consumer prices are an input to the inflation rate. The copy held has only this heading, so the series used is
      unknown.
  s-2.3.2.1.2:
    heading: Industrial Product Price Index (IPPI)
    lines: 1601-1613
    summary: >-
      The industrial index is Statistics Canada series P3147 for electrical equipment (1992 = 100), such as
      transformers, breakers and switchboards. It had ranged from 0.2% to 11.1% in the past 5 years, so a rolling
      average over 5 years is used.
  s-2.3.2.1.3:
    heading: Weighting of Price Indexes
    lines: 1615-1617
    summary: >-
      The weights start at 48% for consumer prices (CPI) and 52% for industrial prices (IPPI). They may be changed
      each year as EPCOR's costs shift.
  s-2.3.2.1.4:
    heading: Change of Price Indexes
    lines: 1623-1625
    summary: >-
      If EPCOR decides that other indexes or weights follow its costs better, it must write a report with the
      statistics behind that choice.
  s-2.3.2.2:
    heading: Inflation Rate
    lines: 1627-1631
    summary: Inflation is the consumer index times its weight, plus the industrial index times its weight.
  s-2.3.3:
    heading: Rebalancing of Rate Components
    lines: 1633-1635
    summary: >-
      EPCOR may shift revenue among the controllable charges if a cost of service study supports it and forecast total
      revenue stays the same.
  s-2.3.4:
    heading: Annual Distribution Tariff Filing
    lines: 1637-1651
    summary: >-
      By December 1 each year EPCOR files the controllable tariff with the regulator, for information, with a report
      on the changes, the formula's workings and sources, any rebalancing and its performance targets. The report goes
      on its website, and anyone may ask for a printed copy.
  s-2.3.5:
    heading: Tariff Adjustment to Actual Inflation Levels
    lines: 1655-1657
    summary: >-
      When a tariff year ends, rates are worked out again with actual inflation in place of the forecast. The
      difference is settled as a flow-through cost.
  s-3:
    heading: Flow-Through Component of the Distribution Tariff
    lines: 1659-1672
    printed: 3.0
    summary: >-
      Transmission charges, government taxes and fees, and items treated as beyond EPCOR's control (new laws, force
      majeure, inflation and interest adjustments, performance incentives and true-ups) are passed through as a
      separate part of the tariff. EPCOR aims to change it yearly, but may act sooner after a major financial event,
      with as much warning as it can give.
  s-3.1:
    heading: Transmission System Access Tariff Flow-Through
    lines: 1678-1682
    summary: >-
      Provincial transmission costs are passed on exactly, under their own unit rates. They are tracked apart on
      invoices and trued up every year.
  s-3.2:
    heading: Flow-Through Costs Defined by Government Agencies
    lines: 1684-1686
    summary: Taxes, franchise fees and levies from any level of government are passed through.
  s-3.3:
    heading: Flow-Through Costs Created by Uncontrollable Factors
    lines: 1688-1688
  s-3.3.1:
    heading: Changes in Governing Legislation
    lines: 1690-1692
    summary: If the law changes substantially, EPCOR draws up a plan and a budget for complying.
  s-3.3.2:
    heading: Injuries and Damages Deferral Account
    lines: 1694-1694
  s-3.3.2.1:
    heading: Costs Related to Injuries and Damages
    lines: 1695-1707
    summary: >-
      The injuries and damages deferral account takes insurance deductibles on real claims, and uninsured costs of
      events that EPCOR cannot reasonably prevent, such as floods, fires, strikes, breakdowns and government orders. The
      cost of any new, prudently priced insurance for such events is passed through too.
  s-3.3.2.2:
    heading: Identification of Costs Included in the Injuries and Damages Deferral Account
    lines: 1709-1713
    summary: EPCOR itself picks out the events whose costs go into the injuries and damages deferral account.
  s-3.3.2.3:
    heading: Recovery of Injuries and Damages Deferral Account
    lines: 1715-1717
    summary: >-
      EPCOR chooses a reasonable period for collecting the account's balance as a flow-through charge. Until then the
      balance counts as working capital.
  s-3.3.3:
    heading: Inflation Beyond Controllable Cost Range
    lines: 1719-1733
    summary: >-
      If forecast inflation is under 2%, EPCOR may make a case for a rate rise of up to 2%; if it is over 5%, for a
      rise of less than 85% of inflation. The plan goes to the review administrator at least 30 days before the tariff
      year, and EPCOR sees the administrator's report at least 2 weeks before the regulator does and may attach
      comments. The regulator may call EPCOR in or order the proposed tariff changed.
  s-3.3.4:
    heading: Adjustment to Actual Inflation Rates
    lines: 1735-1737
    summary: The year-end correction from forecast to actual inflation is among the costs passed through.
    refs: [s-2.3.5]
  s-3.3.5:
    heading: Interest Rate Adjustment
    lines: 1739-1756
    summary: >-
      If last year's borrowing cost more than consumer inflation plus EPCOR's real rate of return (5.8% for 2001),
      EPCOR may collect the excess rate times the amount borrowed, for each debt, this year and in every later year.
      If the real rate changes, EPCOR analyses the change and adjusts for it.
  s-3.3.6:
    heading: Transition of Default Supply Customers to Competitive Suppliers
    lines: 1758-1766
    summary: >-
      When the default supplier gives written notice that a business has closed at a site, EPCOR repays it that site's
      minimum charges from the day the notice arrives, and recovers them from all customers. Customers eligible for
      the regulated rate option are not covered.
  s-3.4:
    heading: Flow-Through Reconciliation Account
    lines: 1772-1774
    summary: >-
      At each yearly rate change, last year's over- and under-collections of flow-through costs are totalled, then
      refunded or collected through a unit rate over the next tariff year.
  s-3.5:
    heading: Distribution Performance Incentive Targets
    lines: 1776-1776
  s-3.5.1:
    heading: Reliability
    lines: 1778-1803
    summary: >-
      The target is a reliability index of 939, where 1000 is 100% reliable. EPCOR earns $12,500 a point above it, up to
      $250,000 (at 959), and loses $16,666 a point below it, up to $250,000 (at 924). Outages of 1 minute or more count,
      except those caused by generation or transmission, and the first 24 hours of extreme weather that causes more than
      5,000 customer interruptions.
  s-3.5.2:
    heading: Safety
    lines: 1805-1813
    summary: >-
      The worker safety index, which leaves out meter reading, is 75% safety activities and 25% injury outcomes. EPCOR
      earns $13,333 for each point above 97 and loses $10,000 for each point below, up to $200,000 either way. It must
      show the calculation in each yearly report.
  s-3.5.3:
    heading: Environment
    lines: 1815-1827
    summary: >-
      The environmental index reflects incidents, government notices, major complaints, leadership, training and
      compliance, with a target for 2000 of 117 points. EPCOR earns $16,667 for each point above it and loses $5,000
      for each point below, up to $50,000 either way. It must show the calculation in each yearly report.
  s-3.5.4:
    heading: Assessment & Reporting
    lines: 1829-1833
    summary: >-
      EPCOR scores its own performance each tariff year, to the nearest tenth of a point, and the reward or penalty
      flows through to the next year's rates. The results are published on December 1, including on its website.
  s-3.6:
    heading: Flow-Through Category Identification
    lines: 1835-1849
    summary: >-
      If a new kind of uncontrollable cost appears, EPCOR must report on what it is, how the risk changed, whether it
      can be managed at a prudent price, and whether it could pass $500,000 a year. The change normally waits for the
      yearly cycle; an unforeseen change applies at once and is reported at once to the review administrator.
  s-3.7:
    heading: Recovery of Flow-Through Costs
    lines: 1851-1859
    summary: >-
      Where a flow-through cost needs a unit rate, EPCOR chooses the basis (such as energy, demand or customers), the
      period and who pays. The workings go into its cost of service study in a form that can be audited.
  s-3.8:
    heading: Pricing of Regulated Non-Energy Services
    lines: 1861-1865
    summary: >-
      Regulated services other than energy may be priced at cost plus up to 10%. The market sets the price of
      competitive services.
  s-4:
    heading: Terms of Incentive Regulation Plan
    lines: 1871-1871
    printed: 4.0
  s-4.1:
    heading: Requirement for Independent Expert Assessments
    lines: 1873-1898
    summary: >-
      EPCOR may make the plan's tariff changes itself, but its external auditor must have an independent expert check
      them and report in writing on the rates, flow-through costs and performance scores. EPCOR gets 1 month to answer
      and propose fixes, and the expert then reports on whether those would do.
  s-4.2:
    heading: Regulatory Review Administrator
    lines: 1900-1902
    summary: >-
      The City of Edmonton, as regulator, names a senior official to receive the expert's reports and EPCOR's answers
      in confidence.
  s-4.3:
    heading: Regulatory Review of Outstanding Deficiencies
    lines: 1904-1910
    summary: >-
      Each year the administrator reports to the regulator on problems left unfixed and any other concerns. EPCOR sees
      the report at least 2 weeks earlier and may attach comments; the regulator may then call EPCOR in and order a
      remedy.
  s-4.4:
    heading: Term of Incentive Regulation Plan
    lines: 1912-1918
    summary: >-
      The plan sets controllable rates from January 1, 2002 to December 31, 2005; flow-through amounts count from
      January 1, 2001 and may be collected that year. From July 1, 2005 either side may end it on 6 months' notice,
      and deferred amounts are then collected within 12 months.
