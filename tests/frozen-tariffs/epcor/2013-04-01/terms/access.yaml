name: Terms and Conditions for Distribution Access Service
binds: retailers
summary: >-
  The rules between EPCOR and retailers: qualifying, enrolling customers, paying bills, posting security, asking for a
  cut-off, and settling disputes.
source: {part: "Appendix 4, Part B", lines: 12039-12885}
follows: [distribution]
notes:
  - The filing calls the utility EDTI, for EPCOR Distribution & Transmission Inc.
  - It replaced a version of January 1, 2012, which the archive does not hold.
slips:
  - The table of contents leaves out 9.2, 9.3 and 9.6.
  - Clauses 5.3 and 7.2 call the Settlement System Code the System Settlement Code in places.
not_clauses:
  - {lines: 12053-12140, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Terms and Conditions
    lines: 12148-12160
    topics: [disputes]
    summary: >-
      These terms are part of EPCOR's approved public tariff and bind every retailer that deals with it. Questions and
      complaints may go to EPCOR or the Alberta Utilities Commission. No deal can vary the terms without the
      Commission's prior approval, and approved changes are posted online.
  s-2:
    heading: Definitions and Interpretation
    lines: 12162-12162
  s-2.1:
    heading: Definitions
    lines: 12164-12278
    summary: >-
      Defines the words used, such as business day, point of service and retailer of record. Retailers include the
      default supplier, the regulated rate provider and self-retailers, each known by a 9-digit number. Lack of money
      is never force majeure.
  s-2.2:
    heading: Conflicts
    lines: 12280-12284
    summary: A Commission order overrides these terms, and the terms override any agreement with a retailer.
  s-2.3:
    heading: Extended Meanings
    lines: 12286-12288
    summary: >-
      Singular includes plural, any gender includes the others, and a person includes a business or association.
  s-2.4:
    heading: Headings
    lines: 12290-12292
    summary: Headings and section breaks do not change what the terms mean.
  s-3:
    heading: General Provisions
    lines: 12294-12294
  s-3.1:
    heading: Commission Approval
    lines: 12296-12298
    summary: >-
      EPCOR may amend the terms by filing a notice that says which retailers are affected and how they will be told.
      Within 60 days the Commission either acknowledges it, which puts the change into effect, or orders a further
      process.
  s-3.2:
    heading: Retailer Handbook
    lines: 12306-12308
    summary: >-
      EPCOR keeps a handbook of its usual practices on its website, and files it and its updates with the Commission
      for information. It tries to follow the handbook but may depart from it.
  s-3.3:
    heading: Arrangements with Customers
    lines: 12310-12312
    summary: >-
      Contracts with customers are the retailer's business alone. EPCOR does not check or enforce them, and is not
      liable if the retailer lacks or breaks them.
  s-3.4:
    heading: Responsibility for Electric Purchases
    lines: 12314-12316
    summary: The retailer alone buys the power from the Power Pool and arranges its delivery to customers.
  s-3.5:
    heading: Retailer Authorization
    lines: 12318-12320
    summary: A retailer needs each customer's permission to enrol them.
  s-3.6:
    heading: Retailer Identification
    lines: 12322-12324
    summary: All dealings with EPCOR must carry the retailer's identification number.
  s-3.7:
    heading: Single Retailer for Customer
    lines: 12326-12328
    summary: EPCOR need deal with only a single retailer at a time for each service point.
  s-3.8:
    heading: Fees and Other Charges
    lines: 12336-12338
    summary: >-
      Standard services come under the tariff. Extra services for a retailer or its customers carry a separate fee.
    refs: [fees/service-charges]
  s-4:
    heading: Customer Inquiries and Information
    lines: 12340-12340
  s-4.1:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 12342-12344
    summary: >-
      Retailers must make every effort to send customers' calls about emergencies, outages, safety or the environment
      straight to EPCOR. EPCOR may test their speed unannounced and tell them what to fix.
  s-4.2:
    heading: Exchange of Customer Information
    lines: 12346-12346
  s-4.2.1:
    heading: Provision of Customer Information to a Retailer
    lines: 12348-12354
    summary: >-
      A retailer with a service agreement can get up to 12 months of a customer's usage history, free. It must first
      give EPCOR the customer's written consent.
  s-4.2.2:
    heading: Provision of Customer Information to EDTI
    lines: 12356-12358
    summary: >-
      The retailer must report changes in its customers' details as soon as it reasonably can, in a form that suits
      EPCOR.
  s-4.2.3:
    heading: Provision of Information between EDTI and Retailer
    lines: 12360-12370
    summary: >-
      Each side must give the other any further information that the terms call for or that it reasonably needs. Some
      requests to EPCOR carry a fee.
    refs: [fees/service-charges]
  s-5:
    heading: Provision of Service
    lines: 12372-12372
  s-5.1:
    heading: Qualification for Service
    lines: 12374-12394
    summary: >-
      A retailer must sign the service agreement, meet the credit rules, pass data exchange tests, warrant that it
      follows the settlement code and is an approved pool participant, and show its licence if it sells to customers
      using under 250,000 kWh a year. EPCOR may add reasonable requirements with the Commission's approval, sought
      afterwards if its risk or the law demands. It may stop serving a retailer that falls short, on 10 business days'
      notice.
    refs: [s-8]
    slips:
      - Item (b) prints the name of the Fair Trading Act twice in a row.
  s-5.2:
    heading: Application for Enrollment of Customers of Retailer
    lines: 12396-12406
    summary: >-
      Enrolments are handled in order of arrival, and only the first valid request for a site each day goes through.
      EPCOR may charge a fee, reject faulty information and refuse a customer who owes it money. The retailer is not
      liable for the customer's earlier debts, but is for all that is outstanding while it is the retailer of record.
    refs: [fees/service-charges]
  s-5.3:
    heading: De-enrollment as Retailer
    lines: 12408-12420
    summary: >-
      To drop a customer, a retailer gives at least 7 business days' notice. EPCOR processes a valid or corrected
      notice within 7 business days, or rejects a faulty notice with reasons within 2, unless the settlement code sets
      other times.
  s-6:
    heading: Billing and Payment
    lines: 12422-12422
  s-6.1:
    heading: Billing
    lines: 12424-12432
    summary: >-
      Each cycle EPCOR bills the retailer for its customers' service and anything else owing, and may end service if
      the bills go unpaid. The retailer does its own customer billing and collecting, though EPCOR may bill customers
      directly under the connection terms.
  s-6.2:
    heading: Determination of Applicable Rates
    lines: 12434-12446
    summary: >-
      Each service point is billed separately, on the rate whose criteria it meets. If its operation changes and
      another rate applies, the customer may owe a further contribution; such a change is made at most once in 12
      months.
    refs: [terms/policies]
  s-6.3:
    heading: Minimum Charges
    lines: 12448-12450
    summary: The rate schedules set how the minimum charge is worked out.
  s-6.4:
    heading: Billing Period and Information for Distribution Access Service
    lines: 12452-12460
    summary: >-
      A distribution bill generally covers a calendar week, and the customers whose consumption periods ended in it.
      It shows the total, each customer's amount and whatever else the law requires.
    slips:
      - It prints "proceeding" where the week before the bill seems to be meant, as in 6.5.
  s-6.5:
    heading: Billing Period and Information for Miscellaneous Services
    lines: 12462-12469
    summary: >-
      A bill for miscellaneous services generally covers the previous calendar month. It shows the total and whatever
      else the law requires.
  s-6.6:
    heading: Payment and Collection
    lines: 12477-12487
    topics: [late-payment, disputes]
    summary: >-
      A retailer must pay by the 5th business day after a distribution invoice, and the 20th for miscellaneous
      services, even if the bill came late, is disputed or its customers have not paid. Payment is electronic unless
      EPCOR agrees to cash or cheque. Either side may dispute only bills from the 12 months before its notice, subject
      to the regulated rate regulation, and EPCOR promptly refunds what it is found to owe.
  s-6.7:
    heading: Late or Unpaid Bills
    lines: 12489-12491
    topics: [late-payment]
    summary: >-
      A retailer that pays late is charged 1% of a weekly bill, or 2% a month (26.82% a year) on a monthly bill.
  s-6.8:
    heading: Adjustment of Bills in Event of Billing Error
    lines: 12493-12513
    topics: [billing-errors]
    summary: >-
      EPCOR refunds an overcharge on the retailer's next bill for up to 8 years before the month of discovery, and
      bills an undercharge for up to 11 months (subject to the regulated rate regulation), without interest; if the
      error's span is unclear, 3 months is used. The retailer must adjust its customers' bills in turn. Direct-connect
      sites follow the system operator's rules instead, and EPCOR may charge for a review where it made no error.
    refs: [fees/service-charges, rates/das-dc]
    slips:
      - Items (a) and (b) each print "proceeding" once for "preceding".
  s-6.9:
    heading: Unauthorized Use
    lines: 12515-12517
    topics: [disconnection]
    summary: >-
      Where tampering, theft, fraud or an unauthorized hookup leaves EPCOR underpaid, it may alter its equipment or
      cut off the site, and bills the retailer for its estimate of the use. Its other remedies remain.
  s-6.10:
    heading: Collection of Taxes
    lines: 12519-12521
    summary: EPCOR collects from the retailer the franchise fees and taxes on its customers' service.
  s-7:
    heading: Discontinuance of Distribution Access Service
    lines: 12529-12529
  s-7.1:
    heading: Discontinuance at Request of Customer
    lines: 12531-12533
    topics: [disconnection]
    summary: Customers end service through their retailer, which must give EPCOR at least 5 business days' notice.
  s-7.2:
    heading: Discontinuance by De-energization
    lines: 12535-12565
    topics: [disconnection]
    summary: >-
      A retailer may have a site cut off on at least 5 business days' notice, with reasons, and must tell the
      customer; EPCOR acts within 5 business days or rejects the notice within 2, unless the settlement code sets
      other times. EPCOR will not cut power if that endangers life or property, nor cut off a home for non-payment in
      winter (October 15 to April 15) or when the next 24 hours are forecast below 0 degrees Celsius, though it may
      fit a limiter. On request its equipment stays in place, but may be removed after 3 months; the retailer stays on
      record until it is de-selected.
  s-7.3:
    heading: Discontinuance by EDTI
    lines: 12567-12575
    topics: [disconnection]
    summary: >-
      With electronic notice, EPCOR may stop serving a retailer that fails its obligations or security requirements,
      or that loses its licence while selling to customers who use under 250,000 kWh a year.
    refs: [s-8]
  s-8:
    heading: Security Requirements
    lines: 12577-12577
  s-8.1:
    heading: Security
    lines: 12579-12603
    topics: [deposits]
    summary: >-
      A retailer must post the security deposit that the regulation requires, based on 34 days of projected payments
      (20 days plus the billing and payment intervals), in any mix of cash, bond, letter of credit or a rated third
      party's guarantee. Letters and guarantees must be irrevocable. A credit rating may reduce it, and the lowest
      rating counts. EPCOR states the amount within 20 business days of a complete application.
    slips:
      - It cites section 8 of the Distribution Tariff, where the Distribution Tariff Regulation seems to be meant.
  s-8.2:
    heading: Maintenance of Security
    lines: 12611-12619
    topics: [deposits]
    summary: >-
      If a retailer's unpaid charges run materially above the projection, it must post any added security within 5
      business days of being asked. If its rating earned a reduction, it must report a downgrade within 2 business
      days and top up within 5, or EPCOR may suspend added service. The deposit stays until all its obligations are
      met.
    refs: [s-8.1]
  s-8.3:
    heading: Use of Security
    lines: 12621-12623
    topics: [deposits, late-payment]
    summary: >-
      EPCOR may take arrears and interest from the deposit if they are unpaid 3 business days after its notice, or
      without notice if a warning would hurt its claim. The retailer must replace the security within 5 business days
      of being asked.
  s-8.4:
    heading: Suspension of Service
    lines: 12625-12627
    topics: [deposits]
    summary: EPCOR may hold back added service until a retailer posts the security that it owes.
  s-8.5:
    heading: Costs of Security
    lines: 12635-12637
    topics: [deposits]
    summary: The retailer bears all the cost of providing its security.
  s-9:
    heading: Metering
    lines: 12639-12639
  s-9.1:
    heading: Meter Reading
    lines: 12641-12643
    summary: EPCOR reads each meter on its own schedule. The retailer can get an extra reading for a fee.
    refs: [fees/service-charges]
  s-9.2:
    heading: Record
    lines: 12645-12647
    summary: EPCOR must keep accurate meter readings on file and bill the retailer from them.
  s-9.3:
    heading: Estimated Consumption and Demand
    lines: 12649-12670
    summary: >-
      EPCOR estimates use when a site has no meter, the meter is unreachable, not due for reading, unsealed or faulty,
      billing was wrong, or a meter or schedule change leaves a gap. It may take small steady loads' demand from
      nameplates and estimate demand for equipment like arc welders, and explains its method if the retailer asks.
  s-9.4:
    heading: Other Metering Services
    lines: 12672-12674
    summary: With the retailer's request or consent, EPCOR may offer metering beyond the standard, for a separate fee.
  s-9.5:
    heading: Meter Testing
    lines: 12676-12678
    topics: [meter-tests]
    summary: >-
      For a fee, a retailer can have a meter checked on site and, if needed, tested by an official of Measurement
      Canada or an accredited agency. If the meter is wrong, EPCOR refunds the fee and corrects the bills; if not, it
      keeps the fee.
    refs: [fees/service-charges]
  s-9.6:
    heading: Adjustments for Faulty Metering
    lines: 12680-12688
    topics: [billing-errors]
    summary: >-
      EPCOR may correct use and demand after a broken seal, a faulty meter or an unapproved change to an unmetered
      service. For unmetered, wrongly metered or inaccurate service it goes back at most 3 months, or to the known
      date of a specific reported cause. Yet in any of these cases, despite the billing error rule, it may adjust for
      the length of the error, up to 1 year.
    refs: [s-6.8]
  s-10:
    heading: Load Settlement
    lines: 12696-12696
  s-10.1:
    heading: Request for Information
    lines: 12698-12705
    summary: >-
      A retailer may ask in writing, giving its purpose, for extra profile and settlement data about its own
      customers. EPCOR answers with a written quote for the work, timing and price.
  s-10.2:
    heading: Liability
    lines: 12707-12709
    topics: [liability]
    summary: A retailer's load is estimated from samples, and EPCOR does not answer for the errors or what they cost.
  s-11:
    heading: Liability and Indemnity
    lines: 12711-12711
  s-11.1:
    heading: EDTI Liability
    lines: 12713-12723
    topics: [liability]
    summary: >-
      EPCOR pays only for a retailer's direct property damage caused by its negligence or wilful harm, in proportion
      to its fault. Lost revenue, profit, production, contracts or use, and replacement power, are not covered.
    slips:
      - It says that EPCOR is not liable to the Customer, then calls those people the Retailer Parties.
  s-11.2:
    heading: Release
    lines: 12725-12727
    topics: [liability]
    summary: >-
      Apart from that direct property damage, the retailer and its people give up all claims against EPCOR and its
      people for good.
    refs: [s-11.1]
  s-11.3:
    heading: Retailer Liability
    lines: 12729-12729
  s-11.3.1:
    heading: General
    lines: 12731-12733
    topics: [liability]
    summary: >-
      A retailer is liable, in proportion to its fault, for EPCOR's direct and indirect losses from its breaches,
      negligence or wilful harm.
  s-11.3.2:
    heading: Indemnification by Retailer of EDTI for Third Party Claims
    lines: 12735-12760
    topics: [liability]
    summary: >-
      A retailer must cover, in proportion to its fault, others' claims against EPCOR for damage, injury or death
      caused by its negligent or wilful breach; EPCOR must report a claim promptly. If within 10 days the retailer
      accepts the whole claim in writing it may run the defence, and if it accepts part it is consulted, unless their
      positions conflict. EPCOR then cannot admit or settle the accepted part without its written consent.
  s-12:
    heading: Force Majeure
    lines: 12762-12762
  s-12.1:
    heading: Force Majeure Relief
    lines: 12764-12766
    topics: [liability]
    summary: >-
      EPCOR's duties are suspended as far as an event beyond its control affects them, and for a reasonable time to
      restore service. The retailer still pays any minimum charge.
  s-12.2:
    heading: Notice
    lines: 12768-12770
    summary: >-
      EPCOR must promptly give details when a force majeure event starts, and say when it no longer blocks service.
  s-12.3:
    heading: Obligation to Remedy
    lines: 12772-12774
    summary: EPCOR must fix the event's cause and effects promptly, as far as it reasonably can.
  s-12.4:
    heading: Strikes and Lockouts
    lines: 12776-12778
    summary: >-
      EPCOR alone decides when and how to settle a labour dispute, and delay does not cost it force majeure relief.
  s-13:
    heading: Dispute Resolution
    lines: 12780-12780
  s-13.1:
    heading: Resolution by EDTI and Retailer
    lines: 12782-12792
    topics: [disputes]
    summary: >-
      EPCOR and the retailer must first try in good faith to settle a dispute quickly. Failing that, their chief
      executives meet.
  s-13.2:
    heading: Resolution by Arbitration
    lines: 12794-12796
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after either side gives notice goes to arbitration, and both must follow the award
      without delay.
    refs: [s-13.1, s-13.3]
  s-13.3:
    heading: Arbitrators
    lines: 12798-12800
    topics: [disputes]
    summary: >-
      Unless they agree on a single arbitrator, each side names an arbitrator and those pick a third. Matters about
      the Commission's orders, or that only it may decide, go to the Commission.
  s-13.4:
    heading: Failure to Concur
    lines: 12802-12804
    topics: [disputes]
    summary: >-
      If no single arbitrator is named within 15 days of a notice asking for it, the sides are taken to have
      disagreed.
  s-13.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 12806-12808
    topics: [disputes]
    summary: >-
      If a side has not named its arbitrator within 15 days of notice, the side that has may ask a Queen's Bench
      judge, on notice, to do it.
  s-13.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 12810-12812
    topics: [disputes]
    summary: >-
      If the arbitrators have not picked a third within 15 days of the later appointment, either side may ask a
      Queen's Bench judge, on notice, to do it.
  s-13.7:
    heading: Technical Competence
    lines: 12820-12822
    summary: >-
      Whoever appoints an arbitrator must think that person qualified, technically or otherwise, to decide the
      dispute.
  s-13.8:
    heading: Compensation of Arbitrators
    lines: 12824-12826
    topics: [disputes]
    summary: Each side pays its own arbitrator, and they split the cost of the third evenly.
  s-13.9:
    heading: Application of the Arbitration Act (Alberta)
    lines: 12828-12830
    summary: Alberta's Arbitration Act fills in whatever these terms do not change.
  s-13.10:
    heading: Decisions Binding
    lines: 12832-12834
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority of the panel, is final for both sides.
  s-13.11:
    heading: Continuity of Service
    lines: 12836-12838
    topics: [disputes]
    summary: >-
      Service and payment carry on during a dispute. Money found owing bears interest at the Royal Bank's prime rate,
      from a date set in the proceeding until paid.
  s-14:
    heading: Additional Provisions Relating to Services
    lines: 12840-12840
  s-14.1:
    heading: Independent System Operation or Transmission Facility Owner Requirements
    lines: 12842-12844
    summary: >-
      Retailers must help EPCOR follow the instructions of the system operator and transmission owners, which can mean
      lower voltage or cutting customers' power.
    slips:
      - The heading prints Operation for Operator.
  s-14.2:
    heading: Compliance with Applicable Legal Authorities
    lines: 12852-12854
    summary: >-
      Both sides must obey the law and the orders of the system operator and governments. EPCOR will not break them to
      give service, and need serve only while the required approvals are in force.
  s-14.3:
    heading: Service Interruption
    lines: 12856-12862
    topics: [liability]
    summary: >-
      EPCOR does not promise unbroken service. Without liability, it may cut or reduce power for work on its
      equipment, safety, emergencies or any other reason, when it reasonably decides to or the system operator orders
      it.
  s-14.4:
    heading: No Assignment
    lines: 12864-12866
    summary: >-
      A retailer's transfer of its rights or duties is void without any needed approval from regulators or EPCOR. It
      stays bound until the newcomer takes on the duties and EPCOR agrees.
  s-14.5:
    heading: No Waiver
    lines: 12868-12878
    summary: Letting a breach pass gives up no right. A waiver counts only if written and signed.
  s-14.6:
    heading: Law
    lines: 12880-12882
    topics: [disputes]
    summary: Alberta law and the federal law that applies there govern, and lawsuits go to Alberta's courts.
