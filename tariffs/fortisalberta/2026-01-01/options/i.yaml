code: Option I
name: Interval Metering Option
source: {part: Option I, pages: 31}
approved_in: Decision 30274-D01-2025
summary: A daily charge for smaller sites that choose a meter that records every 15 minutes.
eligibility:
  - The contract minimum demand is under 333 kW, which matches an expected peak capacity under 500 kW.
  - It does not apply to generators that own and read their own meters.
cases:
  standard:
    name: All rates
    distribution:
      service: {name: Interval metering Service Charge, price: 1.158823 $/day, row: Service Charge}
notes:
  - The municipal riders apply to it.
