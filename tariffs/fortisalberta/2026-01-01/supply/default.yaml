name: Rate of Last Resort
retailer: EPCOR Energy Alberta
source: {part: Regulated Rate Tariff Price Schedule, pages: 2-7, document: rolr-epcor-fortisalberta-2026-07-01}
status: not-stated
summary: The price of electricity, and the retailer's daily charge, for customers with no contract.
prices:
  energy-to-june:
    name: Rate of Last Resort
    part: energy
    rates: [11, 41]
    until: 2026-06-30
    price: 12.01 ¢/kWh
    row: Until Dec. 31 2026
    nth: 2
    source: {document: rolr-uca-2025-01-01, part: Rate of Last Resort table, lines: 6-9}
  other-energy-to-june:
    name: Energy Charge
    part: energy
    rates: [61, 62, 31, 33, 38, 21, 22, 23, 26, 44, 45]
    until: 2026-06-30
    missing: not-held
    unit: ¢/kWh
    note: Before July, the price is held for homes and small businesses only.
  administration-to-june:
    name: Administration Charge
    part: administration
    rates: [11, 41, 61, 62, 31, 33, 38, 21, 22, 23, 26, 44, 45]
    until: 2026-06-30
    missing: not-held
    unit: $/day
    note: The price schedule that is held starts on July 1.
  residential-energy:
    name: Energy Charge, Residential Service
    part: energy
    rates: [11]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Residential Service, pages: 2, document: rolr-epcor-fortisalberta-2026-07-01}
  residential-administration:
    name: Administration Charge, Residential Service
    part: administration
    rates: [11]
    from: 2026-07-01
    price: 0.260 $/day
    row: Administration Charge
    source: {part: Residential Service, pages: 2, document: rolr-epcor-fortisalberta-2026-07-01}
  commercial-energy:
    name: Energy Charge, Commercial Service
    part: energy
    rates: [41, 61, 62]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Commercial Service, pages: 3, document: rolr-epcor-fortisalberta-2026-07-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  commercial-administration:
    name: Administration Charge, Commercial Service
    part: administration
    rates: [41, 61, 62]
    from: 2026-07-01
    price: 0.198 $/day
    row: Administration Charge
    source: {part: Commercial Service, pages: 3, document: rolr-epcor-fortisalberta-2026-07-01}
  lighting-energy:
    name: Energy Charge, Lighting Service
    part: energy
    rates: [31, 33, 38]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Lighting Service, pages: 4, document: rolr-epcor-fortisalberta-2026-07-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  lighting-administration:
    name: Administration Charge, Lighting Service
    part: administration
    rates: [31, 33, 38]
    from: 2026-07-01
    price: 0.237 $/day
    row: Administration Charge
    source: {part: Lighting Service, pages: 4, document: rolr-epcor-fortisalberta-2026-07-01}
  farm-energy:
    name: Energy Charge, Farm Service
    part: energy
    rates: [21, 22, 23]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Farm Service, pages: 5, document: rolr-epcor-fortisalberta-2026-07-01}
  farm-administration:
    name: Administration Charge, Farm Service
    part: administration
    rates: [21, 22, 23]
    from: 2026-07-01
    price: 0.249 $/day
    row: Administration Charge
    source: {part: Farm Service, pages: 5, document: rolr-epcor-fortisalberta-2026-07-01}
  irrigation-energy:
    name: Energy Charge, Irrigation Service
    part: energy
    rates: [26]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Irrigation Service, pages: 6, document: rolr-epcor-fortisalberta-2026-07-01}
  irrigation-administration:
    name: Administration Charge, Irrigation Service
    part: administration
    rates: [26]
    from: 2026-07-01
    price: 0.071 $/day
    row: Administration Charge
    source: {part: Irrigation Service, pages: 6, document: rolr-epcor-fortisalberta-2026-07-01}
  oil-gas-energy:
    name: Energy Charge, Oil and Gas Service
    part: energy
    rates: [44, 45]
    from: 2026-07-01
    price: 12.01 ¢/kWh
    row: Energy Charge
    source: {part: Oil and Gas Service, pages: 7, document: rolr-epcor-fortisalberta-2026-07-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  oil-gas-administration:
    name: Administration Charge, Oil and Gas Service
    part: administration
    rates: [44, 45]
    from: 2026-07-01
    price: -1.314 $/day
    row: Administration Charge
    source: {part: Oil and Gas Service, pages: 7, document: rolr-epcor-fortisalberta-2026-07-01}
notes:
  - The schedule names kinds of service, not delivery rates. The rates beside each price are our reading.
  - The oil and gas administration charge is printed in brackets, and is read as a credit.
slips:
  - >-
    The commercial, lighting, and oil and gas sheets give their limit as 250 megawatts of energy. It is read as
    megawatt hours a year.
