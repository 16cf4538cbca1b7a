decision: 2011-317
status: not-stated
until: 2011-12-31
added: 2026-12-21
summary: Terms for retailers from August 1, 2011, with a fee schedule. The filing has no rates.
partial: true
