code: Option A
name: Primary Service Option
source: {part: "Appendix 5, Part A, Option A", lines: 15414-15427}
summary: A credit for large sites that take power at primary voltage and supply their own transformers.
eligibility:
  - The site is on Rate 61 or Rate 63 under contract. Rate 65 sites cannot take it.
  - Its operating demand is 1,000 kW or more, and it is normally metered at primary voltage.
  - Its supply equipment, counting the customer's transformers, costs less than FortisAlberta's investment.
  - The option runs for at least 12 months in a row.
cases:
  primary:
    name: General and large general service
    distribution:
      credit:
        name: Primary service credit
        price: -0.01322 $/kW/day
        times: kw_capacity
        row: Primary Service Option
        line: 15427
notes:
  - >-
    The sheet does not say which component the credit belongs to. Bills here count it as distribution, so it lowers
    the base of the percentage riders.
