code: Option A
name: Primary Service Option
source: {part: "Appendix 2, Option A", lines: 1005-1034}
change_note: The credit had only a kW price in 2013. It is now the smaller of a kW amount and a kVA amount.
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
          - {price: -0.018117 $/kW/day, times: kw_capacity, row: Local Facilities Credit, line: 1020, column: 3}
          - {price: -0.0163053 $/kVA/day, times: kva_capacity, row: Local Facilities Credit, line: 1020, column: 4}
notes:
  - The smaller of the two credits applies, so a bill needs both the kW and the kVA reading.
  - The credit lowers the base of the municipal riders.
slips:
  - Rate 62's sheet lists this option, but this sheet allows only Rates 61 and 63.
