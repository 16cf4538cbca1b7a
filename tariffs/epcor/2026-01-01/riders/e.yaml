code: Rider E
name: Special Facilities Charge
by_agreement: true
source: {part: Rider E, pages: 20}
summary: Pays for facilities that a customer asks EPCOR to build on the customer's own or leased land.
prices:
  all:
    missing: by-contract
    unit: $/month
    note: The contract covers return, depreciation and upkeep, worked out on the facilities' net book value.
notes:
  - EPCOR owns and maintains the facilities. The charge can change as they are added or retired.
  - Customers who share facilities each have their own contract.
