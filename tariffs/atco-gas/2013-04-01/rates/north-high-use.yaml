name: North High Use Delivery Service
class: gas-industrial
source: {part: "Appendix 3, Part A, High Use Delivery Service", lines: "8273-8275, 8499-8530"}
summary: >-
  Gas delivery to sites in ATCO Gas North that use over 8,000 GJ a year. Most of the charge follows their highest day
  of use.
eligibility:
  - It is not for sites that use the system only in emergencies.
limits: {gj_year: {over: 8000}}
seasons:
  summer: 04-01 to 10-31
day_starts: "08:00"
quantities:
  billing_demand:
    unit: GJ
    greatest_of:
      Highest day of this period, halved if the period is all in summer: gj_day / 2 if summer == 1 else gj_day
      Highest winter day of the 11 periods before: gj_day_winter
      Half the highest summer day of the 11 periods before: gj_day_summer / 2
    note: A gas day starts at 8 a.m. Summer runs from April 1 to October 31.
distribution:
  fixed: {name: Fixed Charge, price: 5.137 $/day, line: 8509}
  variable: {name: Variable Charge, price: 0.000 $/GJ, line: 8510}
  demand: {name: Demand Charge, price: 0.168 $/GJ/day, times: billing_demand, line: 8511}
default_variant: year-round
variants:
  year-round:
    name: Year-round service
    summary: Billing demand looks back over twelve billing periods, and summer days count half.
  summer-only:
    name: Summer-only service
    summary: For a customer who chooses to take gas only from April 1 to October 31.
    quantities:
      billing_demand:
        name: Billing demand
        unit: GJ
        formula: gj_day
        note: The highest gas day of the period, in full. Earlier periods do not count.
  custom:
    name: Custom service
    summary: For a customer who has signed a Custom Service Letter Agreement.
    quantities:
      billing_demand:
        name: Billing demand
        unit: GJ
        formula: contract_gj
        note: The contract demand in the agreement, whatever the meter shows.
    distribution:
      customer-service:
        name: Customer Service Charge
        missing: by-contract
        note: It applies only if the agreement has one.
        line: 8514
    needs: [gj, contract_gj]
    sample: {gj: 2500, contract_gj: 150}
riders: [north-d, north-e, north-l, north-t, north-a, north-b]
refs: [terms/connections#sch-d]
notes:
  - This rate pays for delivery only. A retailer or the default supplier bills the gas itself.
  - In the first contract year, ATCO Gas estimates billing demand from what the customer tells it.
  - >-
    When a period has both summer and winter days, the estimate counts its highest day in full. If that day fell in
    summer, the real bill may be lower.
  - A site goes back to Low Use or Mid Use only if the customer asks, and at most once a year. ATCO Gas picks the date.
slips:
  - >-
    The list of charges calls Schedule D the Customer Service Letter Agreement. Its title is Custom Service Letter
    Agreement.
