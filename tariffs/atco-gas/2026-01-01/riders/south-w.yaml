code: South Rider W
name: Weather Deferral Account Rider
source: {part: Rider W, pages: 11, document: atco-gas-south-rate-schedules-2026-09-01}
effective: 2026-09-01
approved_in: Decision 30876-D01-2026
summary: >-
  Settles the account that tracks how warm or cold weather changed revenue. It is a charge from September to December
  2026.
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
free_on_other_days: true
prices:
  low-use: {name: Low Use Delivery Rate, rates: [south-low-use], price: 0.325 $/GJ}
  mid-use: {name: Mid Use Delivery Rate, rates: [south-mid-use], price: 0.268 $/GJ}
  to-april:
    name: January to April
    from: 2026-01-01
    until: 2026-04-30
    missing: not-held
    unit: $/GJ
    note: An earlier Rider W ran to April 30, and its sheet is not held.
notes:
  - None ran from May to August.
