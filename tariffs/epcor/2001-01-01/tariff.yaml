decision: bylaw-12367
status: not-stated
until: 2001-12-31
added: 2026-12-21
summary: Distribution and system access rates, fees and terms for 2001, set by a City of Edmonton bylaw.
