code: Rider A-1
name: Municipal Assessment Rider
group: municipal
source: {part: "Appendix 2, Rider A-1", lines: 1179-1348}
effective: 2023-07-01
approved_in: Decision 28199-D01-2023
summary: A percentage of the transmission and distribution charges that depends on the taxing authority where the site is.
exemptions:
  - Rates 21, 22, 23, 26, 38 and 65.
  - Rural electrification associations that own their wires.
places:
  municipal: {name: Percentages by taxation authority, file: a-1.csv, of: [transmission, distribution]}
notes:
  - Riders are not part of the base. A negative percentage is a credit.
  - >-
    The sheet dates from July 1, 2023 and prints no end. Bills here use it to the end of 2024, but a later filing may
    have replaced it during the year.
