code: Option A
name: Primary Service Option
source: {part: Option A, pages: 28}
approved_in: Decision 30274-D01-2025
summary: A credit for large sites that take power at primary voltage and supply their own transformers.
eligibility:
  - The site is on Rate 61 or Rate 63 under contract. Rate 65 sites cannot take it.
  - Its expected peak capacity is 1,000 kW or more, and it is normally metered at primary voltage.
  - Its supply equipment, counting the customer's transformers, costs less than FortisAlberta's investment.
  - The option runs for at least 12 months in a row.
cases:
  primary:
    name: General and large general service
    needs: [kwh, kw, kva]
    distribution:
      credit:
        name: Local Facilities Credit
        lesser_of:
          - {price: -0.014296 $/kW/day, times: kw_capacity, row: Local Facilities Credit, nth: 1}
          - {price: -0.0128664 $/kVA/day, times: kva_capacity, row: Local Facilities Credit, nth: 2}
notes:
  - The smaller of the two credits applies, so a bill needs both the kW and the kVA reading.
  - The credit lowers the base of the municipal riders.
