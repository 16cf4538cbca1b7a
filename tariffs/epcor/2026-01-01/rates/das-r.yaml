code: DAS-R
name: Residential Service
class: residential
source: {part: Price Schedule DAS-R, pages: 3}
summary: For a single household in the Edmonton area with its own meter.
change_note: Transmission was not in the 2013 filing. It is now held, on the matching SAS rate.
eligibility:
  - Service is single-phase, at secondary voltage, through one meter.
  - Business and industrial uses do not qualify.
billed_with: sas-r
distribution:
  service: {name: Customer Charge, price: 0.72856 $/day, row: Distribution, nth: 1}
  energy: {name: Energy Charge, price: 0.01783 $/kWh, row: Distribution, nth: 2}
minimum: The Customer Charge for each day.
riders: [dg, dj, local-access-fee]
refs: [rates/sas-r]
