code: Rider A
name: Municipal Tax and Franchise Fee Assessment
group: municipal
franchise_fee: true
source: {part: "Appendix 2, Part A, Rider A", lines: 4856-4967}
summary: >-
  Passes on the property tax and franchise fee that ATCO Electric pays to each municipality, as a percentage of the
  base charges.
exemptions:
  - Farms on D51, D52 and D56.
  - Irrigation on D25 and D26.
  - Customers on First Nation reserves that are not in the table.
  - Customers who pay the Special Facilities Charge (Rider E).
places:
  municipal:
    name: Total Rider A by municipal authority
    file: a.csv
    of: [distribution, transmission]
    note: Each total is the tax part plus the franchise fee. The date is that of the franchise fee.
notes:
  - >-
    The tax part is the year's forecast property tax, adjusted for last year's shortfall or surplus, divided by
    forecast base revenue. It is reset yearly or as needed.
  - The franchise fee is set by the municipality's agreement with ATCO Electric.
  - The base charges are transmission, distribution and service, without other riders.
  - >-
    The exemption for Rider E names customers, yet the rates that list Rider E list this rider too. The estimator
    leaves the Rider E charge out of the base, and still applies this rider to the other charges. To read the
    exemption as covering the whole bill, estimate with no place.
  - >-
    The table uses bold italics for communities that were expected to move to a new franchise agreement in 2013. The
    archive's copy of the filing does not keep that marking.
slips:
  - The table takes its tax figures from a Table 2, which is not printed with the rider.
