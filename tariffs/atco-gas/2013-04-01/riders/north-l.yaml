code: North Rider L
name: Load Balancing Deferral Account Rider
source: {part: "Appendix 3, Part A, Rider L", lines: 8424-8432}
summary: >-
  Settles the account for keeping the system's gas in balance. It is a charge on gas delivered in April and May 2013.
until: 2013-05-31
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
free_on_other_days: true
prices:
  low-use: {name: Low Use Delivery Rate, rates: [north-low-use], price: 0.413 $/GJ, line: 8430}
  mid-use: {name: Mid Use Delivery Rate, rates: [north-mid-use], price: 0.395 $/GJ, line: 8431}
  high-use: {name: High Use Delivery Rate, rates: [north-high-use], price: 0.377 $/GJ, line: 8432}
notes:
  - The title says that it applies to all rates, but only these three have a price.
