deposit-size:
  text: It may ask for security before building a connection. No amount is stated.
  refs: [terms/customer#s-4.2]
deposit-back: {silent: true}
bill-due:
  text: On receipt, where FortisAlberta bills you directly. It is late 1 month after its date.
  refs: [terms/customer#s-11.6, terms/customer#s-11.1]
late-charge: {text: 1.5% a month., refs: [terms/customer#s-11.6]}
bounced-payment: {text: $23.00., refs: [fees/service-charges#fee-dishonoured-payment]}
winter:
  text: Not a home or farm for non-payment, October 15 to April 15 or in a forecast frost. Power may be limited.
  refs: [terms/customer#s-10.3.2]
notice:
  text: >-
    When your retailer asks for the cut-off, it must warn you, and no period is stated. FortisAlberta itself gives 48
    hours, or none for a danger, theft or tampering.
  refs: [terms/retailer#sch-a-4, terms/customer#s-10.3.2, terms/customer#s-10.3.1]
reconnection-fee:
  text: $133.00 in business hours, or $288.00 after hours.
  refs: [fees/service-charges#fee-reconnection, fees/service-charges#fee-after-hours-reconnection]
before-reconnection:
  text: >-
    All that is owed to FortisAlberta, and a fee. Within 12 months of a disconnection that you asked for, the fee can
    be higher.
  refs: [terms/customer#s-10.4, fees/service-charges#fee-reconnection]
meter-test-fee:
  text: $127.00 for a home or farm, or $150.00 for others. It is refunded if the meter is faulty.
  refs: [fees/service-charges#fee-meter-test-residential, fees/service-charges#fee-meter-test-other]
faulty-meter:
  text: Bills are corrected for up to 3 months, or back to a known fault, within 1 year.
  refs: [terms/customer#s-9.11]
refund: {text: Up to 8 years., refs: [terms/customer#s-11.8.1, terms/customer#s-11.8.2]}
back-billing: {text: Up to 11 months., refs: [terms/customer#s-11.8.1, terms/customer#s-11.8.2]}
investment: {text: "Up to $3,016.", refs: [fees/investment#fee-residential]}
contribution:
  text: The cost of your extension and any shared costs, less its investment, paid before work starts.
  refs: [terms/customer#s-7.2.1, terms/customer#s-7.2]
entry:
  text: Yes, at any reasonable time. It tries to give notice of unscheduled visits.
  refs: [terms/customer#s-6.2]
trees:
  text: You do, near your own equipment and its low-voltage overhead wires. It clears the rest.
  refs: [terms/customer#s-6.3]
outage-loss:
  text: FortisAlberta pays only for direct property damage caused by its negligence or wilful conduct.
  refs: [terms/customer#s-14.1]
outage-promise: {text: No., refs: [terms/customer#s-16.6]}
complain:
  text: Both sides try to settle it first. After 30 days it can go to arbitration or other proceedings.
  refs: [terms/customer#s-15.1, terms/customer#s-15.2]
pay-meanwhile: {text: Yes. Payment and service both carry on., refs: [terms/customer#s-15.10]}
tenant-applies:
  text: Yes, but FortisAlberta may tell the owner and require their consent.
  refs: [terms/customer#s-4.2]
owner-liable:
  text: Yes, if it has had the owner sign for the tenant's obligations. The terms also count the owner as a customer.
  refs: [terms/customer#s-4.2, terms/customer#s-2.1]
owner-cuts-off: {silent: true}
solar-connect:
  text: >-
    Apply in writing, supply permits, and sign an interconnection agreement. The Micro-Generation Regulation prevails.
  refs: [terms/customer#s-12.2, terms/customer#s-12.1]
solar-cost:
  text: A generator pays the added costs, except where the Micro-Generation Regulation says otherwise.
  refs: [terms/customer#s-12.6.1, terms/customer#s-12.1]
