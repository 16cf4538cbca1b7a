decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from April 1, 2013.
