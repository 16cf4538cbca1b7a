name: Rate of Last Resort
retailer: EPCOR Energy Alberta
source: {part: Regulated Rate Tariff Price Schedule, pages: 2-4, document: rolr-epcor-edmonton-2026-07-01}
status: not-stated
summary: The price of electricity, and the retailer's daily charge, for customers with no contract.
prices:
  energy-to-june:
    name: Rate of Last Resort
    part: energy
    rates: [das-r, sas-r, das-sc, sas-sc]
    until: 2026-06-30
    price: 12.01 ¢/kWh
    row: Until Dec. 31 2026
    nth: 1
    source: {document: rolr-uca-2025-01-01, part: Rate of Last Resort table, lines: 6-9}
  other-energy-to-june:
    name: Energy Charge
    part: energy
    rates: [das-mc, sas-mc, das-tou, sas-tou, das-sel, sas-sel]
    until: 2026-06-30
    missing: not-held
    unit: ¢/kWh
    note: Before July, the price is held for homes and small businesses only.
  administration-to-june:
    name: Administration Charge
    part: administration
    rates: [das-r, sas-r, das-sc, sas-sc, das-mc, sas-mc, das-tou, sas-tou, das-sel, sas-sel]
    until: 2026-06-30
    missing: not-held
    unit: $/day
    note: The price schedule that is held starts on July 1.
  residential-energy:
    name: Energy Charge, Residential Service
    part: energy
    rates: [das-r, sas-r]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Residential Service, pages: 2, document: rolr-epcor-edmonton-2026-07-01}
  residential-administration:
    name: Administration Charge, Residential Service
    part: administration
    rates: [das-r, sas-r]
    from: 2026-07-01
    price: 0.230 $/day
    row: Administration Charge
    source: {part: Residential Service, pages: 2, document: rolr-epcor-edmonton-2026-07-01}
  commercial-energy:
    name: Energy Charge, Commercial Service
    part: energy
    rates: [das-sc, sas-sc, das-mc, sas-mc, das-tou, sas-tou]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Commercial Service, pages: 3, document: rolr-epcor-edmonton-2026-07-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  commercial-administration:
    name: Administration Charge, Commercial Service
    part: administration
    rates: [das-sc, sas-sc, das-mc, sas-mc, das-tou, sas-tou]
    from: 2026-07-01
    price: 0.354 $/day
    row: Administration Charge
    source: {part: Commercial Service, pages: 3, document: rolr-epcor-edmonton-2026-07-01}
  lighting-energy:
    name: Energy Charge, Lighting Service
    part: energy
    rates: [das-sel, sas-sel]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Lighting Service, pages: 4, document: rolr-epcor-edmonton-2026-07-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  lighting-administration:
    name: Administration Charge, Lighting Service
    part: administration
    rates: [das-sel, sas-sel]
    from: 2026-07-01
    price: 0.196 $/day
    row: Administration Charge
    source: {part: Lighting Service, pages: 4, document: rolr-epcor-edmonton-2026-07-01}
notes:
  - The schedule names kinds of service, not delivery rates. The rates beside each price are our reading.
  - The lighting price takes no new services.
slips:
  - The lighting sheet gives its limit as 250 megawatts of energy. It is read as megawatt hours a year.
