code: South Rider S
name: Interim Rider
source: {part: "Appendix 3, Part B, Rider S", lines: 8766-8773}
summary: A credit on the fixed and variable charges of irrigation customers, for June 2013 only.
effective: 2012-12-01
approved_in: Decision 2012-309 (Errata)
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
until: 2013-06-30
free_on_other_days: true
prices:
  irrigation:
    name: Irrigation Delivery Service
    rates: [south-irrigation]
    price: -19.65 %
    of: [distribution-fixed, distribution-variable]
    from: 2013-06-01
    until: 2013-06-30
    line: 8773
    note_on_bills: true
    note: >-
      The sheet bases the credit on the rates of December 1, 2012, which the filing lacks. The estimate applies it to
      the April 2013 charges, so the real credit may differ.
slips:
  - The sheet prints "in effective" for "in effect".
