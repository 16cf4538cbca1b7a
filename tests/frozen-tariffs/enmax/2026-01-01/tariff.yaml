decision: 30299-d01-2025
status: interim
until: 2026-12-31
added: 2026-12-21
summary: Interim rates and riders from January 1, 2026, with final terms, fees and investment levels.
