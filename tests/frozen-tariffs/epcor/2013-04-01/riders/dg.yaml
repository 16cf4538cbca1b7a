code: Rider DG
name: Temporary Adjustment
source: {part: "Appendix 4, Part A, Rider DG", lines: 11835-11890}
summary: A place for temporary charges or refunds that the Commission approves. The filing sets none.
prices:
  all:
    no_charge: true
    note: Every rate and every listed customer is marked N/A.
notes:
  - It does not apply to the Local Access Fee or to Rider DJ.
slips:
  - The table has a row for DAS-CST, a rate that has no sheet in the filing.
  - >-
    The table of single customers leaves out DAS-CS34 and DAS-CS39. The row for DAS-CS as a whole is marked N/A, so
    nothing is added for them here.
