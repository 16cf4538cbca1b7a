deposit-size: {silent: true}
deposit-back: {silent: true}
bill-due: {text: "Within 1 month, where EPCOR bills you directly.", refs: [terms/connection#s-3.4]}
late-charge: {text: 2.0% a month., refs: [terms/connection#s-3.4]}
bounced-payment: {text: $20.34., refs: [fees/service-charges#fee-returned-cheque]}
winter:
  text: Not a home for non-payment, October 15 to April 15 or in a forecast frost. Power may be limited.
  refs: [terms/connection#s-12.2.2]
notice:
  text: >-
    When your retailer asks for the cut-off, it must warn you, and no period is stated. EPCOR itself gives 48 hours,
    or none for a danger, theft or tampering.
  refs: [terms/access#s-7.2, terms/connection#s-12.2.2, terms/connection#s-12.2.1]
reconnection-fee:
  text: The terms require a fee, billed to your retailer, but the schedule prints none.
  refs: [terms/connection#s-12.3]
before-reconnection: {text: "All that is owed to EPCOR, and a reconnection fee.", refs: [terms/connection#s-12.3]}
meter-test-fee:
  text: The actual cost, or nothing if the meter is faulty.
  refs: [fees/service-charges#fee-meter-test, fees/service-charges#fee-meter-test-faulty]
faulty-meter: {text: The fee is refunded and the bills are corrected., refs: [terms/connection#s-10.4]}
refund: {text: "Up to 8 years, through your retailer.", refs: [terms/access#s-6.8]}
back-billing: {text: "Up to 11 months, through your retailer.", refs: [terms/access#s-6.8]}
investment:
  text: $2,530 a lot in a new underground development, or up to $783 in a new overhead area.
  refs: [fees/investment#fee-underground-lot, fees/investment#fee-overhead-service]
contribution: {text: Whatever the extension costs above EPCOR's investment., refs: [terms/connection#s-7.2.2]}
entry: {text: "Yes, at any reasonable time. It tries to give notice.", refs: [terms/connection#s-6.2]}
trees: {text: EPCOR trims near lines that it owns. You keep your own lines clear., refs: [terms/connection#s-6.3]}
outage-loss:
  text: EPCOR pays only for direct property damage caused by its negligence or wilful harm.
  refs: [terms/connection#s-14.1]
outage-promise: {text: No., refs: [terms/connection#s-15.7]}
complain: {text: Complain to EPCOR or to the Alberta Utilities Commission., refs: [terms/connection#s-1]}
pay-meanwhile:
  text: EPCOR itself will not cut you off over an amount that you dispute in good faith.
  refs: [terms/connection#s-12.2.2]
tenant-applies: {silent: true}
owner-liable: {silent: true}
owner-cuts-off: {silent: true}
solar-connect:
  text: Every generator signs an interconnection agreement. The terms do not mention micro-generation.
  refs: [terms/connection#s-9.1]
solar-cost: {text: A generating customer pays all the added cost of connecting., refs: [terms/connection#s-9.4]}
