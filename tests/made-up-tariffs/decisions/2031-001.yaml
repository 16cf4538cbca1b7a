number: 2031-001
title: Rates for 2031
tribunal: Prairie Board
issued: 2030-12-01
summary: Approved the rates.
how_to_get: Write to the board.
filing: {sha256: 11ab77859c51a3bdb9be213864030f061a0dcc0b8ef0862f8f99866a6e81e586}
source: {part: Section 1, lines: 1-9}
paragraphs:
  p-1:
    heading: Approval
    lines: 2
    summary: The rates are approved.
    refs: [prairie/2031-01-01/rates/r1]
