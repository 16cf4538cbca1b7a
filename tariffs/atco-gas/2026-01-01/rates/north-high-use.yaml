name: North High Use Delivery Service
class: gas-industrial
source: {part: High Use Delivery Service, pages: 12, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30301-D01-2025
summary: >-
  Gas delivery to sites in ATCO Gas North that use over 8,000 GJ a year, up to 100,000 GJ. Most of the charge follows
  their highest day of use.
change_note: >-
  Billing demand now has a floor of 50 GJ and counts any contract demand. The largest sites have a rate of their own.
limits: {gj_year: {over: 8000, at_most: 100000}}
seasons: {summer: 04-01 to 10-31}
day_starts: "08:00"
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Highest day of this period, halved if the period is all in summer: gj_day / 2 if summer == 1 else gj_day
      Highest winter day of the 11 periods before: gj_day_winter
      Half the highest summer day of the 11 periods before: gj_day_summer / 2
      Contract demand: contract_gj
      Floor of 50 GJ: 50
    note: A gas day starts at 8 a.m.
distribution:
  fixed: {name: Fixed Charge, price: 7.367 $/day}
  variable: {name: Variable Charge, price: 0.000 $/GJ}
  demand: {name: Demand Charge, price: 0.207 $/GJ/day, times: billing_demand}
default_variant: year-round
variants:
  year-round:
    name: Year-round service
    summary: Billing demand looks back over twelve billing periods, and summer days count half.
  summer-only:
    name: Summer-only service
    summary: For a customer who chooses to take gas only in summer.
    quantities:
      billing_demand:
        name: Billing demand
        unit: GJ
        formula: gj_day
        note: The highest gas day of the period, in full. Earlier periods do not count.
riders: [north-d, north-l, north-t, north-a, north-b]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - In the first contract year, ATCO Gas estimates billing demand from what the customer tells it.
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
  - Summer is defined on a page that is not held. Bills here use April 1 to October 31, as in 2013.
  - >-
    After two years in a row under 8,000 GJ, ATCO Gas moves a site to Low Use or Mid Use, with notice, and at most
    once a year.
