code: Option D
name: Flat Rate Option
source: {part: "Appendix 2, Option D", lines: 1071-1087}
summary: Bills a small site with no meter on estimates of its capacity, demand and energy.
eligibility:
  - The site qualifies for Rate 41, 44 or 45, and its use is very small or easy to predict.
  - The option runs for at least 12 months in a row.
cases:
  flat:
    name: Small general service
    summary: The rate's usual prices and minimum apply to the estimated demand and energy.
    rates: [41]
    sets: {kw: estimated_kw}
    needs: [kwh, estimated_kw]
  oil-gas:
    name: Oil and gas
    summary: The rate's usual prices apply to the estimated capacity and energy.
    rates: [44, 45]
    sets: {kw_capacity: estimated_kw}
    needs: [kwh, estimated_kw]
notes:
  - If the load changes or stops being predictable, FortisAlberta may put in a meter at the customer's cost.
  - FortisAlberta may agree to bill a group of new devices, each under 1 kW, as one site even if they are far apart.
  - >-
    Rate 41 states its 3 kW minimum for every site, and Rates 44 and 45 only for sites with a demand meter. Bills here
    follow each sheet, so a very small oil and gas site may really have paid more.
  - On Rate 41, bills here use the one estimate for both the peak demand and the capacity.
