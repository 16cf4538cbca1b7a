name: Transmission Rider
source: {document: red-deer-delivery-rates-page-2026-03-01, part: Fees and Riders, lines: 13}
summary: >-
  Collects or refunds the gap between the system operator's estimated and actual charges. It is reviewed each quarter.
prices:
  q1: {name: Transmission Rider, from: 2026-03-01, until: 2026-03-31, price: 0.0024 $/kWh, row: Q1 Q2 Q3 Q4, nth: 1}
  q2: {name: Transmission Rider, from: 2026-04-01, until: 2026-06-30, price: 0.0024 $/kWh, row: Q1 Q2 Q3 Q4, nth: 2}
  q3: {name: Transmission Rider, from: 2026-07-01, until: 2026-09-30, price: 0.0024 $/kWh, row: Q1 Q2 Q3 Q4, nth: 3}
  q4: {name: Transmission Rider, from: 2026-10-01, until: 2026-12-31, price: 0.0024 $/kWh, row: Q1 Q2 Q3 Q4, nth: 4}
notes:
  - The web table prints it under Rate 83's column, below a heading that gives it to all classes.
