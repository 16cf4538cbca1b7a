deposits:
  name: Deposits and security
  summary: When a utility can ask for a deposit or other security, how much, and when it is given back.
  also: [security deposit, prudential requirements, letter of credit]
  questions:
    deposit-size:
      ask: How large a deposit can I be asked for?
      also: [do I have to pay a deposit, security deposit for bad credit, how much is the deposit,
        maximum deposit for a new account, they want money up front, can they demand security, no credit history,
        prepayment, guarantee]
    deposit-back:
      ask: When do I get my deposit back?
      also: [deposit refund, interest on a deposit, how long can they hold my deposit, return or release of security,
        deposit returned when I move]
late-payment:
  name: Payment and late payment
  summary: When a bill falls due, and what it costs to pay late.
  also: [payment terms, due date, arrears, interest, overdue]
  questions:
    bill-due:
      ask: When is the bill due?
      also: [how long do I have to pay, payment deadline, how many days to pay, due date, payment terms]
    late-charge:
      ask: What does it cost to pay late?
      also: [late fee, interest on an overdue bill, penalty, late payment charge, missed a payment,
        paid a few days late, interest rate on arrears, past due]
    bounced-payment:
      ask: What does a bounced payment cost?
      also: [NSF fee, returned cheque, bounced cheque, insufficient funds, dishonoured or declined payment,
        automatic withdrawal failed]
disconnection:
  name: Disconnection and winter protection
  summary: When service can be cut off, with what notice, and the limits on doing so in cold weather.
  also: [cut off, shut off, de-energize, disconnect, winter]
  see: [utilities-consumer-advocate]
  questions:
    winter:
      ask: Can I be cut off in winter, and between which dates?
      also: [no heat in winter, shut off my power or gas in the cold, winter disconnection ban, limiter,
        can they disconnect me in January or December, furnace off when it is freezing, cold weather moratorium,
        October to April protection, for not paying]
    notice:
      ask: How much notice do I get before a cut-off?
      also: [disconnection notice, cut off without warning, behind on my bill, can they disconnect me for not paying,
        non-payment, can't afford to pay, how many days warning, threatening to shut off my power or gas,
        missed payments, they cut me off,
        will turn me off, lost my job and can't pay the bill]
reconnection:
  name: Reconnection
  summary: What has to happen, and what has to be paid, before service is restored.
  also: [reconnect, re-energize, restore service]
  questions:
    reconnection-fee:
      ask: What does a reconnection cost?
      also: [fee to turn the power or gas back on, charged to reconnect, reconnect fee, get hooked back up,
        restore service after a disconnection, re-energize, relight the furnace, after hours or weekend]
    before-reconnection:
      ask: What must I pay before service comes back?
      also: [get my power back after being cut off, pay arrears to reconnect, how do I get reconnected,
        my power or gas was shut off, what I owe in full, how long until it is turned back on]
meter-tests:
  name: Meter tests
  summary: How to have a meter checked, and who pays for the test.
  also: [meter dispute, faulty meter, meter accuracy]
  questions:
    meter-test-fee:
      ask: What does a meter test cost?
      also: [I think my meter is wrong, meter reads too high, have my meter checked, who pays to test the meter,
        meter running fast or spinning, dispute a meter reading, accuracy, Measurement Canada, readings are off]
    faulty-meter:
      ask: What happens if the meter is faulty?
      also: [broken meter refund, inaccurate meter, meter failed the test, defective meter stopped working,
        meter was wrong so is my bill adjusted]
billing-errors:
  name: Billing errors
  summary: How far back an overcharge is refunded or an undercharge is collected.
  also: [overbilled, overcharged, underbilled, undercharged, refund]
  see: [utilities-consumer-advocate]
  questions:
    refund:
      ask: How far back can I be refunded?
      also: [overcharged for years, get my money back for a billing mistake, they billed me too much, overbilled,
        billed on the wrong rate, paid too much by error, limitation period for an overpayment, credit]
    back-billing:
      ask: How far back can I be billed?
      also: [back-billed, catch-up bill, undercharged, they forgot to bill me for months or years, billed too little,
        underbilled, retroactive charges, they want back pay for an old error, limitation period]
new-connections:
  name: New connections and contributions
  summary: How to get a new service, what the utility invests in it, and what the customer pays.
  also: [new line, line extension, customer contribution, investment]
  questions:
    investment:
      ask: How much does the utility pay toward a new home's connection?
      also: [cost to bring power to my acreage, hook up a new house, run a gas line to my property,
        get power or gas to a new build, rural lot, quarter section, cabin or shop, new service,
        utility investment allowance]
    contribution:
      ask: What do I pay for a new connection?
      also: [customer contribution, who pays for the line and poles, extend a power line to my farm or land,
        line extension, new transformer, upgrade my service, construction cost]
access:
  name: Access to property
  summary: When the utility may enter a property, and the rights of way that it needs.
  also: [right of entry, easement, right of way]
  questions:
    entry:
      ask: Can the utility come onto my property?
      also: [workers in my yard without permission, refuse entry, meter reader access, right of entry,
        trespass on my land, do I have to let them in my house, locked gate or dog, backyard, inspect,
        they want an easement or right of way]
    trees:
      ask: Who looks after trees near the lines?
      also: [tree trimming, can they cut my trees, branches touching the power line, prune or remove a tree,
        brush and vegetation clearing, shelterbelt]
liability:
  name: Liability
  summary: Who bears a loss when service fails or equipment is damaged.
  also: [damages, indemnity, force majeure]
  questions:
    outage-loss:
      ask: Who pays for spoiled food or damaged equipment after an outage?
      also: [power surge fried my appliance, freezer, compensation for a blackout, claim damages,
        is the utility liable, can I sue, fridge or TV or computer ruined, lost business or crops or livestock,
        pipes froze, negligence, reimburse my losses]
    outage-promise:
      ask: Is service guaranteed?
      also: [outages, interruptions, reliability, power keeps going out, continuous supply, planned outage,
        do they have to keep the lights on]
disputes:
  name: Disputes
  summary: How a disagreement with the utility is settled.
  also: [arbitration, complaint, dispute resolution]
  see: [utilities-consumer-advocate]
  questions:
    complain:
      ask: How is a dispute with the utility settled?
      also: [where do I complain, arbitration, make a complaint, who do I call or contact about a problem, ombudsman,
        appeal or fight a charge, escalate, consumer advocate, I disagree with my bill, mediation]
    pay-meanwhile:
      ask: Must I pay a bill that I dispute?
      also: [withhold payment, refuse to pay a disputed bill, do I still have to pay while disputing,
        hold back the amount in dispute, pay under protest,
        I don't agree with my bill]
landlords-and-tenants:
  name: Landlords and tenants
  summary: Who can take service at a rented home, who answers for it, and who can have it cut off.
  also: [renter, rental, property owner]
  questions:
    tenant-applies:
      ask: Can a tenant take service in their own name?
      also: [renter sign up, I rent my home, put the utilities in my name,
        open an account when renting an apartment or suite, need the landlord's permission]
    owner-liable:
      ask: Can a landlord be made to pay for a tenant's service?
      also: [tenant left without paying, owner responsible for the bill, rental property,
        renter skipped out or moved out owing, unpaid bill, am I on the hook as landlord, vacant between tenants,
        previous tenant, who pays]
    owner-cuts-off:
      ask: Can the owner have a rented home cut off?
      also: [landlord shut off my heat, can my landlord disconnect or turn off the power or gas, evict,
        landlord did not pay]
solar:
  name: Solar and micro-generation
  summary: What it takes to connect your own panels or other generator, and who pays.
  also: [solar panels, microgeneration, net metering, distributed generation]
  commodity: electricity
  see: [alberta-micro-generation]
  questions:
    solar-connect:
      ask: What do I need before I connect solar panels?
      also: [install solar, rooftop panels, micro-generation application, put panels on my roof or barn,
        permit or approval, grid tie, sell or export extra power back to the grid, credit,
        my own wind turbine or generator]
    solar-cost:
      ask: Who pays for the connection and the meter?
      also: [two-way meter, net metering, bi-directional meter, cost or fee to hook up solar panels,
        interconnection costs, new meter for micro-generation]
