code: Rider J
name: Interim Adjustment
source: {part: "Appendix 2, Part A, Rider J", lines: 5050-5054}
summary: Holds a place for any charge or refund that the Alberta Utilities Commission approves. The filing has none.
prices:
  all: {no_charge: true, note: No amount was approved under it.}
