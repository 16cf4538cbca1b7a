code: Rider A
name: Franchise Tax Riders
source: {part: "Appendix 1, Part A, Rate Rider A", lines: 591-676}
summary: A percentage added to bills in a municipality or Métis settlement that charges AltaGas a fee to operate there.
group: municipal
franchise_fee: true
places:
  municipal:
    name: Franchise fees
    file: a.csv
    methods:
      gross:
        name: In place of property tax
        summary: >-
          A percentage of the whole bill, gas included. When a retailer supplies the gas, its deemed cost under Rider
          C is counted.
        of: [distribution, riders]
        plus: c
      metis:
        name: Métis settlement
        summary: A percentage of AltaGas's whole bill, with any gas that AltaGas supplies.
        of: [distribution, riders]
      standard:
        name: Standardized franchise agreement
        summary: A percentage of the delivery charges, without the cost of gas.
        of: [distribution, g]
refs: [riders/b, riders/c]
notes:
  - A row's percentage applies to bills issued after its date.
  - >-
    The standardized agreement counts all distribution tariff revenue except the cost of gas. The estimate counts the
    default supply administration fee, which the rates print as part of the fixed charge, and Rider G, which the sheet
    neither names nor excludes.
  - Rider C speaks only of municipalities, so no deemed cost is added in a Métis settlement.
  - >-
    The filing does not say whether Riders A and B are charged on each other. The estimate works out each without the
    other.
