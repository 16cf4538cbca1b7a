name: South Producer Receipt Service
class: gas-special
source: {part: Producer Receipt Service, pages: 18, document: atco-gas-south-rate-schedules-2026-09-01}
approved_in: Decision 30301-D01-2025
summary: For producers that put gas straight into the ATCO Gas South distribution system.
eligibility:
  - It does not cover gas that comes from Nova Gas Transmission.
restricted: Gas producers only
day_starts: "08:00"
sample: {gj: 6000, gj_day: 220}
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Highest day of this period: gj_day
      Highest winter day of the 11 periods before: gj_day_winter
      Highest summer day of the 11 periods before: gj_day_summer
      Contract demand: contract_gj
    note: A gas day starts at 8 a.m. Summer days count in full.
distribution:
  fixed: {name: Fixed Charge, price: 186.754 $/day}
  variable: {name: Variable Charge, price: 0.000 $/GJ}
  demand: {name: Demand Charge, price: 0.213 $/GJ/day, times: billing_demand}
riders: [south-p, south-a, south-b]
notes:
  - The sheet names no riders. Rider P is for producers, and in 2013 Riders A and B applied to all rates.
