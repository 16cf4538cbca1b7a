code: North Rider B
name: Municipal Property Tax and Specific Costs
source: {part: "Appendix 3, Part A, Rider B", lines: 8345-8395}
summary: >-
  A percentage added to bills in communities of ATCO Gas North, to recover the property tax or other local costs that
  it pays there.
effective: 2013-02-01
approved_in: AUC acknowledgement of Application 1609205
group: municipal
places:
  municipal: {name: Property tax and specific costs, file: north-b.csv, of: [distribution, riders]}
refs: [riders/north-a]
notes:
  - Each percentage is an estimate. It is reset every February 1 to match what was paid.
  - >-
    Riders A and B each say that they apply to all other riders, and the filing does not say which comes first. The
    estimate works out each without the other, so where a place has both, a real bill may be a little higher.
