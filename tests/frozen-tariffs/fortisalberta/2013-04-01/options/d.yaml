code: Option D
name: Flat Rate Option
source: {part: "Appendix 5, Part A, Option D", lines: 15448-15456}
summary: Bills a small site with no meter on estimates of its capacity and energy.
eligibility:
  - The site qualifies for Rate 41, 44 or 45, and its use is very small or easy to predict.
  - The option runs for at least 12 months in a row.
cases:
  flat:
    name: Unmetered sites
    summary: The rate's usual prices and minimum apply to the estimated demand and energy.
    sets: {kw: estimated_kw}
    needs: [kwh, estimated_kw]
