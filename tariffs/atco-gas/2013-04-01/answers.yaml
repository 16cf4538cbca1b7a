deposit-size:
  silent: true
  text: The terms ask for security only from retailers, and in a custom service agreement.
  refs: [terms/connections#sch-d-8.0]
deposit-back: {silent: true}
bill-due:
  text: By the 15th business day after its date, where ATCO Gas bills you directly.
  refs: [terms/connections#s-10.3]
late-charge:
  text: 1% of the amount overdue, at each billing.
  refs: [fees/service-charges#fee-north-late-payment, fees/service-charges#fee-south-late-payment]
bounced-payment: {text: $31.00., refs: [fees/service-charges#fee-dishonoured-cheque]}
winter:
  text: Not a home, November 1 to April 14 unless the owner asks in writing, or in a forecast frost.
  refs: [terms/access#sch-b-3]
notice:
  text: >-
    10 business days, in writing, when your retailer asks for the cut-off. ATCO Gas itself gives 48 hours, or none for
    a danger.
  refs: [terms/access#sch-b-5, terms/connections#s-8.5]
reconnection-fee:
  text: $117.00 for a home, or $275.00 before 8 a.m. on the next business day.
  refs: [fees/service-charges#fee-reinstatement-residential, fees/service-charges#fee-reinstatement-residential-rush]
before-reconnection:
  text: All that is owed to ATCO Gas, any damage costs, and a fee.
  refs: [terms/connections#s-12.2]
meter-test-fee:
  text: $112.00 for a home. It is refunded if the meter is faulty.
  refs: [fees/service-charges#fee-meter-dispute-residential, terms/connections#s-9.3]
faulty-meter:
  text: Bills are corrected back to the start of the error, or for 3 months if that is unknown.
  refs: [terms/connections#s-9.3]
refund: {text: Up to 2 years before written notice., refs: [terms/connections#s-10.6.1]}
back-billing: {text: Up to 2 years before written notice., refs: [terms/connections#s-10.6.1]}
investment:
  text: It extends its main free in a town that has water and sewer to the site, and elsewhere for up to 50 metres.
  refs: [terms/connections#s-7]
contribution:
  text: For a small line in summer, $875 in the North or $631 in the South, for the first 15 metres.
  refs: [fees/service-charges#fee-north-line-small-summer, fees/service-charges#fee-south-line-small-summer]
entry: {text: "Yes, at any reasonable time. It tries to give notice of planned work.", refs: [terms/connections#s-6.2]}
trees: {text: "ATCO Gas may trim them, and tries to give notice.", refs: [terms/connections#s-6.3]}
outage-loss:
  text: ATCO Gas pays only for direct physical loss or damage caused by its negligence.
  refs: [terms/connections#s-8.1.4]
outage-promise: {text: No. It makes all reasonable efforts., refs: [terms/connections#s-8.1.1]}
complain: {text: Complain to ATCO Gas or to the Alberta Utilities Commission., refs: [terms/connections#s-1]}
pay-meanwhile: {text: Yes. Any overcharge is then refunded., refs: [terms/connections#s-10.6.1]}
tenant-applies: {silent: true}
owner-liable: {silent: true}
owner-cuts-off:
  text: The owner's written request to the retailer lifts the winter ban on cutting off a home.
  refs: [terms/access#sch-b-3]
