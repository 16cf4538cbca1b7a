deposit-size:
  text: ATCO Electric decides, and no cap is stated. It asks only after a past debt or a cut-off for non-payment.
  refs: [terms/customer#s-4.3.3, terms/customer#s-4.3.1]
deposit-back:
  text: After 12 months of paying on time, with interest of at least 2.5% a year.
  refs: [terms/customer#s-4.3.4, terms/customer#s-4.3.5]
bill-due:
  text: By the 13th business day after invoicing, where ATCO Electric bills you directly.
  refs: [terms/customer#s-11.4]
late-charge: {text: 1.5% a month., refs: [fees/service-charges#fee-late-payment]}
bounced-payment: {text: $20.00., refs: [fees/service-charges#fee-returned-payment]}
winter:
  text: Not a home or farm, October 15 to April 15 or in a forecast frost. Power may be limited.
  refs: [terms/retailer#sch-b-3]
notice: {text: "10 business days, in writing, when your retailer asks for the cut-off.", refs: [terms/retailer#sch-b-7]}
reconnection-fee:
  text: $122.00 in business hours, and at least that after hours.
  refs: [fees/service-charges#fee-reconnection, fees/service-charges#fee-reconnection-after-hours]
before-reconnection:
  text: >-
    All that is owed to ATCO Electric, a fee and any deposit. Within 12 months, also the minimum charges for the time
    off.
  refs: [terms/customer#s-14.4]
meter-test-fee:
  text: $163.00 for a self-contained meter, or $356.00 for an instrument type, if there was no error.
  refs: [fees/service-charges#fee-dispute-self-contained, fees/service-charges#fee-dispute-instrument]
faulty-meter:
  text: Bills are corrected back to the start of the error, or for 3 months if that is unknown.
  refs: [terms/customer#s-10.4]
refund:
  text: No time limit is stated. On the regulated rate, its regulation governs.
  refs: [terms/customer#s-11.6.1]
back-billing: {text: "Up to 2 years. On the regulated rate, its regulation governs.", refs: [terms/customer#s-11.6.1]}
investment: {text: "Up to $2,734.", refs: [fees/investment#fee-d11]}
contribution: {text: Whatever the line costs above ATCO Electric's investment., refs: [terms/customer#s-7.2.2]}
entry: {text: "Yes, at any reasonable time. It tries to give notice of planned work.", refs: [terms/customer#s-6.2]}
trees: {text: "ATCO Electric may trim them, and tries to give notice.", refs: [terms/customer#s-6.3]}
outage-loss:
  text: ATCO Electric pays only for direct physical loss or damage caused by its negligence.
  refs: [terms/customer#s-8.1.4]
outage-promise: {text: No. It makes all reasonable efforts., refs: [terms/customer#s-8.1.1]}
complain: {text: Complain to ATCO Electric or to the Alberta Utilities Commission., refs: [terms/customer#s-1]}
pay-meanwhile: {text: Your retailer must pay ATCO Electric in the meantime., refs: [terms/customer#s-11.6.1]}
tenant-applies: {silent: true}
owner-liable: {silent: true}
owner-cuts-off: {silent: true}
solar-connect:
  text: Supply your permits and approvals first. The Micro-Generation Regulation prevails.
  refs: [terms/customer#s-9.6.7, terms/customer#s-9.1]
solar-cost:
  text: ATCO Electric invests in connecting a micro-generator, as the regulation requires. Other generators pay.
  refs: [terms/customer#sch-b, terms/customer#s-9.7]
