decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim distribution rates, riders, fees and terms from April 1, 2013.
notes:
  - >-
    The filing holds EPCOR's distribution prices only. Its transmission (system access service) rates are not in it,
    so no bill is complete.
slips:
  - The table of contents dates Table 1 to 2012. The table itself says 2013.
partial: true
