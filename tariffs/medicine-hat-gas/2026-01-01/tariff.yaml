document: medicine-hat-utility-rates-2026-01-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: The residential gas rate from January 1, 2026, from the City's rate brochure.
partial: true
notes:
  - The rates for businesses are not held.
