code: South Rider I
name: Carbon Recovery Rider - Irrigation
source: {part: "Appendix 3, Part B, Rider I", lines: 8756-8764}
summary: >-
  Recovers what the sheet calls carbon related costs from irrigation customers, on gas delivered from June to
  September 2013.
effective: 2012-12-01
approved_in: Decision 2012-309 (Errata)
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
until: 2013-09-30
free_on_other_days: true
prices:
  irrigation:
    name: Carbon Irrigation Recovery Rider
    rates: [south-irrigation]
    price: 0.955 $/GJ
    from: 2013-06-01
    until: 2013-09-30
    line: 8764
slips:
  - The title prints Rider "1". The index and the irrigation rate call it Rider "I".
