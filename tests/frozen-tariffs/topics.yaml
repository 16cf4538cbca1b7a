deposits:
  name: Deposits and security
  summary: When a utility can ask for a deposit or other security, how much, and when it is given back.
  also: [security deposit, prudential requirements, letter of credit]
late-payment:
  name: Payment and late payment
  summary: When a bill falls due, and what it costs to pay late.
  also: [payment terms, due date, arrears, interest, overdue]
disconnection:
  name: Disconnection and winter protection
  summary: When service can be cut off, with what notice, and the limits on doing so in cold weather.
  also: [cut off, shut off, de-energize, disconnect, winter]
reconnection:
  name: Reconnection
  summary: What has to happen, and what has to be paid, before service is restored.
  also: [reconnect, re-energize, restore service]
meter-tests:
  name: Meter tests
  summary: How to have a meter checked, and who pays for the test.
  also: [meter dispute, faulty meter, meter accuracy]
billing-errors:
  name: Billing errors
  summary: How far back an overcharge is refunded or an undercharge is collected.
  also: [overbilled, overcharged, underbilled, undercharged, refund]
new-connections:
  name: New connections and contributions
  summary: How to get a new service, what the utility invests in it, and what the customer pays.
  also: [new line, line extension, customer contribution, investment]
access:
  name: Access to property
  summary: When the utility may enter a property, and the rights of way that it needs.
  also: [right of entry, easement, right of way]
liability:
  name: Liability
  summary: Who bears a loss when service fails or equipment is damaged.
  also: [damages, indemnity, force majeure]
disputes:
  name: Disputes
  summary: How a disagreement with the utility is settled.
  also: [arbitration, complaint, dispute resolution]
