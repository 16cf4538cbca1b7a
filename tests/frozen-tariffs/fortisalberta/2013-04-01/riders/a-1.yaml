code: Rider A-1
name: Municipal Assessment Rider
group: municipal
source: {part: "Appendix 5, Part A, Rider A-1", lines: "15489-15536, 15542-15591, 15597-15647"}
effective: 2012-07-01
summary: >-
  A percentage of the base transmission and distribution charges that depends on the taxing authority where the site
  is.
exemptions:
  - Rates 21, 23, 24, 26, 29, 38 and 65.
places:
  municipal: {name: Percentages by taxation authority, file: a-1.csv, of: [transmission, distribution]}
notes:
  - Riders are not part of the base. A negative percentage is a credit.
  - >-
    The sheet dates from July 1, 2012 and prints no end. Bills here use it to the end of 2013, but a later filing may
    have replaced it during the year.
slips:
  - Sundre's row is printed apart from the table, below its footnote.
