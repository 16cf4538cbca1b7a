code: Rider E
name: Unaccounted-For Gas Rider
source: {part: "Appendix 1, Part A, Rate Rider E", lines: 788-798}
summary: >-
  The allowance for gas that enters the system and is never measured leaving it. It feeds into Riders D and G, and has
  no line of its own on a bill.
effective: 2012-11-01
approved_in: Decision 2012-292
billed: false
prices:
  all: {name: Unaccounted-For Gas Rider, price: 1.24 %, times: gj, line: 795}
refs: [riders/d, riders/g]
notes:
  - It also sets the amount of unaccounted-for gas under the terms of service.
  - It replaced the rider of November 1, 2011 (Decision 2011-425). The sheet prints no end date.
