# Clauses and fees are results of their own in the look-up index. Pagefind keeps the filings' wording.
exclude_selectors:
  - .clause > p
  - table.fees
  - .eyebrow
