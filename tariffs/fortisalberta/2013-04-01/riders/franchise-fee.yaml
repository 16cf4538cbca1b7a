name: Municipal Franchise Fee Riders
group: municipal
franchise_fee: true
source: {part: "Appendix 5, Part A, Municipal Franchise Fee Riders", lines: "15653-15709, 15717-15796, 15802-15833"}
summary: >-
  A percentage of the transmission and distribution charges that FortisAlberta collects and pays to the municipality
  each month.
places:
  municipal: {name: Percentages by municipality, file: franchise-fee.csv, of: [transmission, distribution]}
notes:
  - Riders and rebates are not part of the base.
  - Each percentage has its own start date. A new one starts on the first of the month after the Commission approves it.
