document: fortisalberta-rates-options-riders-2026-10-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: Ten of the 17 rates from January 1, 2026, with the transmission and Balancing Pool riders for the whole year.
notes:
  - >-
    Where a charge has a kW price and a kVA price, the kVA price is 0.9 times the other, and the larger amount is
    billed.
inputs:
  connected_kw:
    label: Connected load
    unit: kW
    kind: equipment
    help: All the motors and equipment together, at a site with no demand meter.
  opportunity_kw:
    label: Opportunity demand
    unit: kW
    kind: contract
    help: The extra demand named in your opportunity agreement.
  opportunity_days:
    label: Days of opportunity use
    kind: count
    help: On how many days of the period the site drew the extra demand.
  agreements:
    label: Opportunity agreements
    kind: equipment
    help: How many agreements the bill covers. Each lasts a month at most.
    default: 1
not_held:
  rates:
    22: {code: Rate 22, name: Farm Service – Demand Metered}
    23: {code: Rate 23, name: Grain Drying Service}
    26: {code: Rate 26, name: Irrigation Service}
    31: {code: Rate 31, name: Street Lighting Service – Investment Option}
    33: {code: Rate 33, name: Street Lighting Service – No Investment Option}
    38: {code: Rate 38, name: Yard Lighting Service}
    45: {code: Rate 45, name: Oil & Gas Service}
  options: {d: {code: Option D, name: Flat Rate Option}}
  riders:
    e: {code: Rider E, name: Customer Specific Facilities, by_agreement: true}
    a-1: {code: Rider A-1, name: Municipal Assessment Rider, group: municipal}
    franchise-fee: {name: Municipal Franchise Fee Riders, group: municipal, franchise_fee: true}
    rea-base-transmission: {name: Base Transmission Adjustment Rider for REAs}
    rea-quarterly-transmission: {name: Quarterly Transmission Adjustment Rider for REAs}
    rea-balancing-pool: {name: Balancing Pool Allocation Rider for REAs}
