code: Rate 10b
name: Producer Transportation Service
class: gas-special
source: {part: "Appendix 1, Part A, Rate No. 10b", lines: 443-455}
summary: A closed rate for carrying a producer's gas, at one price a gigajoule.
closed: true
eligibility:
  - The rate is closed, and its one customer is served under a contract.
distribution:
  variable: {name: Variable Energy Charge, price: 0.085 $/GJ, line: 452}
riders: [a, b]
sample: {gj: 2500}
refs: [terms/producer-rules]
notes:
  - >-
    The sheet names no riders. Riders A and B are listed because they cover the customers in a municipality, whatever
    their rate.
