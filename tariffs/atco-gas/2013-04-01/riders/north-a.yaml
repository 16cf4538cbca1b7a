code: North Rider A
name: Municipal Franchise Fee
source: {part: "Appendix 3, Part A, Rider A", lines: 8289-8343}
summary: >-
  A percentage added to bills in communities of ATCO Gas North that charge a franchise fee. It applies to the rate and
  its riders.
effective: 2013-01-01
approved_in: AUC acknowledgement of Application 1609098
group: municipal
franchise_fee: true
places:
  municipal:
    name: Franchise fees
    file: north-a.csv
    methods:
      A: {name: Method A, summary: A percentage of the delivery charges and riders., of: [distribution, riders]}
      C:
        name: Method C
        summary: A percentage of the delivery charges, the riders and the deemed value of the gas under Rider E.
        of: [distribution, riders]
        plus: north-e
refs: [riders/north-b, riders/north-e]
notes:
  - >-
    Riders A and B each say that they apply to all other riders, and the filing does not say which comes first. The
    estimate works out each without the other, so where a place has both, a real bill may be a little higher.
  - In Drayton Valley, Edson, Hinton and Whitecourt, the fee stops at $10,000 a year for each metered account.
