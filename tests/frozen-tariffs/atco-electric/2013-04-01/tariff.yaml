decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from April 1, 2013.
notes:
  - The price schedules print no date of their own. The decision approves them from April 1, 2013.
  - >-
    Each rate splits its prices into Transmission, Distribution and Service. The archive shows Service with
    distribution.
  - >-
    A site can have one contract demand for distribution and another for transmission. The estimator uses one figure
    for both unless it is given two.
inputs:
  transmission_contract_kw:
    label: Transmission contract demand
    unit: kW
    kind: contract
    help: Only if it differs from your distribution contract demand. Enter 0 if you have none for transmission.
  base_kw:
    label: Base demand
    unit: kW
    kind: contract
    help: The demand that stays on your main rate, from your opportunity contract.
  opportunity_kw:
    label: Opportunity contract demand
    unit: kW
    kind: contract
    help: The extra demand in your opportunity contract.
  excess_kwh:
    label: Energy above the opportunity contract demand
    unit: kWh
    kind: energy
    help: The part of the energy that was taken above your contract. Enter 0 if there was none.
  interconnection_cost:
    label: Incremental interconnection cost
    unit: $
    kind: contract
    help: The cost of the equipment added to connect your generator, from your agreement.
