document: red-deer-distribution-tariff-2026-03-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: Rates and riders from March 1, 2026.
notes:
  - The tariff's name for transmission is System Access, and its name for distribution is Distribution Access.
