code: Rate 30
name: Transportation Service
class: gas-special
source: {part: "Appendix 1, Part A, Special Contract Rate No. 30", lines: 576-589}
summary: A closed rate for carrying gas under a special contract.
closed: true
eligibility:
  - The rate is closed, and its one customer is served under a contract.
distribution:
  fixed: {name: Fixed Charge, price: 250.00 $/month, line: 585}
  energy: {name: Energy Charge, price: 0.230 $/GJ, line: 586}
riders: [a, b]
sample: {gj: 2500}
refs: [terms/general-conditions#s-3]
notes:
  - >-
    The sheet names no riders. Riders A and B are listed because they cover the customers in a municipality, whatever
    their rate.
