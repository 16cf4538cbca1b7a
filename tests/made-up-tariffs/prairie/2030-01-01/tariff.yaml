decision: 2030-001
status: final
until: 2030-12-31
added: 2030-01-05
summary: Rates for 2030.
