name: Rate of Last Resort
retailer: City of Red Deer
source: {part: Regulated Rate Tariff, pages: 2-5, document: red-deer-regulated-rate-tariff-2026-03-01}
summary: The price of electricity, and the retailer's daily charge, for customers with no contract.
prices:
  residential-energy:
    name: Rate of Last Resort
    part: energy
    rates: [61]
    price: 0.12060 $/kWh
    row: January 2026
    nth: 1
    source: {document: red-deer-rate-of-last-resort-page-2025-01-01, part: Energy price table, lines: 1-2}
  commercial-energy:
    name: Rate of Last Resort
    part: energy
    rates: [63, 64, 78]
    price: 0.12060 $/kWh
    row: January 2026
    nth: 1
    source: {document: red-deer-rate-of-last-resort-page-2025-01-01, part: Energy price table, lines: 1-2}
    note: Only for sites that are forecast to use under 250 MWh a year.
    note_on_bills: true
  administration-61:
    name: Administration Charge
    part: administration
    rates: [61]
    price: 0.3035 $/day
    source: {part: Rate 61, pages: 2, document: red-deer-regulated-rate-tariff-2026-03-01}
  administration-63:
    name: Administration Charge
    part: administration
    rates: [63]
    price: 0.3035 $/day
    source: {part: Rate 63, pages: 3, document: red-deer-regulated-rate-tariff-2026-03-01}
  administration-64:
    name: Administration Charge
    part: administration
    rates: [64]
    price: 0.3035 $/day
    source: {part: Rate 64, pages: 4, document: red-deer-regulated-rate-tariff-2026-03-01}
  administration-78:
    name: Administration Charge
    part: administration
    rates: [78]
    price: 0.3035 $/day
    source: {part: Rate 78, pages: 5, document: red-deer-regulated-rate-tariff-2026-03-01}
notes:
  - The web page puts the energy price in its residential column, and says that one price replaced the two earlier ones.
  - The web page gives an administration charge of $0.2498 a day for January. The tariff, from March, is used here.
