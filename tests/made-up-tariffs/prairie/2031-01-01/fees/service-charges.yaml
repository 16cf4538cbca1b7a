name: Service Charges
source: {part: Schedule F, lines: 56-70}
summary: One-time fees.
items:
  reconnection:
    name: Reconnection
    price: 40.00 $
    per: per visit
    topics: [deposits]
tables:
  investment:
    name: Investment by term
    file: investment.csv
