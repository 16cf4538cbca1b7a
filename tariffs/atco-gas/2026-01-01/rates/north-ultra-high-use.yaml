name: North Ultra High Use Delivery Service
class: gas-industrial
source: {part: Ultra High Use Delivery Service, pages: 13, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30301-D01-2025
follows: [north-high-use]
summary: >-
  Gas delivery to sites in ATCO Gas North that use over 100,000 GJ a year. Most of the charge follows their highest
  day of use.
change_note: In 2013 these sites were on High Use.
limits: {gj_year: {over: 100000}}
seasons: {summer: 04-01 to 10-31}
day_starts: "08:00"
sample: {gj: 12000, gj_day: 550, gj_day_winter: 700}
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Highest day of this period, halved if the period is all in summer: gj_day / 2 if summer == 1 else gj_day
      Highest winter day of the 11 periods before: gj_day_winter
      Half the highest summer day of the 11 periods before: gj_day_summer / 2
      Contract demand: contract_gj
      Floor of 400 GJ: 400
    note: A gas day starts at 8 a.m.
distribution:
  fixed: {name: Fixed Charge, price: 8.008 $/day}
  variable: {name: Variable Charge, price: 0.000 $/GJ}
  demand: {name: Demand Charge, price: 0.191 $/GJ/day, times: billing_demand}
riders: [north-d, north-l, north-t, north-a, north-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - In the first contract year, ATCO Gas estimates billing demand from what the customer tells it.
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
  - Summer is defined on a page that is not held. Bills here use April 1 to October 31, as in 2013.
  - >-
    After two years in a row under 100,000 GJ, ATCO Gas moves a site to a smaller rate, with notice, and at most once
    a year.
