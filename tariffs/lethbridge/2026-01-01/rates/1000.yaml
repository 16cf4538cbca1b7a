name: Rate 1000
class: special
source: {document: lethbridge-rate-table-2026-01-01, part: Column 1000, pages: 1}
summary: A rate with distribution charges only. Its name, and who it is for, are not held.
partial: Its prices come from the rate table. Its rules are not held.
restricted: Its conditions are not held
sample: {kwh: 200000, kva: 1000}
distribution:
  usage: {name: System Usage Charge, price: 0.0025 $/kWh, row: DIST Sys Usage, column: 10}
  service: {name: Facilities Charge, price: 36.0000 $/day, row: DIST Facilities, column: 10}
  demand:
    name: Demand Charge
    price: 0.0334 $/kVA/day
    times: kva
    row: DIST Dmd
    column: 10
    note: The rule for billing demand is not held. Bills here use the metered kVA, with no ratchet.
    note_on_bills: true
riders: [a, b, c]
notes:
  - The bylaw's list of rates does not have it. Rider A is taken to apply, as it does to the other rates.
