code: Option I
name: Interval Metering Option
source: {part: "Appendix 5, Part A, Option I", lines: 15460-15466}
summary: A daily charge for smaller sites that choose a meter that records every 15 minutes.
eligibility:
  - The contract minimum demand is under 333 kW, which matches an operating demand under 500 kW.
  - It does not apply to generators that own and read their own meters.
cases:
  irrigation:
    name: Irrigation
    rates: [26]
    distribution:
      service: {name: Interval metering charge, price: 12.86 $/day, row: Irrigation Rates 26, line: 15466}
  standard:
    name: Other rates
    distribution:
      service: {name: Interval metering charge, price: 7.53 $/day, row: Interval Metering Option, line: 15466}
refs: [fees/service-charges]
notes:
  - The sheet does not say which component the charge belongs to. Bills here count it as distribution.
  - >-
    It does not limit the irrigation price to the season, so bills here charge it on every day. It may have been meant
    for the season alone, since 214 days of it come to about the same as a year at the usual price.
  - The irrigation price names only Rate 26, so bills here give REA irrigation (Rate 29) the usual price.
slips:
  - The price is labelled "Option 1", with a digit in place of the letter I.
