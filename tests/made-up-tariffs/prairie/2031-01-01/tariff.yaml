decision: 2031-001
status: final
until: 2031-12-31
added: 2031-01-05
summary: Rates for 2031.
