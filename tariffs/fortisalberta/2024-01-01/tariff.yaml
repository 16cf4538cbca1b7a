decision: 28576-d01-2023
status: interim
until: 2024-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from January 1, 2024.
