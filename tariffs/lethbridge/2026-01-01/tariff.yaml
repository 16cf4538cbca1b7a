decision: bylaw-6364
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: Rates from January 1, 2026, with riders to November.
notes:
  - The rates come from the bylaw, and the riders from the City's website.
