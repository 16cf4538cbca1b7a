code: North Rider D
name: Unaccounted For Gas
source: {part: "Appendix 3, Part A, Rider D", lines: 8397-8407}
summary: >-
  An allowance for gas that enters the system and is never measured leaving it. Retailers and the default supplier pay
  it in gas, so it has no line on a bill.
effective: 2012-11-01
until: 2013-10-31
approved_in: Decision 2012-282
billed: false
prices:
  all: {name: Share of the gas delivered, price: 0.832 %, times: gj, row: UFG charge, line: 8407}
  from-november: {from: 2013-11-01, until: 2013-12-31, missing: not-in-filing, unit: "%", times: gj}
notes:
  - The filing has no percentage for the time after October 31, 2013.
