number: 28576-D01-2023
title: 2024 Interim Performance-Based Regulation Rate Adjustment
kind: decision
tribunal: Alberta Utilities Commission
proceeding: 28576
issued: 2023-12-15
summary: >-
  Approved FortisAlberta's rates, options, riders, customer and retailer terms, contribution schedules and fees from
  January 1, 2024. All are interim, and the rates were to be trued up once final ones were approved.
how_to_get: >-
  Ask the Alberta Utilities Commission for Decision 28576-D01-2023 and its appendices, quoting Proceeding 28576.
  Its website is www.auc.ab.ca.
filing:
  sha256: f16713214d9697500ef6f999283db51ff34626b773bd5b05745fecf320d1c7b9
source: {part: Sections 1 and 2, lines: 50-86}
notes:
  - >-
    The archive does not hold the final decision on the 2024 tariff. These interim rates and terms may have been
    replaced during 2024.
paragraphs:
  p-1:
    heading: The application
    own_heading: true
    lines: 52-52
    summary: >-
      Decision 27388-D01-2023 of October 4, 2023 set the third performance-based rate plan for Alberta's distributors
      and told FortisAlberta to work out 2024 rates under it. FortisAlberta applied on November 3, 2023.
  p-2:
    heading: Why time was short
    own_heading: true
    lines: 54-54
    summary: >-
      Yearly rate filings normally arrive by September 10. This one had to wait for the new plan, and time was allowed
      for written questions, so an interim decision was needed to have rates ready for January 1, 2024.
  p-3:
    heading: Interim approval
    own_heading: true
    lines: 56-56
    summary: >-
      The 2024 rates and terms, as adjusted in FortisAlberta's answers to questions, are accepted as interim from
      January 1, 2024. Final approval is to follow reply arguments, then due on February 2, 2024.
    refs: [fortisalberta/2024-01-01]
  p-4:
    heading: True-up to come
    own_heading: true
    lines: 58-58
    summary: >-
      Final rates could not be ready by January 1, 2024, and interim ones keep rates steady meanwhile. They will be
      trued up to the final 2024 rates.
  p-5:
    heading: Order
    lines: 62-72
    summary: >-
      Orders that FortisAlberta's distribution and transmission rates, generation credits, options and riders are
      interim from January 1, 2024 until a final decision. Its customer and retailer terms, contribution schedule and
      fees are interim from the same day.
    refs: [fortisalberta/2024-01-01]
cites:
  - number: 27388-D01-2023
    about: The 2024-2028 performance-based regulation plan, October 4, 2023
