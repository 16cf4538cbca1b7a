code: Option I
name: Interval Metering Option
source: {part: "Appendix 2, Option I", lines: 1091-1109}
change_note: Irrigation had a higher price of its own in 2013. There is now one price.
summary: A daily charge for smaller sites that choose a meter that records every 15 minutes.
eligibility:
  - The contract minimum demand is under 333 kW, which matches an expected peak capacity under 500 kW.
  - It does not apply to generators that own and read their own meters.
cases:
  irrigation:
    name: Irrigation
    rates: [26]
    distribution:
      service:
        name: Interval metering Service Charge
        price: 1.112875 $/day
        season: irrigation
        row: Service Charge
        line: 1099
  standard:
    name: Other rates
    distribution:
      service: {name: Interval metering Service Charge, price: 1.112875 $/day, row: Service Charge, line: 1099}
refs: [fees/service-charges]
notes:
  - >-
    This is a distribution charge, and Rate 26 bills those only from April 1 to October 31. Bills here do the same
    with this one.
  - The municipal riders apply to it.
