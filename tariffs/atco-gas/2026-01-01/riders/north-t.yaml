code: North Rider T
name: Transmission Service Charge
source: {part: Rider T, pages: 9, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30329-D01-2025
summary: >-
  Pays for carrying gas on the transmission system. High Use and Ultra High Use sites pay on billing demand, and
  others on the gas that they use.
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
prices:
  low-use: {name: Low Use Delivery Rate, rates: [north-low-use], price: 1.357 $/GJ}
  mid-use: {name: Mid Use Delivery Rate, rates: [north-mid-use], price: 1.289 $/GJ}
  high-use: {name: High Use Delivery Rate, rates: [north-high-use], price: 0.445 $/GJ/day, times: billing_demand}
  ultra-high-use:
    name: Ultra High Use Delivery Rate
    rates: [north-ultra-high-use]
    price: 0.339 $/GJ/day
    times: billing_demand
  ata: {name: Alternative Technology and Appliance Delivery Service, rates: [north-ata], price: 1.357 $/GJ}
