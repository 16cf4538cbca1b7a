code: Rate 999
name: Unmetered Distribution
class: special
source: {document: lethbridge-rate-table-2026-01-01, part: Column 999, pages: 1}
summary: For services that have no meter.
partial: Its prices come from the rate table. Its rules are not held.
restricted: Unmetered services only
sample: {kwh: 200}
transmission:
  usage: {name: System Usage Charge, price: 0.0582 $/kWh, row: TRAN Sys Usage, column: 9}
distribution:
  usage: {name: System Usage Charge, price: 0.2203 $/kWh, row: DIST Sys Usage, column: 9}
  minimum:
    name: Minimum Billing Charge
    price: 1.00000 $/day
    column: 9
    note: The rule for this minimum is not held. Bills here apply it as Rate 998's is.
    note_on_bills: true
    tops_up: [distribution, transmission]
riders: [a, b, c]
notes:
  - The riders are taken to apply, as they do to the other rates.
