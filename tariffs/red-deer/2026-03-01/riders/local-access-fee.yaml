name: Local Access Fee
group: municipal
place: red-deer
source: {part: "Rate 61, Local Access Fee", pages: 2, starts_at: Local Access Assessed}
summary: The City's percentage on the transmission and distribution charges.
prices:
  all: {price: 15.00 %, of: [transmission, distribution], row: Assessed as}
notes:
  - It is printed on each rate. Riders are not part of the base.
