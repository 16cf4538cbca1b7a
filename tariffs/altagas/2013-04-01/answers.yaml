deposit-size:
  text: At most the 3 highest monthly bills in a row, for default supply customers.
  refs: [terms/service-rules#s-7.17, terms/service-rules#s-7.4]
deposit-back:
  text: With interest, once you have a good payment history, end service or move to a retailer.
  refs: [terms/service-rules#s-7.17, terms/service-rules#s-7.18]
bill-due: {text: "21 days after its date, on default supply.", refs: [terms/service-rules#s-7.11]}
late-charge: {text: "1.5% of the overdue balance, on each bill.", refs: [terms/service-rules#s-7.13]}
bounced-payment: {text: $25.43., refs: [fees/service-charges#fee-dishonoured-payment]}
winter:
  text: Not an occupied home, November 1 to April 14 or in a forecast frost, unless the owner asks in writing.
  refs: [terms/service-rules#s-9.18, terms/service-rules#s-9.19, terms/service-rules#s-9.20]
notice:
  text: 48 hours, or none for an emergency or a hazard. No period is stated when a retailer asks for the cut-off.
  refs: [terms/service-rules#s-9.15, terms/service-rules#s-9.16, terms/service-rules#s-9.17]
reconnection-fee: {text: $50.85 for a home., refs: [fees/service-charges#fee-reconnection-residential]}
before-reconnection:
  text: The fee and any costs. It may also wait for all other debts to it.
  refs: [terms/service-rules#s-6.15]
meter-test-fee:
  text: $76.28 for a home, if the meter proves accurate.
  refs: [fees/service-charges#fee-meter-test-residential, terms/service-rules#s-5.7]
faulty-meter:
  text: It estimates your use for the time of the fault, and may correct past bills.
  refs: [terms/service-rules#s-5.6]
refund: {text: It need not correct bills over 2 years old., refs: [terms/service-rules#s-7.14]}
back-billing:
  text: It corrects undercharges too, and need not go back over 2 years.
  refs: [terms/service-rules#s-7.14]
investment: {silent: true, text: The standard amounts are not printed in the filing., refs: [terms/service-rules#sch-c]}
contribution:
  text: A contribution that is not refunded, and frost charges in winter.
  refs: [terms/service-rules#sch-c]
entry:
  text: Yes, at any reasonable time, and by force in an emergency.
  refs: [terms/service-rules#s-4.4, terms/service-rules#s-4.5]
trees: {text: You need its written consent to plant on or near its lines., refs: [terms/service-rules#s-4.3]}
outage-loss:
  text: You cannot claim when gas stops through something beyond its control.
  refs: [terms/service-rules#s-10.6]
outage-promise: {text: No. It makes all reasonable efforts., refs: [terms/service-rules#s-9.24]}
complain:
  text: Raise a rate or fee with AltaGas, then with the Alberta Utilities Commission.
  refs: [terms/service-rules#s-6.1]
pay-meanwhile:
  text: A retailer must pay AltaGas in the meantime. The rules for customers do not say.
  refs: [terms/retailer-rules#s-8.6]
tenant-applies: {silent: true}
owner-liable: {silent: true}
owner-cuts-off:
  text: The owner's written request lifts the winter ban. A tenant needs the owner's permission to end service for good.
  refs: [terms/service-rules#s-9.18, terms/service-rules#s-9.12]
