code: South Rider T
name: Transmission Service Charge
source: {part: "Appendix 3, Part B, Rider T", lines: 8775-8786}
summary: >-
  Pays for carrying gas on the transmission system. High Use sites pay on billing demand, and others on the gas that
  they use.
effective: 2013-03-01
approved_in: Decision 2013-055
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
prices:
  low-use: {name: Low Use Delivery Rate, rates: [south-low-use], price: 0.528 $/GJ, line: 8784}
  mid-use: {name: Mid Use Delivery Rate, rates: [south-mid-use], price: 0.488 $/GJ, line: 8785}
  high-use:
    name: High Use Delivery Rate
    rates: [south-high-use]
    price: 0.128 $/GJ/day
    times: billing_demand
    line: 8786
