name: Terms and Conditions for Distribution Access Service
binds: retailers
summary: >-
  What a retailer or the default supply provider must do to sell gas through ATCO Gas's pipes: qualify, post security,
  enrol sites, balance its gas and pay. Its disconnection policy says when a customer can be cut off.
source: {part: "Appendix 3, Part C", lines: 8916-10303}
slips:
  - >-
    The table of contents lists Meter Test and Adjustments as 12.4. In the text it is 12.5, and 12.4 is Meter Reading
    and Estimates, which the contents leave out.
not_clauses:
  - {lines: 8926-9065, why: Table of contents}
  - {lines: 9747-9749, why: Conditions listed inside 13.4}
  - {lines: 9757-9763, why: Conditions listed inside 13.4}
tables:
  imbalance-windows:
    name: Imbalance windows, by the transmission system's balance zone
    file: access-imbalance-windows.csv
    note: From Schedule D, item 4.0.
clauses:
  s-1:
    heading: Preamble
    lines: 9069-9077
    refs: [terms/connections]
    same_as: s-1
  s-2:
    heading: Definitions and Interpretation
    lines: 9081
    same_as: s-2
  s-2.1:
    heading: Definitions
    lines: 9083-9246
    summary: >-
      Defines the words used in these terms, the rates, the retailer guide and the service agreement. A gas day is 24
      hours from 08:00 Mountain Standard Time, a business day is any day but a weekend or holiday, and heating value is
      measured at 15 °C and 101.325 kPa.
    refs: [sch-a]
    was: [s-2.1]
    change: >-
      NOVA Gas Transmission's facilities now count as part of the transmission system, and an account with NOVA replaces
      the firm service account with ATCO Pipelines. Customer information now includes the site's owner and an alternate
      contact.
    slips:
      - The definition of ATCO Pipelines is gone, but the definition of the transmission system still uses the name.
  s-2.2:
    heading: Conflicts
    lines: 9248-9251
    same_as: s-2.2
  s-2.3:
    heading: Headings
    lines: 9253-9255
    same_as: s-2.3
  s-2.4:
    heading: Schedules and Appendices
    lines: 9257-9264
    refs: [sch-a, sch-b, sch-c, sch-d]
    same_as: s-2.4
  s-3:
    heading: General Provisions
    lines: 9266
    same_as: s-3
  s-3.1:
    heading: AUC Approval
    lines: 9268-9274
    same_as: s-3.1
  s-3.2:
    heading: Gas Distribution Tariff
    lines: 9276-9278
    same_as: s-3.2
  s-3.3:
    heading: Effective Date
    lines: 9280-9282
    same_as: s-3.3
  s-3.4:
    heading: Application of Terms and Conditions
    lines: 9284-9288
    same_as: s-3.4
  s-3.5:
    heading: Retailer Guide
    lines: 9292-9294
    same_as: s-3.5
  s-3.6:
    heading: Ownership of Gas Pipeline System
    lines: 9296-9299
    same_as: s-3.6
  s-3.7:
    heading: New Gas Pipeline System Segments, Specific Facilities and Service Additions
    lines: 9301-9303
    refs: [terms/connections]
    same_as: s-3.7
  s-3.8:
    heading: Title or Interest in Gas
    lines: 9307-9309
    same_as: s-3.8
  s-3.9:
    heading: Exclusive Control of Gas
    lines: 9311-9313
    same_as: s-3.9
  s-3.10:
    heading: Routing and Facilities
    lines: 9315-9317
    same_as: s-3.10
  s-3.11:
    heading: Commingling or Exchange
    lines: 9319-9321
    same_as: s-3.11
  s-3.12:
    heading: Right to Transport
    lines: 9325-9327
    same_as: s-3.12
  s-4:
    heading: General Obligations of Retailers, Default Supply Provider
    lines: 9329
    same_as: s-4
  s-4.1:
    heading: Timeliness, Due Diligence and Security Requirements
    lines: 9331-9335
    same_as: s-4.1
  s-4.2:
    heading: Arrangements with Customers
    lines: 9337-9339
    same_as: s-4.2
  s-4.3:
    heading: Responsibility for Gas Purchases
    lines: 9341-9343
    same_as: s-4.3
  s-4.4:
    heading: Retailer Authorization
    lines: 9347-9349
    same_as: s-4.4
  s-4.5:
    heading: Retailer and DSP Identification
    lines: 9351-9353
    same_as: s-4.5
  s-4.6:
    heading: Single Retailer/DSP for Customer
    lines: 9355-9357
    same_as: s-4.6
  s-4.7:
    heading: Fees and Other Charges
    lines: 9359-9361
    summary: >-
      Standard service is covered by the tariff. Any extra service to a retailer, default supplier or customer carries a
      separate fee.
    refs: [sch-c, fees/service-charges]
    was: [s-4.7]
    change: Fees for extra services now apply to customers as well as retailers.
  s-5:
    heading: Customer Inquiries and Customer Information
    lines: 9363
    same_as: s-5
  s-5.1:
    heading: Customer Inquiries
    lines: 9365-9373
    summary: >-
      ATCO Gas gives customers who ask about choosing a retailer material on competition and choice, and points them to
      an outside source, without vouching for it.
    was: [s-5.1]
    change: It now covers questions about choosing a retailer, not about distribution access service.
  s-5.2:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 9375-9377
    same_as: s-5.2
  s-5.3:
    heading: Customer Information
    lines: 9379
    same_as: s-5.3
  s-5.3.1:
    heading: Provision of Customer Usage Information to a Retailer/DSP
    lines: 9381-9383
    same_as: s-5.3.1
  s-5.3.2:
    heading: Provision of Customer Information to the Company
    lines: 9385-9387
    summary: >-
      A retailer or default supplier must report changes to a customer's details as soon as it reasonably can, in the
      form that the settlement code and retailer guide require. ATCO Gas is not liable for harm from stale or wrong
      details, and may charge for the extra work that wrong details cause.
    refs: [fees/service-charges]
    was: [s-5.3.2]
    change: Customer details must follow the settlement code and retailer guide, not a form agreed with ATCO Gas.
  s-5.3.3:
    heading: Provision of Customer Information to the Retailer
    lines: 9391-9393
    summary: >-
      ATCO Gas tells the retailer or default supplier when it knows or suspects that a customer is vulnerable, or when a
      customer's actions are harming either company.
  s-6:
    heading: Provision of Service
    lines: 9395
    same_as: s-6
  s-6.1:
    heading: Qualification for Service
    lines: 9397
    same_as: s-6.1
  s-6.1.1:
    heading: Qualification for Service
    lines: 9399-9416
    summary: >-
      To get service, a retailer or default supplier must sign the agreement and credit application, promise to follow
      the retailer guide and pass data exchange tests. A retailer must also meet the credit rules, promise to obey the
      Fair Trading Act and, to serve customers using 2500 GJ a year or less, show its licence. ATCO Gas may add
      reasonable requirements with Commission approval, sought afterwards only for a material change in risk or to obey
      the law.
    refs: [s-11, sch-a]
    was: [s-6.1.1]
  s-6.1.2:
    heading: Provision of Distribution Access Service
    lines: 9418-9420
    summary: >-
      ATCO Gas serves a retailer or default supplier once it qualifies and can follow the retailer guide's processes. If
      it stops qualifying, service can be ended on 10 business days' notice, subject to the rules on arrears, security,
      balancing and default.
    refs: [s-7.3, s-11.2, s-13, s-14.1]
    was: [s-6.1.2]
    change: A retailer must also be able to follow the processes in the retailer guide before it is served.
  s-6.2:
    heading: Application for Site Enrollment
    lines: 9424-9439
    summary: >-
      A retailer or default supplier enrols each site with current customer details; ATCO Gas takes retailers' requests
      in order of arrival and the default supplier's at the end of the day, and reports the result, with reasons for a
      rejection. The opening reading is estimated unless the retailer pays for a special one, and a wrongly enrolled
      site must be reported as soon as reasonably possible. The retailer is not liable for a customer's earlier debt to
      ATCO Gas.
    refs: [s-12, fees/service-charges]
    was: [s-6.2]
    change: >-
      Retailers' enrolments now go ahead of the default supplier's, and the opening reading is estimated as a rule. Gone
      are the target of 2 business days for a reply, the stated right to reject wrong details, and this clause's right
      to cut off a customer in debt to ATCO Gas.
  s-7:
    heading: Billing & Payment
    lines: 9441
    same_as: s-7
  s-7.1:
    heading: Retailer/DSP Billing
    lines: 9443-9455
    summary: >-
      ATCO Gas invoices the retailer or default supplier by the GJ each billing cycle, or off-cycle, under the Tariff
      Billing Code and including imbalance charges; it may also bill customers directly under the connection terms. The
      retailer does its own billing and collecting, and must tell customers of a distribution rate change with the first
      bill at the new rate.
    refs: [s-7.2, s-13.3, fees/service-charges, terms/connections]
    was: [s-7.1]
    change: >-
      Billing now follows the Tariff Billing Code. The right to limit enrolments or end service for unpaid bills moves
      to the clause on late bills.
  s-7.2:
    heading: Payment and Collection Terms
    lines: 9457-9469
    topics: [late-payment]
    summary: >-
      A retailer or default supplier must pay by the 15th business day after the invoice, even if its customers have not
      paid or the bill never arrived, and owes interest if late. The month's net imbalance amount goes on the next
      available bill. Payment is electronic, or by cash or certified cheque if ATCO Gas agrees.
    was: [s-7.2]
    change: Payment is due on the 15th business day after the invoice, not the 11th.
  s-7.3:
    heading: Late or Unpaid Bills
    lines: 9471-9482
    topics: [late-payment, deposits]
    summary: >-
      A retailer that pays late gets written notice; if the arrears are not paid within 3 business days of its date,
      ATCO Gas can draw on the security, which the retailer must top up. To protect its claim on that security, it may
      skip the notice, or stop or limit service on 3 business days' notice. It may also limit enrolments or end service
      for any retailer or default supplier that leaves bills unpaid.
    refs: [s-11.2]
    was: [s-7.3]
    change: The right to limit enrolments or end service for unpaid bills moves here from the billing clause.
  s-7.4:
    heading: Adjustment of Bills
    lines: 9484
    same_as: s-7.4
  s-7.4.1:
    heading: Billing Error
    lines: 9486-9488
    same_as: s-7.4.1
  s-7.4.2:
    heading: Unauthorized Use
    lines: 9490-9496
    same_as: s-7.4.2
  s-8:
    heading: Distribution Access Service Interruption
    lines: 9498
    same_as: s-8
  s-8.1:
    heading: Continuous Supply
    lines: 9500-9502
    same_as: s-8.1
  s-8.2:
    heading: Interruption
    lines: 9504-9510
    same_as: s-8.2
  s-8.3:
    heading: Reasonable Efforts
    lines: 9512-9514
    same_as: s-8.3
  s-9:
    heading: Discontinuance of Distribution Access Service
    lines: 9518-9520
    summary: >-
      This article covers a retailer dropping a site, and ATCO Gas ending service to a retailer or default supplier,
      including for failing to supply or balance gas. It does not cover a customer asking for their meter to be removed
      or their service line disconnected.
    refs: [s-9.1, s-9.2, s-13]
    was: [s-9]
    change: >-
      The exclusion now covers a customer's request to disconnect the service line, where it covered a request to
      salvage the service.
  s-9.1:
    heading: Discontinuance by the Retailer
    lines: 9522-9534
    summary: >-
      To drop a site, a retailer sends an electronic request, which it may withdraw, and tells the customer what it
      means; it stays responsible until the request takes effect, another supplier enrols the site or the service is
      removed. ATCO Gas accepts or rejects the request under the settlement code, and passes the site to the default
      supplier if no retailer enrols it in time. The closing reading may be estimated unless the retailer pays for a
      special one.
    refs: [s-12, fees/service-charges]
    was: [s-9.1]
    change: >-
      A retailer no longer has to give reasons, and its responsibility can end when the de-enrolment takes effect or the
      service is removed, not only when it is replaced. The settlement code now governs rejections, timing and
      withdrawals.
  s-9.2:
    heading: Discontinuance by the Company
    lines: 9536
    same_as: s-9.2
  s-9.2.1:
    heading: Discontinuance of DSP
    lines: 9538-9542
    same_as: s-9.2.1
  s-9.2.2:
    heading: Discontinuance of Retailer
    lines: 9544-9554
    refs: [s-11, s-13]
    same_as: s-9.2.2
  s-9.2.3:
    heading: Notice of Discontinuance
    lines: 9556-9562
    same_as: s-9.2.3
  s-10:
    heading: Service Disconnects and Reinstatement
    lines: 9564-9566
    summary: >-
      This article covers how ATCO Gas and a retailer or default supplier arrange to physically cut off a site's gas.
    was: [s-10]
  s-10.1:
    heading: Disconnection of Service
    lines: 9568
    same_as: s-10.1
  s-10.1.1:
    heading: Disconnection by the Company
    lines: 9570-9573
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Gas may cut off a site for reasons that include unpaid bills, safety violations or fraud there, threatening
      or harassing its staff, denying access to the meter, or breaking the connection terms. After a safety cut-off it
      reconnects once the problem is fixed and the customer has paid all its related costs, and may charge the retailer
      a fee.
    refs: [fees/service-charges, terms/connections#s-12.1.3]
    was: [s-10.1.1]
    change: >-
      Safety violations or fraud at the site now count, whoever is behind them, and breaking the service agreement is no
      longer a listed ground. Before reconnection the customer must pay all of ATCO Gas's related costs, not just
      provide or pay for devices.
  s-10.1.2:
    heading: Disconnection at Request of Retailer/DSP
    lines: 9575-9584
    topics: [disconnection]
    summary: >-
      A retailer or default supplier can ask ATCO Gas to cut off a site, and stays responsible for it until that is
      done. If an attempt fails it is told why and must ask again; ATCO Gas is not liable for acting in good faith.
    was: [s-10.1.2]
    change: >-
      The clause no longer says that ATCO Gas must comply, subject to its disconnection policy. The retailer is
      responsible until the cut-off is done, not until another retailer enrols the customer.
  s-10.2:
    heading: Reinstatement Service
    lines: 9586-9593
    topics: [reconnection]
    summary: >-
      Gas is turned back on only with the retailer's go-ahead and proof that the connection terms on reconnecting are
      met, and a fee may apply to every attempt. A customer cut off for not paying is not reconnected until the retailer
      that ordered it sends a release, which it must do within 24 hours of being paid.
    refs: [fees/service-charges, terms/connections#s-12.2]
    was: [s-10.2]
    change: The reconnection fee can be charged for every attempt.
  s-11:
    heading: Prudential Requirements
    lines: 9597-9599
    same_as: s-11
  s-11.1:
    heading: Setting of Prudential Requirements
    lines: 9601-9619
    topics: [deposits]
    summary: >-
      Before it is served, a retailer must post a cash deposit, bond, irrevocable letter of credit or guarantee covering
      its projected charges for 20 days plus the billing interval and the time to pay, up to 75 days, and another 20
      days for gas imbalances. A credit rating of BBB- or better can reduce the amount or qualify a guarantor, the
      lowest rating counting. ATCO Gas states the amount within 20 business days of a complete application. It must find
      the guarantor, or the issuer of a letter of credit, acceptable.
    was: [s-11.1]
    change: The issuer of a letter of credit, and any guarantor, must be acceptable to ATCO Gas.
  s-11.2:
    heading: Maintaining Prudential Requirements
    lines: 9621-9640
    refs: [s-7.3, s-11.1, s-14.1, s-14.3]
    same_as: s-11.2
  s-11.3:
    heading: Confidentiality
    lines: 9642-9644
    same_as: s-11.3
  s-11.4:
    heading: Costs
    lines: 9646-9648
    same_as: s-11.4
  s-11.5:
    heading: Interest on Security Deposits
    lines: 9652-9654
    same_as: s-11.5
  s-12:
    heading: Metering
    lines: 9656
    same_as: s-12
  s-12.1:
    heading: Provision and Ownership
    lines: 9658-9660
    summary: >-
      ATCO Gas supplies, installs and owns the meters, and uses the same ones for its own charges and for the retailer's
      billing data.
    was: [s-12.1]
  s-12.2:
    heading: Meter Reading
    lines: 9662-9664
    refs: [fees/service-charges]
    same_as: s-12.2
  s-12.3:
    heading: Changes to Metering Equipment
    lines: 9666-9678
    summary: >-
      With the customer's written request or consent, and the retailer's request or agreement, ATCO Gas installs
      better-than-basic metering within 30 days of getting it from the supplier, and owns it. The customer pays to
      install, run and later remove it, may have to prepay, and owes interest if late, though ATCO Gas may bill these
      costs to the retailer. Other metering extras may carry their own fees.
    refs: [s-3.7, s-7.3, fees/service-charges]
    was: [s-12.3]
    change: >-
      The customer, not the retailer, now gives written consent and pays for metering changes, and may have to prepay.
      ATCO Gas can still bill the cost to the retailer.
    slips:
      - Two items are lettered (c).
  s-12.4:
    heading: Meter Reading and Estimates
    lines: 9680-9696
    summary: >-
      ATCO Gas chooses how meters are read, needs a reading twice a year, trusts the meter's own dial over a remote
      device, may refuse a customer's own reading, and may change the schedule on notice to the retailer. If a customer
      refuses an automatic reading device, or pays the fee to have it removed, ATCO Gas tries to read the meter every 6
      months, charges for each try and estimates the other months. Extra readings also carry a fee.
    refs: [fees/service-charges]
  s-12.5:
    heading: Meter Test and Adjustments
    lines: 9700-9706
    topics: [meter-tests, billing-errors]
    summary: >-
      ATCO Gas may test a meter at any reasonable time and must arrange an official test when a customer starts a
      challenge, for a fee to the customer or retailer that does not apply if the meter is faulty. A meter outside legal
      limits means a corrected bill but no other compensation; an unknown start of the error is taken as 3 months before
      the test, or the installation date if later. If an appliance stops the meter from recording properly, ATCO Gas may
      disconnect the appliance or the customer at once and bill the retailer an estimate.
    refs: [fees/service-charges]
    was: [s-12.4]
    change: >-
      The meter test fee can be charged to the customer as well as the retailer, and ATCO Gas's protection from added
      costs now extends to claims by customers.
  s-13:
    heading: Account Balancing
    lines: 9710
    same_as: s-13
  s-13.1:
    heading: Retailer/DSP Account
    lines: 9712-9718
    same_as: s-13.1
  s-13.2:
    heading: Exchange of Gas
    lines: 9720-9722
    summary: >-
      A retailer or default supplier must make its gas available in an account on the transmission system. ATCO Gas
      moves it to the retailer's distribution account by an exchange with its own account on that system.
    was: [s-13.2]
    change: The exchange goes through ATCO Gas's account on the transmission system, not its firm service account.
  s-13.3:
    heading: Daily Retailer/DSP Account Balance
    lines: 9724-9734
    refs: [sch-d, s-7]
    same_as: s-13.3
  s-13.4:
    heading: Retailer/DSP Account Monitoring Rules
    lines: 9736-9787
    summary: >-
      If a retailer has scheduled no gas by 10:00 a.m., ATCO Gas tries to reach it and, failing a fix, buys the day's
      gas and applies imbalance charges; on day 2 the retailer must match the forecast within half an hour of its
      release or be warned of closure. With nothing scheduled by 10:00 a.m. on day 3, the account is closed for good and
      its sites start moving to the default supplier on day 4, with unpaid charges claimed from its security. An
      insolvent retailer can lose service on 1 business day's notice, and the default supplier's account is watched in
      the same way.
    refs: [s-11]
    was: [s-13.4]
    change: >-
      Gas bought for a retailer is recorded in ATCO Gas's account on the transmission system, not its firm service
      account.
  s-13.5:
    heading: Termination of Retailer Service
    lines: 9791-9794
    summary: >-
      A departing retailer stays bound until all its sites are dropped and its final monthly settlement is done, unless
      it and ATCO Gas agree on another way to settle the remaining gas. If it defaulted, ATCO Gas keeps buying gas for
      its sites, with imbalance charges, until they move to the default supplier.
    was: [s-13.5]
    change: >-
      Gas bought for a defaulting retailer is recorded in ATCO Gas's account on the transmission system, not its firm
      service account.
  s-13.6:
    heading: Request for Additional Information
    lines: 9796-9803
    same_as: s-13.6
  s-13.7:
    heading: Liability
    lines: 9807-9809
    same_as: s-13.7
  s-14:
    heading: Default
    lines: 9811
    same_as: s-14
  s-14.1:
    heading: Events of Default
    lines: 9813-9821
    refs: [s-11, s-13]
    same_as: s-14.1
  s-14.2:
    heading: Rights Upon Default
    lines: 9825-9827
    same_as: s-14.2
  s-14.3:
    heading: Recourse to Security Upon Retailer Default
    lines: 9829-9831
    refs: [s-11.1]
    same_as: s-14.3
  s-14.4:
    heading: Termination on Default
    lines: 9833-9839
    same_as: s-14.4
  s-15:
    heading: Impaired Deliveries
    lines: 9841
    same_as: s-15
  s-15.1:
    heading: Impaired Deliveries
    lines: 9843-9848
    same_as: s-15.1
  s-16:
    heading: Liability and Indemnity
    lines: 9852
    same_as: s-16
  s-16.1:
    heading: Indemnity
    lines: 9854-9873
    same_as: s-16.1
  s-16.2:
    heading: Consequential Loss
    lines: 9875-9881
    same_as: s-16.2
  s-17:
    heading: Force Majeure
    lines: 9883
    same_as: s-17
  s-17.1:
    heading: Force Majeure Relief
    lines: 9885-9889
    same_as: s-17.1
    slips:
      - It speaks of charges set under "this Article", but the article sets none.
  s-17.2:
    heading: Exclusions
    lines: 9891-9893
    same_as: s-17.2
  s-17.3:
    heading: Notice
    lines: 9895-9897
    same_as: s-17.3
  s-17.4:
    heading: Obligation to Remedy
    lines: 9899-9901
    same_as: s-17.4
  s-17.5:
    heading: Strikes and Lockouts
    lines: 9905-9907
    same_as: s-17.5
  s-18:
    heading: Dispute Resolution
    lines: 9909
    same_as: s-18
  s-18.1:
    heading: Resolution by Company and Retailer/DSP
    lines: 9911-9913
    same_as: s-18.1
  s-18.2:
    heading: Resolution by Arbitration
    lines: 9915-9917
    refs: [s-18.1, s-18.3, s-18.11]
    same_as: s-18.2
  s-18.3:
    heading: Arbitrators
    lines: 9919-9925
    same_as: s-18.3
  s-18.4:
    heading: Failure to Concur
    lines: 9927-9929
    same_as: s-18.4
  s-18.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 9931-9933
    same_as: s-18.5
  s-18.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 9935-9937
    same_as: s-18.6
  s-18.7:
    heading: Technical Competence
    lines: 9939-9945
    same_as: s-18.7
  s-18.8:
    heading: Compensation of Arbitrators
    lines: 9947-9949
    same_as: s-18.8
  s-18.9:
    heading: Application of the Arbitration Act (Alberta)
    lines: 9951-9953
    same_as: s-18.9
  s-18.10:
    heading: Decisions Binding
    lines: 9955-9957
    same_as: s-18.10
  s-18.11:
    heading: Continuity of Service
    lines: 9959-9961
    same_as: s-18.11
  s-19:
    heading: Miscellaneous
    lines: 9963
    same_as: s-19
  s-19.1:
    heading: Compliance with Applicable Legal Authorities
    lines: 9965-9971
    same_as: s-19.1
  s-19.2:
    heading: No Assignment
    lines: 9973-9975
    same_as: s-19.2
  s-19.3:
    heading: No Waiver
    lines: 9977-9979
    same_as: s-19.3
  s-19.4:
    heading: Law
    lines: 9983-9985
    same_as: s-19.4
  s-20:
    heading: Notice
    lines: 9987-9998
    summary: >-
      Notices must be written and sent by hand, courier or electronically to the retailer's address in its agreement or
      to ATCO Gas's senior manager of client services in Edmonton. One that arrives after hours counts from the next
      business day.
    was: [s-20]
    change: Notices to ATCO Gas go to a different manager and fax number.
  sch-a:
    heading: Distribution Access Service Agreement
    lines: 10002-10018
    same_as: sch-a
  sch-a-1:
    heading: Customer information
    own_heading: true
    lines: 10020-10028
    summary: >-
      The retailer must send its ID numbers and accurate customer details electronically. It must report a change as
      soon as it reasonably can, and within 5 business days of learning of it. ATCO Gas may also ask for an update.
    refs: [sch-a-appendix]
    was: [sch-a-1]
    change: ATCO Gas may ask for updated customer details, and the retailer's ID numbers move to an appendix.
  sch-a-2:
    heading: Terms apply
    own_heading: true
    lines: 10030
    same_as: sch-a-2
  sch-a-3:
    heading: Acceptance of the terms
    own_heading: true
    lines: 10031
    same_as: sch-a-3
  sch-a-4:
    heading: No changes without approval
    own_heading: true
    lines: 10032
    same_as: sch-a-4
  sch-a-5:
    heading: Retailer guide
    own_heading: true
    lines: 10033
    same_as: sch-a-5
  sch-a-6:
    heading: Start and end
    own_heading: true
    lines: 10034
    refs: [s-9, s-11, s-14]
    same_as: sch-a-6
  sch-a-7:
    heading: Permitted use
    own_heading: true
    lines: 10035
    refs: [sch-a-1]
    same_as: sch-a-7
  sch-a-8:
    heading: Reporting misuse
    own_heading: true
    lines: 10036-10040
    same_as: sch-a-8
  sch-a-9:
    heading: No interference
    own_heading: true
    lines: 10042
    same_as: sch-a-9
  sch-a-10:
    heading: Payment
    own_heading: true
    lines: 10043
    refs: [s-7]
    same_as: sch-a-10
  sch-a-11:
    heading: No collection for the retailer
    own_heading: true
    lines: 10044
    refs: [s-7]
    same_as: sch-a-11
  sch-a-12:
    heading: Security
    own_heading: true
    lines: 10045-10047
    refs: [s-7, s-11, s-14]
    same_as: sch-a-12
  sch-a-13:
    heading: Laws and orders
    own_heading: true
    lines: 10048
    same_as: sch-a-13
  sch-a-14:
    heading: Successors
    own_heading: true
    lines: 10053
    same_as: sch-a-14
  sch-a-15:
    heading: Invalid parts
    own_heading: true
    lines: 10054
    same_as: sch-a-15
  sch-a-16:
    heading: Confidentiality
    own_heading: true
    lines: 10055-10060
    same_as: sch-a-16
  sch-a-17:
    heading: Notices
    own_heading: true
    lines: 10065-10090
    summary: Notices must be written and delivered by hand, fax or registered mail to the listed addresses.
    was: [sch-a-17]
    change: ATCO Gas's contact and fax number for notices are different.
  sch-a-appendix:
    heading: Appendix A, Retailer Identification Numbers
    printed: none
    lines: 10094-10128
    summary: >-
      A form lists the retailer's ID numbers. The retailer must report additions or changes as soon as it reasonably
      can.
    slips:
      - >-
        It calls the contract a Retail Service Agreement, although the schedule is the Distribution Access Service
        Agreement.
  sch-b:
    heading: Disconnect Customer Site
    lines: 10132-10134
    same_as: sch-b
  sch-b-1:
    heading: What the retailer must supply
    own_heading: true
    lines: 10136
    same_as: sch-b-1
    slips:
      - It speaks of 10 days' notice, while item 5 of the same schedule requires 10 business days.
  sch-b-2:
    heading: Release after payment
    own_heading: true
    lines: 10137
    same_as: sch-b-2
  sch-b-3:
    heading: Winter and cold weather
    own_heading: true
    lines: 10138
    same_as: sch-b-3
  sch-b-4:
    heading: Days and hours
    own_heading: true
    lines: 10143
    same_as: sch-b-4
  sch-b-5:
    heading: Notice
    own_heading: true
    lines: 10144
    same_as: sch-b-5
  sch-b-6:
    heading: Proof of payment
    own_heading: true
    lines: 10145
    refs: [sch-b-1]
    same_as: sch-b-6
  sch-b-7:
    heading: Former retailers
    own_heading: true
    lines: 10146
    refs: [s-10.2]
    same_as: sch-b-7
  sch-b-8:
    heading: Delay at the site
    own_heading: true
    lines: 10147-10152
    same_as: sch-b-8
  sch-c:
    heading: Non-Discretionary Charges
    lines: 10156-10258
    topics: [new-connections, reconnection, meter-tests]
    summary: >-
      Lists the fees, on top of rates, for new service lines in summer and winter, reconnection, removing an automatic
      reading device, moving a meter, special readings, meter disputes, bounced cheques and other work. A fee that also
      appears in the connection terms cannot be collected under both.
    fees: service-charges
    was: [sch-c]
    change: >-
      Every fixed fee is higher: reconnecting a home goes from $90 to $117, and a special reading from $50 to $107. The
      $170 fee to install a remote reading device is gone, and removing one now costs the same as a reconnection. The
      meter handling fee is now the meter dispute fee.
    slips:
      - Two items are numbered 6, and none is numbered 5.
  sch-d:
    heading: Imbalance Purchase/Sale Charges
    lines: 10262
    same_as: sch-d
  sch-d-1.0:
    heading: Imbalance Window Percentage
    lines: 10264-10266
    refs: [s-13.3]
    same_as: sch-d-1.0
  sch-d-2.0:
    heading: Minimum Energy Imbalance Window
    lines: 10268-10273
    refs: [s-13.3]
    same_as: sch-d-2.0
  sch-d-3.0:
    heading: Imbalance Purchase/Sale Price
    lines: 10275-10280
    refs: [s-13.3]
    same_as: sch-d-3.0
  sch-d-4.0:
    heading: Change to Imbalance Window Percentage and Minimum Energy Imbalance Window
    lines: 10282-10300
    summary: >-
      When the transmission system changes its own balancing tolerance, ATCO Gas changes retailers' windows for the same
      gas days, using a table. The affected side can narrow from 5% to as little as 0%, and its minimum from 500 GJ
      (1000 GJ for accounts of 5000 GJ and over) to as little as 0.
    refs: [s-13.3]
    slips:
      - The table puts exactly 5000 GJ in the larger group, while item 2.0 puts it in the smaller.
