document: atco-electric-price-schedules-2026-01-01
status: not-stated
until: 2026-12-31
added: 2026-12-24
summary: Six of the 21 rates from January 1, 2026, with their riders.
notes:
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
not_held:
  rates:
    d23: {code: D23, name: Electric Vehicle Fast Charging Services}
    d24: {code: D24, name: Small General Service - Isolated Industrial Areas - Distribution Connected}
    d25: {code: D25, name: Irrigation Pumping Service}
    d26: {code: D26, name: REA Irrigation Pumping Service}
    d32: {code: D32, name: Generator Interconnection and Standby Power}
    d33: {code: D33, name: Transmission Opportunity Rate - Distribution Connected}
    t33: {code: T33, name: Transmission Opportunity Rate - Transmission Connected}
    d34: {code: D34, name: Large General Service/Industrial - Isolated Industrial Areas - Distribution Connected}
    d41: {code: D41, name: Small Oilfield and Pumping Power}
    d44: {code: D44, name: Small Oilfield and Pumping Power - Isolated Industrial Areas - Distribution Connected}
    d51: {code: D51, name: REA Farm Service}
    d52: {code: D52, name: REA Farm Service - Excluding Wires Service Provider}
    d56: {code: D56, name: Farm Service}
    d61: {code: D61, name: Street Lighting Service}
    d63: {code: D63, name: Private Lighting Service}
  options:
    f: {code: Option F, name: Idle Service}
    h: {code: Option H, name: Service for Non-Standard Transformation and Metering Configurations}
    p: {code: Option P, name: REA Distribution Price Credit}
  riders: {a: {code: Rider A, name: Municipal Assessment, group: municipal, franchise_fee: true}}
