code: North Rider W
name: Weather Deferral Account Rider
source: {part: "Appendix 3, Part A, Rider W", lines: 8447-8457}
summary: Settles the account that tracks how warm or cold weather changed revenue. It is a charge until July 31, 2013.
effective: 2012-08-01
until: 2013-07-31
approved_in: Decision 2012-200
exemptions:
  - Customers for whom a contract or the Commission says otherwise.
free_on_other_days: true
prices:
  low-use: {name: Low Use Delivery Rate, rates: [north-low-use], price: 0.105 $/GJ, line: 8456}
  mid-use: {name: Mid Use Delivery Rate, rates: [north-mid-use], price: 0.097 $/GJ, line: 8457}
