code: North Rider T
name: Transmission Service Charge
source: {part: "Appendix 3, Part A, Rider T", lines: 8434-8445}
summary: >-
  Pays for carrying gas on the transmission system. High Use sites pay on billing demand, and others on the gas that
  they use.
effective: 2013-03-01
approved_in: Decision 2013-055
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
prices:
  low-use: {name: Low Use Delivery Rate, rates: [north-low-use], price: 0.572 $/GJ, line: 8443}
  mid-use: {name: Mid Use Delivery Rate, rates: [north-mid-use], price: 0.534 $/GJ, line: 8444}
  high-use:
    name: High Use Delivery Rate
    rates: [north-high-use]
    price: 0.139 $/GJ/day
    times: billing_demand
    line: 8445
