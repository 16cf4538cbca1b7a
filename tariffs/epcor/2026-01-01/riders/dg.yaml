code: Rider DG
name: Temporary Adjustment
source: {part: Rider DG, pages: 21}
summary: A place for temporary charges or refunds on the distribution rates. The sheet sets none.
prices:
  all: {no_charge: true, note: Every rate is marked N/A.}
notes:
  - It does not apply to the Local Access Fee or to Rider DJ.
