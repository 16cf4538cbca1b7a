code: MCAF
name: Municipal Consent & Access Fee
group: municipal
place: medicine-hat
source: {part: "Natural Gas, MCAF", pages: 2, starts_at: Carbon Levy, stops_at: SOLID WASTE}
summary: The City's fee on customers inside its boundaries, as a daily charge and a charge on use.
prices:
  fixed: {name: Fixed, price: 0.16989 $/day, row: MCAF fixed}
  variable: {name: Variable, separate: true, price: 0.32946 $/GJ, row: MCAF variable}
other_figures:
  - {pages: 2, figures: [0.00000], reason: other-sheet, note: The Carbon Levy of the rate.}
