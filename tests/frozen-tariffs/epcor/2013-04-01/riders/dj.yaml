code: Rider DJ
name: Interim Adjustment (DAS True-up Rider)
source: {part: "Appendix 4, Part A, Rider DJ", lines: 11896-11950}
summary: A place for charges or refunds that true up distribution rates. The filing sets none.
prices:
  all:
    no_charge: true
    note: Every rate and every listed customer is marked N/A.
slips:
  - The table has a row for DAS-CST, a rate that has no sheet in the filing.
  - >-
    The table of single customers leaves out DAS-CS34 and DAS-CS39. The row for DAS-CS as a whole is marked N/A, so
    nothing is added for them here.
