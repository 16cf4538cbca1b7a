name: Distribution Contract Buydown Costs and Contribution Refund Credits
source: {part: "Appendix 2, Part B, Schedule G", lines: 6938-7156}
summary: >-
  What a D31 or D41 customer pays, or gets back, for each kW of change in distribution contract demand, by the year of
  the contract and the year of the change.
tables:
  d31-1989:
    name: "Table 1: D31 charges and refunds, contracts of 1989 to 1996"
    file: buydown-d31-1989.csv
    note: >-
      Each column is the year of the original contract. Headed up to 1,999 kW for 1989 to 1992, and up to 500 kW from
      1993.
  d31-1997:
    name: "Table 1: D31 charges and refunds, contracts of 1997 to 2004"
    file: buydown-d31-1997.csv
    note: Each column is the year of the original contract. Up to 500 kW.
  d31-2005:
    name: "Table 1: D31 charges and refunds, contracts of 2005 to 2013"
    file: buydown-d31-2005.csv
    note: Each column is the year of the original contract. Up to 500 kW.
  d41-1999:
    name: "Table 2: D41 charges and refunds, contracts of 1999 to 2006"
    file: buydown-d41-1999.csv
    note: Each column is the year of the original contract.
  d41-2007:
    name: "Table 2: D41 charges and refunds, contracts of 2007 to 2013"
    file: buydown-d41-2007.csv
    note: Each column is the year of the original contract.
  d31-levels: {name: "Table 3: Historical investment levels, D31", file: buydown-d31-levels.csv}
  d41-levels: {name: "Table 3: Historical investment levels, D41", file: buydown-d41-levels.csv}
  cost-of-capital: {name: "Table 4: Historical weighted average cost of capital", file: buydown-cost-of-capital.csv}
refs: [terms/customer#sch-g, terms/customer#s-13.1, fees/investment, rates/d31, rates/d41]
notes:
  - >-
    An asterisk marks a year in which the maximum investment level changed. For a contract of that year, ask ATCO
    Electric to work out the buydown.
slips:
  - Table 1 heads the 1991 and 1992 contracts as up to 1,999 kW. Table 3 gives those years a first block of 500 kW.
