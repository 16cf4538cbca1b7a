code: South Rider L
name: Load Balancing Deferral Account Rider
source: {part: Rider L, pages: 8, document: atco-gas-south-rate-schedules-2026-09-01}
effective: 2026-05-01
approved_in: Decision 30594-D01-2026
summary: >-
  Settles the account for keeping the system's gas in balance. It is a charge on gas delivered from May to December
  2026.
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
free_on_other_days: true
prices:
  ata: {name: ATA Use Delivery Rate, rates: [south-ata], price: 0.091 $/GJ}
  low-use: {name: Low Use Delivery Rate, rates: [south-low-use], price: 0.091 $/GJ}
  mid-use: {name: Mid Use Delivery Rate, rates: [south-mid-use], price: 0.087 $/GJ}
  high-use: {name: High Use Delivery Rate, rates: [south-high-use], price: 0.083 $/GJ}
  ultra-high-use: {name: Ultra-High Use Delivery Rate, rates: [south-ultra-high-use], price: 0.071 $/GJ}
  irrigation: {name: Irrigation Use Delivery Rate, rates: [south-irrigation], price: 0.044 $/GJ}
notes:
  - The rider that it replaces ended on April 30, 2025, so none ran earlier in 2026.
