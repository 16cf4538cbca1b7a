name: Town Fee
group: municipal
source: {part: Rider T, lines: 41-50}
summary: Collected for each town.
places:
  municipal:
    name: Fees by town
    file: town-fee.csv
    of: [distribution, transmission]
