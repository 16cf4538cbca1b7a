decision: 30299-d01-2025
status: interim
until: 2026-12-31
added: 2026-12-21
summary: Interim rates and riders from January 1, 2026, with final terms, fees and investment levels.
earlier_figures:
  - rider: local-access-fee
    place: calgary
    price: 0.015507 $/kWh
    as_of: 2025-01-01
    source: {document: calgary-energy-costs, part: Local access fee for electricity}
    note: Council resets it each year.
