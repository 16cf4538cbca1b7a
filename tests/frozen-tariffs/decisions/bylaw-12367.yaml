number: 12367
title: Distribution Tariff Bylaw
kind: bylaw
tribunal: Edmonton City Council
summary: >-
  Approved EPCOR Distribution's rates and terms from January 1, 2001, and an incentive plan to reset the rates each
  year from 2002 to 2005. The bylaw does not call its approval either interim or final.
how_to_get: >-
  Ask the City of Edmonton's City Clerk for Bylaw 12367, as amended, with its five schedules. A notice in the filing
  bars reproducing it without the City's consent.
filing:
  sha256: ba03ec49be474c70c1c62240ea5184ce8994a2fb4f3e688ba735a769fea9f85c
  restricted: true
source: {part: Parts I and II, lines: 1-94}
notes:
  - >-
    The copy held is a consolidation for research, with no legal force. The official bylaw is at the Office of the
    City Clerk.
  - >-
    The dates of the three readings and of signing are not shown in the copy held. The schedules are dated August 18,
    2000.
  - The bylaw numbers sections, not paragraphs. The incentive plan's clauses are digested with EPCOR's 2001 terms.
slips:
  - Schedule 3, the deferral rider, is a heading with no text.
  - >-
    The incentive plan speaks of a five-year horizon (section 1.0) but sets rates for the four years 2002 to 2005. Its
    flow-through amounts start in 2001.
paragraphs:
  p-1:
    heading: Purpose
    lines: 19-21
    summary: Approves EPCOR Distribution's tariff for 2001 and its incentive plan for 2002 to 2005.
    refs: [epcor/2001-01-01]
  p-2:
    heading: Definitions
    lines: 22-52
    summary: >-
      Defines the terms used in the schedules, such as site, power factor and minimum charge. A site's normal maximum
      demand, which decides its meter and rate, is its peak in the last 12 months, or a forecast if EPCOR thinks that
      the past is a poor guide.
    slips:
      - The letter and opening words of the definition of Normal Maximum Demand are missing from the copy held.
  p-3:
    heading: Rules for interpretation
    lines: 56-58
    summary: Headings and margin notes are only there to help the reader find things.
  p-4:
    heading: When the charges start
    own_heading: true
    lines: 62-62
    printed: none
    summary: The bylaw's charges apply from January 1, 2001, unless the province sets a later date.
    slips:
      - The section's number is missing from the copy held.
  p-5:
    heading: Later years
    own_heading: true
    lines: 63-63
    summary: The incentive plan sets the tariff from 2002 to 2005, and can be extended by agreement.
  p-6:
    heading: The schedules
    own_heading: true
    lines: 67-72
    summary: >-
      Makes the schedules part of the bylaw: distribution rates, transmission rates, a deferral rider, the incentive
      plan and the terms and conditions.
    refs: [epcor/2001-01-01]
reset:
  name: EPCOR's 2002-2005 incentive formula
  source: {part: DT Schedule 4, lines: 1506-1919}
  formula: New rate = existing rate + existing rate × (inflation × 85%), where inflation = 48% × CPI + 52% × IPPI
  explanation:
    - >-
      From January 1, 2002 to December 31, 2005, each price that covers EPCOR's controllable costs was to rise yearly
      by 85% of forecast inflation. The plan's tariff year runs from October 1 to September 30, and changes had to be
      published by December 1. The archive does not hold the rates that resulted.
    - >-
      Inflation blends the Consumer Price Index (CPI) with a five-year rolling average of the Industrial Product Price
      Index (IPPI) for industrial electrical equipment. EPCOR could change the weights yearly, and could rebalance
      prices if forecast revenue stayed the same. Each year's forecast was later trued up to actual inflation.
    - >-
      If forecast inflation was below 2%, EPCOR could make a case for a rise of up to 2%. If it was above 5%, EPCOR
      could make a case for a smaller rise than the formula gave.
    - >-
      Costs outside EPCOR's control were passed through separately. They include transmission, taxes and franchise
      fees, changes in the law, uninsured damage and unusually high interest rates.
    - >-
      EPCOR also earned a reward or paid a penalty against targets for reliability, safety and the environment. The
      amount went into the next year's flow-through charges. From July 1, 2005, either side could end the plan on six
      months' notice.
  figures:
    inflation-share:
      name: Share of inflation passed into rates
      value: 85 %
      row: Inflation Rate
      line: 1579
      summary: Applies to every controllable price. See Schedule 4, section 2.3.1.
    cpi-weight:
      name: Weight of consumer prices
      value: 48 %
      row: initial weighting
      line: 1617
      summary: The starting weight of the CPI. See Schedule 4, section 2.3.2.1.3.
    ippi-weight:
      name: Weight of equipment prices
      value: 52 %
      row: initial weighting
      line: 1617
      summary: The starting weight of the IPPI. See Schedule 4, section 2.3.2.1.3.
    low-inflation:
      name: Low inflation threshold
      value: 2 %
      row: forecast rate of inflation
      line: 1721
      summary: Below this, EPCOR may propose its own increase, up to this figure. See Schedule 4, section 3.3.3.
    high-inflation:
      name: High inflation threshold
      value: 5 %
      row: inflation is greater than
      line: 1727
      summary: Above this, EPCOR may propose less than the formula gives. See Schedule 4, section 3.3.3.
    real-return:
      name: Real rate of return for 2001
      value: 5.8 %
      row: Real Rate of Return
      line: 1743
      summary: Borrowing costs above the CPI plus this rate are passed through. See Schedule 4, section 3.3.5.
    reliability-target:
      name: Reliability target
      value: 939
      row: zero point
      line: 1799
      summary: Points on an index where 1000 means no outages. See Schedule 4, section 3.5.1.
    reliability-reward:
      name: Reliability reward per point
      value: 12500 $
      row: reward
      line: 1801
      summary: For each point above the target.
    reliability-reward-cap:
      name: Largest reliability reward
      value: 250000 $
      row: maximum
      line: 1801
      summary: Reached at 959 points.
    reliability-penalty:
      name: Reliability penalty per point
      value: 16666 $
      row: penalty
      line: 1803
      summary: For each point below the target.
    reliability-penalty-cap:
      name: Largest reliability penalty
      value: -250000 $
      row: maximum
      line: 1803
      summary: Reached at 924 points.
    safety-target:
      name: Safety target
      value: 97
      row: each point above
      line: 1811
      summary: Points on an index of safety activities and injury results. See Schedule 4, section 3.5.2.
    safety-reward:
      name: Safety reward per point
      value: 13333 $
      row: reward
      line: 1811
      summary: For each point above the target.
    safety-reward-cap:
      name: Largest safety reward
      value: 200000 $
      row: maximum
      line: 1811
      summary: The most that EPCOR can earn for safety in a year.
    safety-penalty:
      name: Safety penalty per point
      value: 10000 $
      row: penalty
      line: 1813
      summary: For each point below the target.
    safety-penalty-cap:
      name: Largest safety penalty
      value: -200000 $
      row: maximum
      line: 1813
      summary: The most that EPCOR can lose for safety in a year.
    environment-target:
      name: Environment target
      value: 117
      row: each point above
      line: 1825
      summary: Points on an index of incidents, complaints and compliance. See Schedule 4, section 3.5.3.
    environment-reward:
      name: Environment reward per point
      value: 16667 $
      row: reward
      line: 1825
      summary: For each point above the target.
    environment-reward-cap:
      name: Largest environment reward
      value: 50000 $
      row: maximum
      line: 1825
      summary: The most that EPCOR can earn on this index in a year.
    environment-penalty:
      name: Environment penalty per point
      value: 5000 $
      row: penalty
      line: 1827
      summary: For each point below the target.
    environment-penalty-cap:
      name: Largest environment penalty
      value: -50000 $
      row: maximum
      line: 1827
      summary: The most that EPCOR can lose on this index in a year.
    new-cost-threshold:
      name: Threshold for a new flow-through cost
      value: 500000 $
      row: materiality threshold
      line: 1847
      summary: EPCOR must report whether a new kind of cost could pass this in a year. See Schedule 4, section 3.6.
    service-margin:
      name: Largest margin on regulated non-energy services
      value: 10 %
      row: maximum margin
      line: 1863
      summary: Added to their cost. See Schedule 4, section 3.8.
