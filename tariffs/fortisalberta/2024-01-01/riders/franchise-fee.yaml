name: Municipal Franchise Fee Riders
group: municipal
franchise_fee: true
source: {part: "Appendix 2, Municipal Franchise Fee Riders", lines: 1352-1467}
effective: 2023-04-01
approved_in: Decision 28105-D01-2023
summary: >-
  A percentage of the transmission and distribution charges that FortisAlberta collects and pays to the municipality
  each month.
places:
  municipal: {name: Percentages by municipality, file: franchise-fee.csv, of: [transmission, distribution]}
notes:
  - Riders are not part of the base.
  - Each percentage has its own start date. A new one starts on the first of the month after the Commission approves it.
slips:
  - Strathcona County's date is printed as TBD.
  - Irricana's percentage starts on May 1, 2023, a month after the date at the head of the sheet.
