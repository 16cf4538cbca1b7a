decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from April 1, 2013.
notes:
  - The rate sheets point to the terms for other charges, among them 1.5% a month on overdue amounts.
  - >-
    The rate sheets do not list their riders and options. Those shown with each rate come from what the riders and
    options say.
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
  maintenance_multiplier:
    label: Maintenance multiplier
    kind: equipment
    help: Leave it at 1 unless your lights have another multiplier.
    default: 1
