document: epcor-distribution-access-service-2026-01-01
status: interim
until: 2026-12-31
added: 2026-12-24
summary: Interim distribution and transmission rates from January 1, 2026, for homes and most businesses.
notes:
  - Every site pays a distribution rate (DAS) and the matching transmission rate (SAS). Bills here hold both.
  - >-
    The sheets name no decision. The names of the rates that are not held are ours, from their codes and from earlier
    tariffs.
inputs:
  pool_price:
    label: Pool price
    unit: $/MWh
    kind: equipment
    help: The period's hourly pool prices, averaged with your use in each hour as the weight.
not_held:
  rates:
    das-cs:
      code: DAS-CS
      name: Commercial/Industrial over 5,000 kVA
      note: A summary table prints prices for it, but its sheet and rules are not held.
    das-dc:
      code: DAS-DC
      name: Direct Transmission-Connected
      note: A summary table prints prices for it, but its sheet and rules are not held.
    das-dgen: {code: DAS-DGEN, name: Generator Interconnection}
    das-sl: {code: DAS-SL, name: Street Lighting Service}
    das-tl: {code: DAS-TL, name: Traffic Control}
    das-ll: {code: DAS-LL, name: Lane Lighting Service}
    das-sel: {code: DAS-SEL, name: Security Lighting Service}
    sas-cs:
      code: SAS-CS
      name: Commercial/Industrial over 5,000 kVA
      note: A summary table prints prices for it, but its sheet and rules are not held.
    sas-dc: {code: SAS-DC, name: Direct Transmission-Connected}
    sas-dgen: {code: SAS-DGEN, name: Generator Interconnection}
    sas-sl: {code: SAS-SL, name: Street Lighting Service}
    sas-tl: {code: SAS-TL, name: Traffic Control}
    sas-ll: {code: SAS-LL, name: Lane Lighting Service}
    sas-sel: {code: SAS-SEL, name: Security Lighting Service}
    das-cst: {code: DAS-CST, name: Customer-specific service}
    sas-cst21:
      code: SAS-CST21
      name: Customer-specific service
      note: A summary table prints prices for it, but its sheet and rules are not held.
    sas-cst34: {code: SAS-CST34, name: Customer-specific service}
  riders:
    dj:
      code: Rider DJ
      name: Interim Adjustment
      may_apply: true
      note: The rates name it as one that may apply. The latest edition that EPCOR's site listed is from 2020.
    local-access-fee: {code: Rider LAF, name: Local Access Fee, group: municipal, place: edmonton}
