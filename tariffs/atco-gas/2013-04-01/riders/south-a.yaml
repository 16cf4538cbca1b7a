code: South Rider A
name: Municipal Franchise Fee
source: {part: "Appendix 3, Part B, Rider A", lines: 8638-8684}
summary: >-
  A percentage added to bills in communities of ATCO Gas South that charge a franchise fee. It applies to the rate and
  its riders.
effective: 2013-01-17
approved_in: AUC acknowledgement of Application 1609099
group: municipal
franchise_fee: true
places:
  municipal:
    name: Franchise fees
    file: south-a.csv
    methods:
      A: {name: Method A, summary: A percentage of the delivery charges and riders., of: [distribution, riders]}
      C:
        name: Method C
        summary: A percentage of the delivery charges, the riders and the deemed value of the gas under Rider E.
        of: [distribution, riders]
        plus: south-e
refs: [riders/south-b, riders/south-e]
notes:
  - >-
    Riders A and B each say that they apply to all other riders, and the filing does not say which comes first. The
    estimate works out each without the other, so where a place has both, a real bill may be a little higher.
  - Taber has a higher percentage for High Use service.
slips:
  - Method A leaves out Rider G and the market value part of Rider H, but the South schedules have neither rider.
