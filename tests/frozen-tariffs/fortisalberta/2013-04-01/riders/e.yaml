code: Rider E
name: Customer Specific Facilities
by_agreement: true
source: {part: "Appendix 5, Part A, Rider E", lines: 15395-15408}
effective: 2011-06-01
summary: Pays for equipment that FortisAlberta agrees to put on a customer's property and that no rate covers.
prices:
  facilities: {name: Customer facilities charge, missing: by-contract}
notes:
  - >-
    The price recovers return, income tax, depreciation, upkeep and an allowance for early abandonment, on the net
    book value of the equipment. It moves as equipment is added or retired.
  - FortisAlberta owns and maintains the equipment. Customers who share it each sign their own agreement.
  - The sheet names no rates. The estimator offers it with the business rates.
