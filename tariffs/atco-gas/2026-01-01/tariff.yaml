document: atco-gas-north-rate-schedules-2026-08-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: North and South rates from January 1, 2026, with their transmission, load balancing and weather riders.
notes:
  - North and South have their own rate books. Edmonton was in the North tables in 2013, and Calgary in the South ones.
  - Summer is defined on a page that is not held. Bills here use April 1 to October 31, as in 2013.
input_seasons: {gj_day_winter: 11-01 to 03-31, gj_day_summer: 04-01 to 10-31}
not_held:
  riders:
    north-a: {code: North Rider A, name: Municipal Franchise Fee, group: municipal, franchise_fee: true}
    north-b: {code: North Rider B, name: Municipal Property Tax and Specific Costs, group: municipal}
    north-d:
      code: North Rider D
      name: Unaccounted For Gas (Distribution Access Service Customers)
      billed: false
      note: In 2013 it was paid in gas, with no line on a bill.
    north-p: {code: North Rider P, name: Unaccounted For Gas (Producers), may_apply: true}
    south-a: {code: South Rider A, name: Municipal Franchise Fee, group: municipal, franchise_fee: true}
    south-b: {code: South Rider B, name: Municipal Property Tax and Specific Costs, group: municipal}
    south-d:
      code: South Rider D
      name: Unaccounted For Gas (Distribution Access Service Customers)
      billed: false
      note: In 2013 it was paid in gas, with no line on a bill.
    south-p: {code: South Rider P, name: Unaccounted For Gas (Producers), may_apply: true}
earlier_figures:
  - rider: south-a
    place: calgary
    price: 11.11 %
    of: [distribution, riders]
    plus: south-e
    as_of: 2025-03-01
    source: {document: calgary-energy-costs, part: Local access fee for gas}
    note: It is charged on delivery and on the deemed value of the gas.
