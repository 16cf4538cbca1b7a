code: Rider E
name: Special Facilities Charge
by_agreement: true
source: {part: "Appendix 2, Part A, Rider E", lines: 5002-5016}
summary: >-
  Pays for equipment that ATCO Electric builds, at a customer's request, on land that the customer owns or leases.
prices:
  all: {missing: by-contract, note: "It covers return, income tax, depreciation and upkeep on the net book value."}
notes:
  - It is normally billed monthly, and changes as equipment is added or retired.
  - ATCO Electric owns and maintains the equipment. Customers who share it each have their own contract.
