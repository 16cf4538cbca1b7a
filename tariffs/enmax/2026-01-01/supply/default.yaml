name: Rate of Last Resort
retailer: ENMAX Energy
source: {part: Regulated Rate Tariff Rate Schedule, pages: 2-5, document: rolr-enmax-2025-01-01}
approved_in: Decision 29608-D01-2024
status: interim
summary: The price of electricity, and the retailer's daily charge, for customers with no contract.
prices:
  residential-energy:
    name: Energy Charge, Residential
    part: energy
    rates: [d100]
    price: 0.1206 $/kWh
    row: Energy Charge
    source: {part: Residential, pages: 2, document: rolr-enmax-2025-01-01}
  residential-administration:
    name: Administration Charge, Residential
    part: administration
    rates: [d100]
    price: 0.4134 $/day
    row: Administration Charge
    source: {part: Residential, pages: 2, document: rolr-enmax-2025-01-01}
  small-energy:
    name: Energy Charge, Small Commercial
    part: energy
    rates: [d200]
    price: 0.1206 $/kWh
    row: Energy Charge
    source: {part: Small Commercial, pages: 3, document: rolr-enmax-2025-01-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  small-administration:
    name: Administration Charge, Small Commercial
    part: administration
    rates: [d200]
    price: 0.3973 $/day
    row: Administration Charge
    source: {part: Small Commercial, pages: 3, document: rolr-enmax-2025-01-01}
  medium-energy:
    name: Energy Charge, Medium Commercial
    part: energy
    rates: [d300]
    price: 0.1206 $/kWh
    row: Energy Charge
    source: {part: Medium Commercial, pages: 4, document: rolr-enmax-2025-01-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  medium-administration:
    name: Administration Charge, Medium Commercial
    part: administration
    rates: [d300]
    price: 0.3973 $/day
    row: Administration Charge
    source: {part: Medium Commercial, pages: 4, document: rolr-enmax-2025-01-01}
  large-energy:
    name: Energy Charge, Large Commercial
    part: energy
    rates: [d310, d410]
    price: 0.1206 $/kWh
    row: Energy Charge
    source: {part: Large Commercial, pages: 5, document: rolr-enmax-2025-01-01}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  large-administration:
    name: Administration Charge, Large Commercial
    part: administration
    rates: [d310, d410]
    price: 0.3973 $/day
    row: Administration Charge
    source: {part: Large Commercial, pages: 5, document: rolr-enmax-2025-01-01}
slips:
  - The sheets are headed 2026, and their footer gives January 1, 2025. The prices are held for 2026 only.
