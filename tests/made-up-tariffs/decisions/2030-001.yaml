number: 2030-001
title: Rates for 2030
tribunal: Prairie Board
issued: 2029-12-01
summary: Approved the rates.
how_to_get: Write to the board.
filing: {sha256: c5aeba7f7b48e1efc2d73205a4e08c186a7adba1063902c8077d4a999c881a26}
source: {part: Section 1, lines: 1-9}
paragraphs:
  p-1:
    heading: Approval
    lines: 2
    summary: The rates are approved.
    refs: [prairie/2030-01-01/rates/r1]
