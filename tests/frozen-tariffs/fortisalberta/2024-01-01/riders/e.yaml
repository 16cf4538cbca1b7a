code: Rider E
name: Customer Specific Facilities
by_agreement: true
source: {part: "Appendix 2, Rider E", lines: 1159-1175}
change_note: A daily Service Charge has been added since 2013.
summary: Pays for equipment that FortisAlberta agrees to put on a customer's property and that no rate covers.
prices:
  facilities:
    name: Customer Facilities Charge
    missing: by-contract
  service:
    name: Service Charge
    price: 15.320772 $/day
    separate: true
    line: 1168
    note: The filing does not say whether Rider E's daily charge comes on top of a rate's own. Here it does.
    note_on_bills: true
notes:
  - >-
    The price recovers return, income tax, depreciation, upkeep and an allowance for early abandonment, on the net
    book value of the equipment. It moves as equipment is added or retired.
  - FortisAlberta owns and maintains the equipment. Customers who share it each sign their own agreement.
  - The sheet names no rates. The estimator offers it with the business rates.
