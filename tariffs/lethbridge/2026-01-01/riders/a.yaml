code: Rider A
name: Local Access Fee
group: municipal
place: lethbridge
source: {document: lethbridge-utility-rates-page-2026-11-01, part: Riders table, lines: 34}
summary: The City's percentage on the transmission and distribution charges.
prices:
  all: {price: 15.50 %, of: [transmission, distribution], row: Local Access Fee}
notes:
  - It is read as applying to the rate's own charges, without Riders B and C.
  - The page gives no start date for it. It is taken to run from the start of the tariff.
