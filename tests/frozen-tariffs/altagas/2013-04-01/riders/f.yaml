code: Rider F
name: Deficiency Rider
source: {part: "Appendix 1, Part A, Rate Rider F", lines: 802-822}
summary: A blank form for collecting a shortfall in revenue. Nothing is charged under it in this tariff.
prices:
  all:
    name: Deficiency Rider
    no_charge: true
    line: 813
    note: The sheet is a template, with no year, price or effective date.
notes:
  - The printed title has "Year" where a year would go. The dates from 2007 to 2009 on the sheet are only examples.
