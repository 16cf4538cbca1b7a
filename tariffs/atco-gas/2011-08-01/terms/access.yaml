name: Terms and Conditions for Distribution Access Service
binds: retailers
summary: >-
  What a retailer or the default supply provider must do to sell gas through ATCO Gas's pipes: qualify, post security,
  enrol sites, balance its gas and pay. Its disconnection policy says when a customer can be cut off.
source: {part: "Terms and Conditions for Distribution Access Service", lines: 1-1320}
notes:
  - The companion connection terms of this date are not held.
  - Schedule C carries its own effective date, January 1, 2011.
not_clauses:
  - {lines: 14-144, why: Table of contents}
  - {lines: 812-814, why: Conditions listed inside 13.4}
  - {lines: 822-828, why: Conditions listed inside 13.4}
clauses:
  s-1:
    heading: Preamble
    lines: 148-156
    summary: >-
      These terms set the rules for retailers, the default supply provider, their agents and self-retailers who use ATCO
      Gas's pipes to sell gas, and go with the connection terms for customers. Questions and complaints can go to ATCO
      Gas or to the Alberta Utilities Commission.
  s-2:
    heading: Definitions and Interpretation
    lines: 160
  s-2.1:
    heading: Definitions
    lines: 162-333
    summary: >-
      Defines the words used in these terms, the rates, the retailer guide and the service agreement. A gas day is 24
      hours from 08:00 Mountain Standard Time, a business day is any day but a weekend or holiday, and heating value is
      measured at 15 °C and 101.325 kPa.
    refs: [sch-a]
  s-2.2:
    heading: Conflicts
    lines: 335-338
    summary: A Commission order overrides these terms, and these terms override a retailer's service agreement.
  s-2.3:
    heading: Headings
    lines: 340-342
    summary: Headings and section breaks are only a reading aid and do not change the meaning.
  s-2.4:
    heading: Schedules and Appendices
    lines: 344-351
    summary: >-
      The attached agreement form, disconnection policy, fee list and imbalance charges count as part of the terms.
    refs: [sch-a, sch-b, sch-c, sch-d]
  s-3:
    heading: General Provisions
    lines: 355
  s-3.1:
    heading: AUC Approval
    lines: 357-359
    summary: >-
      To change these approved terms, ATCO Gas files a notice with the Commission saying which retailers are affected
      and how they will be told. The change starts 60 days after filing unless the Commission orders otherwise.
  s-3.2:
    heading: Gas Distribution Tariff
    lines: 361-363
    summary: >-
      These terms are part of the tariff, which anyone can read on ATCO Gas's website, or at its offices or the
      Commission's in business hours.
  s-3.3:
    heading: Effective Date
    lines: 365-367
    summary: The terms apply from the date on their cover. Each amendment is issued with its own start date.
  s-3.4:
    heading: Application of Terms and Conditions
    lines: 369-377
    summary: >-
      The terms bind ATCO Gas, every retailer, the default supplier, appointed agents and customers for whom a retailer
      acts. No side deal can waive or change them without the Commission's prior approval.
  s-3.5:
    heading: Retailer Guide
    lines: 379-381
    summary: >-
      ATCO Gas keeps an online guide to its usual practices. It commits to following the guide but may depart from it in
      some cases.
  s-3.6:
    heading: Ownership of Gas Pipeline System
    lines: 383-386
    summary: >-
      ATCO Gas owns the whole pipe system, even parts that a retailer or customer paid toward, unless an agreement says
      otherwise.
  s-3.7:
    heading: New Gas Pipeline System Segments, Specific Facilities and Service Additions
    lines: 388-390
    topics: [new-connections]
    summary: >-
      ATCO Gas may deal directly with a customer who wants new pipes, equipment or added services, and bill them
      directly for what they owe under the connection terms.
  s-3.8:
    heading: Title or Interest in Gas
    lines: 394-396
    summary: Carrying a retailer's gas does not make ATCO Gas its owner.
  s-3.9:
    heading: Exclusive Control of Gas
    lines: 398-400
    summary: ATCO Gas alone controls the gas from the time it accepts it until it is delivered.
  s-3.10:
    heading: Routing and Facilities
    lines: 402-404
    summary: No pipes are set aside for any retailer. ATCO Gas chooses the route and can change it.
  s-3.11:
    heading: Commingling or Exchange
    lines: 406-412
    summary: >-
      ATCO Gas may mix or swap a retailer's gas with other gas, or strip out some hydrocarbons, which then become its
      own. What it delivers may differ in make-up and heat content, and it adjusts volume and heating value to
      compensate.
  s-3.12:
    heading: Right to Transport
    lines: 414-416
    summary: The retailer or default supplier promises that it has the right to ship all the gas that it hands over.
  s-4:
    heading: General Obligations of Retailers, Default Supply Provider
    lines: 418
  s-4.1:
    heading: Timeliness, Due Diligence and Security Requirements
    lines: 420-424
    summary: >-
      A retailer or default supplier must do its duties carefully and on time, and make every effort to tell its
      customers about the terms that affect them. A retailer must also meet all credit and deposit rules.
  s-4.2:
    heading: Arrangements with Customers
    lines: 426-428
    topics: [liability]
    summary: >-
      The retailer alone is responsible for its contracts with customers. ATCO Gas does not police them and is not
      liable if the retailer lets a customer down.
  s-4.3:
    heading: Responsibility for Gas Purchases
    lines: 432-434
    summary: The retailer or default supplier alone must buy its customers' gas and arrange for its delivery.
  s-4.4:
    heading: Retailer Authorization
    lines: 436-438
    summary: A retailer must have each customer's permission to enrol them.
  s-4.5:
    heading: Retailer and DSP Identification
    lines: 440-442
    summary: Every message or data exchange with ATCO Gas must carry the ID number of the retailer or default supplier.
  s-4.6:
    heading: Single Retailer/DSP for Customer
    lines: 444-446
    summary: >-
      ATCO Gas need deal with only a single retailer for a delivery point at a time. A customer may have deals with
      several, but must name which is the retailer under these terms.
  s-4.7:
    heading: Fees and Other Charges
    lines: 448-450
    summary: >-
      Standard service is covered by the tariff. A retailer or default supplier pays a separate fee for any extra
      service.
    refs: [sch-c, fees/service-charges]
  s-5:
    heading: Customer Inquiries and Customer Information
    lines: 454
  s-5.1:
    heading: Customer Inquiries
    lines: 456-461
    summary: >-
      ATCO Gas gives customers who ask about access service material on competition and choice, and points them to an
      outside source, without vouching for it.
  s-5.2:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 463-465
    summary: >-
      A retailer or default supplier must make every effort to send calls about emergencies, outages, safety or the
      environment straight to ATCO Gas. ATCO Gas may test its response time without warning and tell it what to correct.
  s-5.3:
    heading: Customer Information
    lines: 467
  s-5.3.1:
    heading: Provision of Customer Usage Information to a Retailer/DSP
    lines: 469-471
    summary: >-
      The Commission's Rule 10 sets how ATCO Gas gives a customer's usage history to a retailer or default supplier. The
      clause adds no conditions of its own.
  s-5.3.2:
    heading: Provision of Customer Information to the Company
    lines: 473-479
    summary: >-
      A retailer or default supplier must report changes to a customer's details as soon as it reasonably can, in a form
      agreed with ATCO Gas. ATCO Gas is not liable for harm from stale or wrong details, and may charge for the extra
      work that wrong details cause.
    refs: [fees/service-charges]
  s-6:
    heading: Provision of Service
    lines: 481
  s-6.1:
    heading: Qualification for Service
    lines: 483
  s-6.1.1:
    heading: Qualification for Service
    lines: 485-502
    summary: >-
      To get service, a retailer or default supplier must sign the agreement and credit application, promise to follow
      the retailer guide and pass data exchange tests. A retailer must also meet the credit rules, promise to obey the
      Fair Trading Act and, to serve customers using 2500 GJ a year or less, show its licence. ATCO Gas may add
      reasonable requirements with Commission approval, sought afterwards only for a material change in risk or to obey
      the law.
    refs: [s-11, sch-a]
  s-6.1.2:
    heading: Provision of Distribution Access Service
    lines: 504-506
    summary: >-
      ATCO Gas serves a retailer or default supplier once it qualifies. If it stops qualifying, service can be ended on
      10 business days' notice, subject to the rules on arrears, security, balancing and default.
    refs: [s-7.3, s-11.2, s-13, s-14.1]
  s-6.2:
    heading: Application for Site Enrollment
    lines: 510-525
    summary: >-
      A retailer or default supplier enrols each site with current customer details; ATCO Gas takes the first valid
      request, may reject wrong or incomplete ones, and tries to answer within 2 business days. The opening reading may
      be estimated unless the retailer pays for a special one, and a wrongly enrolled site must be reported as soon as
      reasonably possible. A customer who owes ATCO Gas money can be cut off, but the retailer is not liable for that
      earlier debt.
    refs: [s-10, s-12, fees/service-charges]
  s-7:
    heading: Billing & Payment
    lines: 527
  s-7.1:
    heading: Retailer/DSP Billing
    lines: 529-541
    topics: [late-payment]
    summary: >-
      ATCO Gas invoices the retailer or default supplier by the GJ each billing cycle, or off-cycle, including imbalance
      charges, and may limit enrolments or end service if it is not paid; it may also bill customers directly under the
      connection terms. The retailer does its own billing and collecting, and must tell customers of a distribution rate
      change with the first bill at the new rate.
    refs: [s-7.2, s-13.2, fees/service-charges]
    slips:
      - Item (b) cites 13.2 for imbalance amounts, which are dealt with in 13.3.
  s-7.2:
    heading: Payment and Collection Terms
    lines: 543-555
    topics: [late-payment]
    summary: >-
      A retailer or default supplier must pay by the 11th business day after the invoice, even if its customers have not
      paid or the bill never arrived, and owes interest if late. The month's net imbalance amount goes on the next
      available bill. Payment is electronic, or by cash or certified cheque if ATCO Gas agrees.
  s-7.3:
    heading: Late or Unpaid Bills
    lines: 557-568
    topics: [late-payment, deposits]
    summary: >-
      A retailer that pays late gets written notice; if the arrears are not paid within 3 business days of its date,
      ATCO Gas can draw on the security, which the retailer must top up. To protect its claim on that security, it may
      skip the notice, or stop or limit service on 3 business days' notice.
    refs: [s-11.2]
  s-7.4:
    heading: Adjustment of Bills
    lines: 570
  s-7.4.1:
    heading: Billing Error
    lines: 572-574
    topics: [billing-errors, disputes]
    summary: >-
      A retailer or default supplier must pay a disputed bill first, and is refunded at once if it wins. Disputes must
      be in writing and reach back only as far as a bill can be cancelled and reissued electronically; ATCO Gas may
      charge for the review if it made no error.
  s-7.4.2:
    heading: Unauthorized Use
    lines: 578-580
    summary: >-
      For tampering, theft, fraud or an unauthorized hook-up, ATCO Gas bills the retailer or default supplier for
      estimated delivery charges. It keeps its other remedies.
  s-8:
    heading: Distribution Access Service Interruption
    lines: 582
  s-8.1:
    heading: Continuous Supply
    lines: 584-586
    topics: [liability]
    summary: >-
      ATCO Gas must make every reasonable effort to keep the gas flowing to customers, but does not promise that it will
      never stop.
  s-8.2:
    heading: Interruption
    lines: 588-594
    topics: [disconnection, liability]
    summary: >-
      ATCO Gas may cut off or reduce gas, without liability, for construction, repairs or inspections, to keep the
      system safe and reliable, or in emergencies and other dangers.
  s-8.3:
    heading: Reasonable Efforts
    lines: 598-600
    summary: >-
      ATCO Gas must make reasonable efforts to keep planned interruptions small, warn customers first and restore
      service quickly.
  s-9:
    heading: Discontinuance of Distribution Access Service
    lines: 602-604
    summary: >-
      This article covers a retailer dropping a site, and ATCO Gas ending service to a retailer or default supplier,
      including for failing to supply or balance gas. It does not cover a customer asking for their meter or service to
      be taken out.
    refs: [s-9.1, s-9.2, s-13]
  s-9.1:
    heading: Discontinuance by the Retailer
    lines: 606-619
    summary: >-
      To drop a site, a retailer sends a notice with its reasons, tells the customer what it means, and stays
      responsible until another supplier takes over; it may withdraw the notice, and ATCO Gas may reject one with wrong
      or missing details. The site goes to the default supplier if no retailer enrols it in time. The closing reading
      may be estimated unless the retailer pays for a special one.
    refs: [s-12, fees/service-charges]
  s-9.2:
    heading: Discontinuance by the Company
    lines: 621
  s-9.2.1:
    heading: Discontinuance of DSP
    lines: 623-627
    summary: ATCO Gas may stop or limit service to the default supplier if it breaks these terms or its agreement.
  s-9.2.2:
    heading: Discontinuance of Retailer
    lines: 629-642
    summary: >-
      ATCO Gas may stop or limit service to a retailer that breaks the terms or its agreement, fails the credit or gas
      balancing rules, or loses its licence.
    refs: [s-11, s-13]
  s-9.2.3:
    heading: Notice of Discontinuance
    lines: 644-646
    summary: >-
      ATCO Gas gives electronic notice before ending service to a retailer or default supplier. A retailer's customers
      then move to the default supplier.
  s-10:
    heading: Service Disconnects and Reinstatement
    lines: 648-650
    summary: >-
      This article covers how ATCO Gas and a retailer or default supplier arrange to physically cut off a site's gas.
  s-10.1:
    heading: Disconnection of Service
    lines: 652
  s-10.1.1:
    heading: Disconnection by the Company
    lines: 654-662
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Gas may cut off a customer for reasons that include unpaid bills, safety violations, fraud, threatening or
      harassing its staff, denying access to the meter, or breaking the connection terms or service agreement. After a
      safety cut-off it reconnects once the problem is fixed and any needed devices are supplied or paid for, and may
      charge the retailer a fee.
    refs: [fees/service-charges]
  s-10.1.2:
    heading: Disconnection at Request of Retailer/DSP
    lines: 664-669
    topics: [disconnection]
    summary: >-
      ATCO Gas must cut off a customer when their retailer or default supplier asks, unless that would break its
      disconnection policy, and is not liable for doing so in good faith. The retailer stays responsible until another
      enrols the customer; if an attempt fails it is told why and must ask again.
    refs: [sch-b]
  s-10.2:
    heading: Reinstatement Service
    lines: 673-680
    topics: [reconnection]
    summary: >-
      Gas is turned back on only with the retailer's go-ahead and proof that the connection terms on reconnecting are
      met, and a fee may apply. A customer cut off for not paying is not reconnected until the retailer that ordered it
      sends a release, which it must do within 24 hours of being paid.
    refs: [fees/service-charges]
  s-11:
    heading: Prudential Requirements
    lines: 682-684
    topics: [deposits]
    summary: >-
      A retailer with several ID numbers has its security set and reviewed by business function, not number by number.
  s-11.1:
    heading: Setting of Prudential Requirements
    lines: 686-708
    topics: [deposits]
    summary: >-
      Before it is served, a retailer must post a cash deposit, bond, irrevocable letter of credit or guarantee covering
      its projected charges for 20 days plus the billing interval and the time to pay, up to 75 days, and another 20
      days for gas imbalances. A credit rating of BBB- or better can reduce the amount or qualify a guarantor, the
      lowest rating counting. ATCO Gas states the amount within 20 business days of a complete application.
  s-11.2:
    heading: Maintaining Prudential Requirements
    lines: 710-728
    topics: [deposits]
    summary: >-
      A retailer has 5 business days to add security when asked because its charges run materially above forecast, after
      a credit downgrade (to be reported within 2 business days) or after security is drawn on. It must keep security in
      force until all is paid, or risk losing service on 3 business days' notice. Non-cash security must never expire or
      must renew yearly unless 30 days' notice is given, and if it is then not replaced within 3 business days of ATCO
      Gas's notice, the whole amount falls due. Default costs beyond the security can be recovered through the tariff.
    refs: [s-7.3, s-11.1, s-14.1, s-14.3]
  s-11.3:
    heading: Confidentiality
    lines: 730-732
    summary: >-
      ATCO Gas keeps private any financial information that a retailer marks confidential, under their confidentiality
      agreement.
  s-11.4:
    heading: Costs
    lines: 734-736
    topics: [deposits]
    summary: The retailer bears every cost of arranging its security.
  s-11.5:
    heading: Interest on Security Deposits
    lines: 738-740
    topics: [deposits]
    summary: >-
      A retailer's cash deposit earns interest, paid yearly, at the Residential Tenancies Act rate and never less than
      2.5% a year.
  s-12:
    heading: Metering
    lines: 742
  s-12.1:
    heading: Provision and Ownership
    lines: 744-746
    summary: >-
      ATCO Gas supplies, installs and owns the meters, and uses the same ones for its own charges and for the retailer's
      billing data.
  s-12.2:
    heading: Meter Reading
    lines: 750-752
    summary: >-
      Bills use ATCO Gas's meter readings, or estimates when the meter is not read. Extra readings can be charged to the
      retailer or default supplier.
    refs: [fees/service-charges]
  s-12.3:
    heading: Changes to Metering Equipment
    lines: 754-762
    summary: >-
      With the written request or consent of a retailer or default supplier, ATCO Gas installs better-than-basic
      metering within 30 days of getting it from the supplier, and owns it. The retailer pays to install, run and later
      remove it, with interest if it misses the invoice's terms. Other metering extras may carry their own fees.
    refs: [s-3.7, s-7.3, fees/service-charges]
  s-12.4:
    heading: Meter Test and Adjustments
    lines: 766-771
    topics: [meter-tests, billing-errors]
    summary: >-
      ATCO Gas may test a meter at any reasonable time and must arrange an official test when a customer starts a
      challenge, for a fee to the retailer that does not apply if the meter is faulty. A meter outside legal limits
      means a corrected bill but no other compensation; an unknown start of the error is taken as 3 months before the
      test, or the installation date if later. If an appliance stops the meter from recording properly, ATCO Gas may
      disconnect the appliance or the customer at once and bill the retailer an estimate.
    refs: [fees/service-charges]
  s-13:
    heading: Account Balancing
    lines: 775
  s-13.1:
    heading: Retailer/DSP Account
    lines: 777-783
    summary: >-
      ATCO Gas keeps a daily gas account for each retailer and default supplier, separately for north and south, and
      estimates its customers' load each day. The retailer can see the account, and must supply extra gas daily at the
      Rider D rate to cover gas that goes unaccounted for.
  s-13.2:
    heading: Exchange of Gas
    lines: 785-787
    summary: >-
      A retailer or default supplier must make its gas available in an account on the transmission system. ATCO Gas
      moves it to the retailer's distribution account by an exchange with its own firm service account.
  s-13.3:
    heading: Daily Retailer/DSP Account Balance
    lines: 789-799
    summary: >-
      A retailer or default supplier must try to keep each day's gas supply within a set window around its customers'
      estimated use. Any surplus or shortfall beyond the window is bought or sold at the scheduled price, and the net
      amount is invoiced monthly.
    refs: [sch-d, s-7]
  s-13.4:
    heading: Retailer/DSP Account Monitoring Rules
    lines: 801-852
    summary: >-
      If a retailer has scheduled no gas by 10:00 a.m., ATCO Gas tries to reach it and, failing a fix, buys the day's
      gas and applies imbalance charges; on day 2 the retailer must match the forecast within half an hour of its
      release or be warned of closure. With nothing scheduled by 10:00 a.m. on day 3, the account is closed for good and
      its sites start moving to the default supplier on day 4, with unpaid charges claimed from its security. An
      insolvent retailer can lose service on 1 business day's notice, and the default supplier's account is watched in
      the same way.
    refs: [s-11]
  s-13.5:
    heading: Termination of Retailer Service
    lines: 856-859
    summary: >-
      A departing retailer stays bound until all its sites are dropped and its final monthly settlement is done, unless
      it and ATCO Gas agree on another way to settle the remaining gas. If it defaulted, ATCO Gas keeps buying gas for
      its sites, with imbalance charges, until they move to the default supplier.
  s-13.6:
    heading: Request for Additional Information
    lines: 861-868
    summary: >-
      A retailer can ask in writing, giving its purpose, for extra settlement data about its own customers. ATCO Gas
      replies with a written proposal of the work, timing and price.
  s-13.7:
    heading: Liability
    lines: 872-874
    topics: [liability]
    summary: >-
      ATCO Gas is not liable to anyone for account balancing work done in good faith, and gives no warranty for the
      data.
  s-14:
    heading: Default
    lines: 876
  s-14.1:
    heading: Events of Default
    lines: 878-886
    summary: >-
      A party is in default if it goes into bankruptcy or insolvency, assigns its assets to creditors, seeks or accepts
      a receiver, or fails to balance its gas account. So is one that misses a payment or other important duty, security
      included, and does not fix it within 3 business days of getting written notice.
    refs: [s-11, s-13]
  s-14.2:
    heading: Rights Upon Default
    lines: 890-892
    summary: >-
      When a side defaults, the other may use any legal remedy and end the service agreement by written notice. If the
      defaulter is ATCO Gas or a retailer, ending it leaves no liability beyond what arose before.
  s-14.3:
    heading: Recourse to Security Upon Retailer Default
    lines: 894-896
    topics: [deposits]
    summary: >-
      If a retailer defaults, other than by a late payment that the Natural Gas Billing Regulation deals with, ATCO Gas
      may claim its whole security. It holds the money until the retailer's debts are settled and returns the rest to
      the issuer.
    refs: [s-11.1]
  s-14.4:
    heading: Termination on Default
    lines: 898-904
    summary: >-
      If a party breaks the service agreement, the others may end it as to that party alone, by a written or faxed
      notice that names the default and says that they mean to end it.
  s-15:
    heading: Impaired Deliveries
    lines: 906
  s-15.1:
    heading: Impaired Deliveries
    lines: 908-913
    topics: [liability]
    summary: >-
      ATCO Gas may cut back or stop deliveries, without liability, while it repairs, alters or improves its pipes. It
      must try to give reasonable notice with an expected length, fix the cause quickly and time non-urgent improvements
      to limit disruption.
  s-16:
    heading: Liability and Indemnity
    lines: 917
  s-16.1:
    heading: Indemnity
    lines: 919-938
    topics: [liability]
    summary: >-
      Each side covers the other, in proportion to its fault, for outsiders' claims of injury, death or property damage
      caused by its negligent or deliberate failure to follow the terms, unless their legal defences conflict. It must
      be told of a claim promptly; by accepting the whole claim in writing within 10 days it may run the defence, and by
      accepting part it is consulted and must consent to settling that part. Beyond this, they can claim from each other
      only direct damages, costs or a court order for a breach.
  s-16.2:
    heading: Consequential Loss
    lines: 940-946
    topics: [liability]
    summary: >-
      Neither side is liable to the other for indirect losses such as lost profit, production or use of property, even
      through negligence. ATCO Gas has the same protection against a customer for whom the retailer acts.
  s-17:
    heading: Force Majeure
    lines: 948
  s-17.1:
    heading: Force Majeure Relief
    lines: 950-954
    topics: [liability]
    summary: >-
      Neither side is liable for failing to do something because of an event beyond its control. The retailer or default
      supplier must still pay its charges unless it is ATCO Gas that claims the event.
    slips:
      - It speaks of charges set under "this Article", but the article sets none.
  s-17.2:
    heading: Exclusions
    lines: 956-958
    summary: Being short of money never counts as an event beyond a party's control.
  s-17.3:
    heading: Notice
    lines: 960-962
    summary: >-
      A side that relies on an event beyond its control must promptly give the other full details, and promptly say when
      it is over.
  s-17.4:
    heading: Obligation to Remedy
    lines: 964-966
    summary: A side that relies on force majeure must fix its cause and effects promptly, as far as it reasonably can.
  s-17.5:
    heading: Strikes and Lockouts
    lines: 970-972
    summary: >-
      A side hit by a strike or lockout may settle it when and how it likes, and keeps its relief however long that
      takes.
  s-18:
    heading: Dispute Resolution
    lines: 974
  s-18.1:
    heading: Resolution by Company and Retailer/DSP
    lines: 976-978
    topics: [disputes]
    summary: >-
      ATCO Gas and a retailer or default supplier must first try in good faith to settle a dispute quickly between
      themselves.
  s-18.2:
    heading: Resolution by Arbitration
    lines: 980-982
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after either side gives notice goes to arbitration, and both must follow the award
      without delay.
    refs: [s-18.1, s-18.3, s-18.11]
  s-18.3:
    heading: Arbitrators
    lines: 984-990
    topics: [disputes]
    summary: >-
      Unless they agree on a single arbitrator, each side names its own and those pick a third. Matters about a
      Commission order, or that only the Commission can decide, go to the Commission.
  s-18.4:
    heading: Failure to Concur
    lines: 992-994
    topics: [disputes]
    summary: >-
      If no single arbitrator is appointed within 15 days of a request, the sides are taken to have failed to agree on
      one.
  s-18.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 996-998
    topics: [disputes]
    summary: >-
      If a side does not name its arbitrator within 15 days of notice from the side that has, the latter can, on notice,
      ask a Court of Queen's Bench judge to name one.
  s-18.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 1000-1002
    topics: [disputes]
    summary: >-
      If the arbitrators have not picked a third within 15 days of the later appointment, either side can, on notice,
      ask a Court of Queen's Bench judge to do it.
  s-18.7:
    heading: Technical Competence
    lines: 1004-1010
    topics: [disputes]
    summary: >-
      Whoever appoints an arbitrator must be satisfied that the person has the technical or other skills to decide the
      dispute.
  s-18.8:
    heading: Compensation of Arbitrators
    lines: 1012-1014
    topics: [disputes]
    summary: Each side pays for its own arbitrator, and they share the cost of the third equally.
  s-18.9:
    heading: Application of the Arbitration Act (Alberta)
    lines: 1016-1018
    topics: [disputes]
    summary: Alberta's Arbitration Act governs an arbitration wherever these terms do not say otherwise.
  s-18.10:
    heading: Decisions Binding
    lines: 1020-1022
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority of the panel, is final for both sides.
  s-18.11:
    heading: Continuity of Service
    lines: 1024-1026
    topics: [disputes]
    summary: >-
      Service and payments carry on during a dispute. Money found to be owing earns interest, from a date set in the
      proceedings until paid, at the Residential Tenancies Act rate and at least 2.5%.
  s-19:
    heading: Miscellaneous
    lines: 1028
  s-19.1:
    heading: Compliance with Applicable Legal Authorities
    lines: 1030-1036
    summary: >-
      Every party must obey all laws and government orders. ATCO Gas will not break any of them to give service, and
      need serve only while the required approvals are in force.
  s-19.2:
    heading: No Assignment
    lines: 1038-1040
    summary: >-
      Neither side may transfer its rights or duties without regulatory approval and the other's written consent, which
      cannot be unreasonably refused, and it stays bound until the newcomer takes them on. ATCO Gas needs no consent to
      transfer to a successor to nearly all its assets that agrees in writing to be bound.
  s-19.3:
    heading: No Waiver
    lines: 1042-1044
    summary: Letting a breach pass does not give up any right. A waiver counts only if it is written and signed.
  s-19.4:
    heading: Law
    lines: 1048-1050
    topics: [disputes]
    summary: >-
      Alberta law and the federal law that applies there govern, and lawsuits must be brought in Alberta's courts.
  s-20:
    heading: Notice
    lines: 1052-1063
    summary: >-
      Notices must be written and sent by hand, courier or electronically to the retailer's address in its agreement or
      to ATCO Gas's pricing manager in Edmonton. One that arrives after hours counts from the next business day.
  sch-a:
    heading: Distribution Access Service Agreement
    lines: 1067-1083
    summary: >-
      The standard form of contract that a retailer or default supplier signs to have ATCO Gas deliver gas to its
      customers.
  sch-a-1:
    heading: Customer information
    own_heading: true
    lines: 1085-1091
    summary: >-
      The retailer must send its ID numbers and accurate customer details electronically. It must report a change as
      soon as it reasonably can, and within 5 business days of learning of it.
  sch-a-2:
    heading: Terms apply
    own_heading: true
    lines: 1096
    summary: The agreement is subject to the approved access terms as they change over time.
  sch-a-3:
    heading: Acceptance of the terms
    own_heading: true
    lines: 1097
    summary: >-
      The retailer confirms that it was offered the terms and understands them, and agrees to follow them and any
      amendments.
  sch-a-4:
    heading: No changes without approval
    own_heading: true
    lines: 1098
    summary: Nobody, including ATCO Gas's staff, can change or waive the terms unless the Commission approves.
  sch-a-5:
    heading: Retailer guide
    own_heading: true
    lines: 1099
    summary: The retailer confirms that it was offered the retailer guide and knows the practices in it.
  sch-a-6:
    heading: Start and end
    own_heading: true
    lines: 1100
    summary: >-
      The agreement runs from its date until either side ends it under the rules on discontinuance, security or default.
    refs: [s-9, s-11, s-14]
  sch-a-7:
    heading: Permitted use
    own_heading: true
    lines: 1101
    summary: The retailer may use the service only for the customers and places that it has identified to ATCO Gas.
    refs: [sch-a-1]
  sch-a-8:
    heading: Reporting misuse
    own_heading: true
    lines: 1102
    summary: >-
      The retailer must tell ATCO Gas at once if it learns that a customer is breaking the terms in a way that could
      endanger safety, health, the environment or the pipes.
  sch-a-9:
    heading: No interference
    own_heading: true
    lines: 1107
    summary: >-
      The retailer must not damage or tamper with ATCO Gas's system, and must report at once any defect that it learns
      of.
  sch-a-10:
    heading: Payment
    own_heading: true
    lines: 1108
    summary: The retailer agrees to pay everything that ATCO Gas bills it under the billing rules.
    refs: [s-7]
  sch-a-11:
    heading: No collection for the retailer
    own_heading: true
    lines: 1109
    summary: >-
      ATCO Gas does no billing or collecting for the retailer, which must pay in full whatever disputes it has with its
      customers.
    refs: [s-7]
  sch-a-12:
    heading: Security
    own_heading: true
    lines: 1110-1112
    topics: [deposits]
    summary: >-
      The retailer agrees to meet the security rules, and ATCO Gas may draw on the security after any default, including
      late payment.
    refs: [s-7, s-11, s-14]
  sch-a-13:
    heading: Laws and orders
    own_heading: true
    lines: 1113
    summary: The agreement gives way to legislation and to the rulings of the Commission and other regulators.
  sch-a-14:
    heading: Successors
    own_heading: true
    lines: 1114
    summary: The agreement also binds and benefits each side's estate, successors and permitted assignees.
  sch-a-15:
    heading: Invalid parts
    own_heading: true
    lines: 1119
    summary: If part of the agreement cannot be enforced, the rest still stands.
  sch-a-16:
    heading: Confidentiality
    own_heading: true
    lines: 1120-1125
    summary: >-
      Neither side may share the other's confidential information without written consent. It may be given to an
      authority that lawfully demands it, under any available confidentiality protection, if the other side is promptly
      warned first.
  sch-a-17:
    heading: Notices
    own_heading: true
    lines: 1126-1157
    summary: Notices must be written and delivered by hand, fax or registered mail to the listed addresses.
  sch-b:
    heading: Disconnect Customer Site
    lines: 1161-1163
    topics: [disconnection]
    summary: ATCO Gas's policy on cutting off customers, which is the same for every retailer and the default supplier.
  sch-b-1:
    heading: What the retailer must supply
    own_heading: true
    lines: 1165
    topics: [disconnection]
    summary: >-
      A retailer that wants a customer cut off for not paying must give ATCO Gas current customer details, the payment
      that it would accept, the date it gave 10 days' written notice and a direct phone line to its collections staff.
      ATCO Gas does not bill or collect for it.
    slips:
      - It speaks of 10 days' notice, while item 5 of the same schedule requires 10 business days.
  sch-b-2:
    heading: Release after payment
    own_heading: true
    lines: 1166
    topics: [reconnection]
    summary: A retailer that ordered a cut-off for non-payment must lift it within 24 hours of being paid.
  sch-b-3:
    heading: Winter and cold weather
    own_heading: true
    lines: 1167
    topics: [disconnection, landlords-and-tenants]
    summary: >-
      Gas to homes, including multi-family buildings, is not cut off in winter, from November 1 to April 14, unless the
      owner asks the retailer in writing and the request is passed to ATCO Gas. From April 15 to October 31 it is not
      cut off when the overnight forecast for the next 24 hours is below 0 °C.
  sch-b-4:
    heading: Days and hours
    own_heading: true
    lines: 1172
    topics: [disconnection]
    summary: >-
      Cut-offs for non-payment happen only in business hours from Monday to Thursday, and never on a statutory holiday
      or the day before.
  sch-b-5:
    heading: Notice
    own_heading: true
    lines: 1173
    topics: [disconnection]
    summary: >-
      A customer is not cut off unless the retailer gave them at least 10 business days' written notice. ATCO Gas can
      ask for a copy.
  sch-b-6:
    heading: Proof of payment
    own_heading: true
    lines: 1174
    topics: [disconnection]
    summary: >-
      A customer who shows a receipt for the latest bill, or for the amount that the retailer said it would accept, is
      not cut off.
    refs: [sch-b-1]
  sch-b-7:
    heading: Former retailers
    own_heading: true
    lines: 1175
    topics: [disconnection, reconnection]
    summary: >-
      A site's former retailer can still ask for a cut-off for 8 months after it last served the site. No other retailer
      can have the gas turned back on until it gives a release.
    refs: [s-10.2]
  sch-b-8:
    heading: Delay at the site
    own_heading: true
    lines: 1176-1181
    topics: [disconnection]
    summary: >-
      On arriving, ATCO Gas may put off the cut-off, for example if the customer's details do not match, they have proof
      of payment and will meet the retailer's terms, someone could be in danger, other customers would be affected or
      the meter cannot be reached.
  sch-c:
    heading: Non-Discretionary Charges
    lines: 1185-1298
    topics: [new-connections, reconnection, meter-tests]
    summary: >-
      Lists the fees, on top of rates, for new service lines in summer and winter, reconnection, moving or handling a
      meter, remote reading devices, special readings, bounced cheques and other work. A fee that also appears in the
      connection terms cannot be collected under both.
    fees: service-charges
    slips:
      - The items under 4, Meter Relocations, are numbered 3.1 and 3.2.
  sch-d:
    heading: Imbalance Purchase/Sale Charges
    lines: 1302
  sch-d-1.0:
    heading: Imbalance Window Percentage
    lines: 1304-1306
    summary: >-
      A retailer's or default supplier's account may be out by 5% either way each day and still count as balanced.
    refs: [s-13.3]
  sch-d-2.0:
    heading: Minimum Energy Imbalance Window
    lines: 1308-1313
    summary: >-
      The daily allowance is never less than 500 GJ either way when estimated use is 5,000 GJ or less, or 1,000 GJ
      either way when it is higher.
    refs: [s-13.3]
  sch-d-3.0:
    heading: Imbalance Purchase/Sale Price
    lines: 1315-1320
    summary: >-
      ATCO Gas buys a retailer's surplus at the lowest price traded for that gas day on the NGX exchange's same-day or
      yesterday market, and sells to cover a shortfall at the highest.
    refs: [s-13.3]
