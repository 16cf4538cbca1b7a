document: medicine-hat-utility-rates-2026-01-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: Electricity rates from January 1, 2026, from the City's rate brochure.
partial: true
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
  - The size limits of each class, and the rule for billing demand, are not held.
