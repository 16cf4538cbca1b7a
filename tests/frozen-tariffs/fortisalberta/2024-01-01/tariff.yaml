decision: 28576-d01-2023
status: interim
until: 2024-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from January 1, 2024.
notes:
  - Where a charge has a kW price and a kVA price, the kVA price is 0.9 times the other, and the larger amount is billed.
inputs:
  connected_kw:
    label: Connected load
    unit: kW
    kind: equipment
    help: All the motors and equipment together, at a site with no demand meter.
  minimum_installation_kw:
    label: Minimum installation
    unit: kW
    kind: contract
    help: Only if FortisAlberta has set one for the irrigation site.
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
  lighting_multiplier:
    label: Lighting multiplier
    kind: equipment
    help: Leave it at 1 unless the Commission approved another for your lights.
    default: 1
