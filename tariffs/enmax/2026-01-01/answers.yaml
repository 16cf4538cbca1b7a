deposit-size:
  text: ENMAX may ask for a deposit or other security from an applicant. No amount is stated.
  refs: [terms/customer#s-1.8, terms/customer#s-3.1]
deposit-back: {silent: true}
bill-due: {text: "By the date on the bill, where ENMAX bills you directly.", refs: [terms/customer#s-4.2]}
late-charge: {text: "2.00% of the current charges, once.", refs: [fees/service-charges#fee-late-payment]}
bounced-payment: {text: $25.00., refs: [fees/service-charges#fee-dishonoured-payment]}
winter:
  text: Not a home for non-payment, October 15 to April 15 or in a forecast frost. Power may be limited.
  refs: [terms/retailer#s-7.4, terms/customer#s-8.10]
notice:
  text: It tries to give 48 hours. There is none for a hazard, fraud or unauthorized use.
  refs: [terms/customer#s-8.9, terms/customer#s-8.5]
reconnection-fee:
  text: $58.00 after a cut-off for non-payment, or $147.00 if urgent. Both are billed to the retailer.
  refs: [fees/service-charges#fee-financial-re-energization, fees/service-charges#fee-urgent-re-energization]
before-reconnection:
  text: All arrears to ENMAX and your retailer, and a reconnection fee.
  refs: [terms/customer#s-8.11]
meter-test-fee:
  text: $230.00 for a self-contained meter, or $294.00 for an instrument type, if it proves accurate.
  refs: [fees/service-charges#fee-meter-test-self-contained, fees/service-charges#fee-meter-test-instrument]
faulty-meter:
  text: The test fee is refunded. Bills are corrected for up to 3 months, or back to a known fault.
  refs: [terms/customer#s-9.9, terms/retailer#s-4.8]
refund: {text: "Up to 24 months, with no interest.", refs: [terms/customer#s-4.9]}
back-billing: {text: "Up to 24 months, with no interest.", refs: [terms/customer#s-4.9]}
investment: {text: "Up to $3,168.", refs: [fees/investment#fee-d100]}
contribution: {text: "The actual cost, less ENMAX's investment.", refs: [terms/customer#s-13.1]}
entry:
  text: >-
    Yes, for anything to do with its equipment. It tries to give 48 hours' notice, but not for meter work or
    emergencies.
  refs: [terms/customer#s-5.2]
trees: {text: ENMAX may trim near its equipment. You keep them clear of your own., refs: [terms/customer#s-5.4]}
outage-loss:
  text: ENMAX pays only for direct property damage caused by its negligence or wilful misconduct.
  refs: [terms/customer#s-17.1]
outage-promise: {text: No. It makes reasonable efforts., refs: [terms/customer#s-7.1]}
complain:
  text: You meet within 10 days of written notice. If it is unsettled 30 days later, it can go to arbitration.
  refs: [terms/customer#s-19.2]
pay-meanwhile:
  text: Yes, in full by the due date, where ENMAX bills you directly.
  refs: [terms/customer#s-4.2]
tenant-applies: {text: "Yes, on meeting its credit and other requirements.", refs: [terms/customer#s-1.2]}
owner-liable:
  text: The terms count both the owner and the tenant as customers, and do not say when the owner pays.
  refs: [terms/customer#s-glossary]
owner-cuts-off: {silent: true}
solar-connect:
  text: Apply on ENMAX's or the Commission's form, and meet its technical requirements.
  refs: [terms/customer#s-10.3, terms/customer#s-10.2]
solar-cost:
  text: You do, unless the micro-generation rules make ENMAX invest. It fits a two-way meter on request.
  refs: [terms/customer#s-10.12, terms/customer#s-10.9]
