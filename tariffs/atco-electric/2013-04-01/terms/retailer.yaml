name: Retailer Terms and Conditions for Electric Distribution Service
binds: retailers
summary: >-
  What a retailer must do to sell power over ATCO Electric's wires: qualify, post security, enrol sites and pay. Its
  disconnection policy says when a customer can be cut off.
source: {part: "Appendix 2, Part C", lines: 7160-8221}
not_clauses:
  - {lines: 7169-7286, why: Table of contents}
clauses:
  s-1:
    heading: Preamble
    lines: 7294-7302
    summary: >-
      These terms set the rules for retailers, their agents and self-retailers who use ATCO Electric's wires to supply
      power, and go with the customer terms. Questions and complaints can go to ATCO Electric or to the Alberta
      Utilities Commission.
    refs: [terms/customer]
  s-2:
    heading: Definitions and Interpretation
    lines: 7306
  s-2.1:
    heading: Definitions
    lines: 7308-7384
    summary: >-
      Defines the words used in these terms and the retail service agreement. A business day is any day but a weekend or
      holiday, and each retailer is identified by its 9-digit federal business number and a 2-character function code.
    refs: [sch-a]
    slips:
      - The definition of Power Pool ends with a stray word, "Act".
  s-2.2:
    heading: Conflicts
    lines: 7388-7391
    summary: A Commission order overrides these terms, and these terms override a retail service agreement.
  s-2.3:
    heading: Headings
    lines: 7393-7395
    summary: Headings and section breaks are only a reading aid and do not change the meaning.
  s-2.4:
    heading: Schedules and Appendices
    lines: 7397-7403
    summary: The attached agreement form, disconnection policy and fee list count as part of the terms.
    refs: [sch-a, sch-b, sch-c]
  s-3:
    heading: General Provisions
    lines: 7405
  s-3.1:
    heading: Commission Approval
    lines: 7407-7409
    summary: >-
      To change these approved terms, ATCO Electric files a notice with the Commission saying which retailers are
      affected and how they will be told. The change starts 60 days after filing unless the Commission orders otherwise.
  s-3.2:
    heading: Distribution Tariff
    lines: 7413-7415
    summary: >-
      These terms are part of the tariff, which anyone can read on ATCO Electric's website, or at its offices or the
      Commission's in business hours.
  s-3.3:
    heading: Effective Date
    lines: 7417-7419
    summary: The terms apply from the date shown on them. Each amendment is issued with its own start date.
  s-3.4:
    heading: Terms and Conditions Prevail
    lines: 7421-7425
    summary: >-
      The terms bind ATCO Electric, every retailer, a retailer's appointed agent and customers for whom a retailer acts.
      No side deal can waive or change them without the Commission's prior approval.
  s-3.5:
    heading: Retailer Guide
    lines: 7427-7433
    summary: >-
      ATCO Electric keeps an online guide to its usual practices, with the forms that retailers need. It commits to
      following the guide but may depart from it in some cases.
  s-3.6:
    heading: Ownership of Facilities
    lines: 7435-7438
    summary: >-
      ATCO Electric owns the lines and equipment used for delivery, even if a retailer or customer paid toward them,
      unless an agreement says otherwise.
  s-3.7:
    heading: New Facilities and Service Additions
    lines: 7440-7442
    topics: [new-connections]
    summary: >-
      ATCO Electric may deal directly with a customer who wants new facilities or added services, and bill them directly
      for what they owe under the customer terms.
    refs: [terms/customer]
  s-4:
    heading: General Obligations of Retailers
    lines: 7444
  s-4.1:
    heading: Timeliness, Due Diligence and Security Requirements
    lines: 7446-7454
    summary: >-
      A retailer must do its duties carefully and on time, meet all credit and deposit rules, and make every effort to
      tell its customers about the terms that affect them.
  s-4.2:
    heading: Arrangements with Customers
    lines: 7456-7458
    topics: [liability]
    summary: >-
      The retailer alone is responsible for its contracts with customers. ATCO Electric does not police them and is not
      liable if the retailer lets a customer down.
  s-4.3:
    heading: Responsibility for Electric Purchases
    lines: 7460-7462
    summary: The retailer alone must buy its customers' power from the Power Pool and arrange for its delivery.
  s-4.4:
    heading: Retailer Authorization
    lines: 7464-7466
    summary: A retailer must have each customer's permission to enrol them.
  s-4.5:
    heading: Retailer Identification
    lines: 7468-7470
    summary: Every message or data exchange between a retailer and ATCO Electric must carry the retailer's ID number.
  s-4.6:
    heading: Single Retailer for Customer
    lines: 7472-7478
    summary: >-
      ATCO Electric need deal with only a single retailer for a service point at a time. A customer may have deals with
      several, but must name which is the retailer under these terms.
  s-4.7:
    heading: Fees and Other Charges
    lines: 7480-7482
    summary: Standard service is covered by the tariff. A retailer pays a separate fee for any extra service.
    refs: [sch-c, fees/retailer-service-charges]
  s-5:
    heading: Customer Inquiries and Customer Information
    lines: 7484
  s-5.1:
    heading: Customer Inquiries
    lines: 7486-7491
    summary: >-
      ATCO Electric gives customers who ask material on competition and choice, and tells them where to find the list of
      licensed retailers, without vouching for that list.
  s-5.2:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 7493-7495
    summary: >-
      A retailer must make every effort to send calls about outages, emergencies, safety or the environment straight to
      ATCO Electric. ATCO Electric may test its response time without warning and tell it what to correct.
  s-5.3:
    heading: Customer Information
    lines: 7499
  s-5.3.1:
    heading: Provision of Customer Information to a Retailer
    lines: 7501-7503
    summary: >-
      ATCO Electric gives a customer's usage history to a retailer that has signed the service and warranty agreements.
      The retailer needs the customer's written permission for each request and must ask electronically, as the
      Commission's Rule 010 requires.
  s-5.3.2:
    heading: Provision of Customer Information to the Company
    lines: 7505-7507
    summary: >-
      A retailer must promptly report changes to a customer's details. ATCO Electric is not liable for harm from stale
      or wrong details, and may charge for the extra work that wrong details cause.
  s-6:
    heading: Provision of Service
    lines: 7509
  s-6.1:
    heading: Qualification for Service
    lines: 7511-7535
    summary: >-
      A retailer must sign the agreement and credit application, meet the credit rules (unless it is the regulated rate
      provider) and pass data exchange tests. It must warrant that it is a Power Pool participant and will obey the Fair
      Trading Act and settlement code, and show its licence to serve customers under 250,000 kWh a year. Added
      requirements need Commission approval, sought afterwards only for a material change in risk or to obey the law. A
      retailer that stops qualifying can lose service on 10 business days' notice, or less for arrears or lapsed
      security.
    refs: [s-11, s-7.3, s-11.2, sch-a]
  s-6.2:
    heading: Application for Site Enrollment
    lines: 7537-7552
    summary: >-
      A retailer enrols each site with current customer details; ATCO Electric handles requests in order of arrival,
      says whether each is accepted, and estimates the opening reading if it has no actual one, unless the retailer pays
      for a special reading. A retailer must report a wrongly enrolled site as soon as it reasonably can, and fees can
      apply to enrolments and corrections. A customer who owes ATCO Electric money can be cut off, but the retailer is
      not liable for that earlier debt.
    refs: [s-10, s-12, fees/retailer-service-charges]
  s-7:
    heading: Billing & Payment
    lines: 7556
  s-7.1:
    heading: Retail Billing
    lines: 7558-7565
    topics: [late-payment]
    summary: >-
      ATCO Electric invoices the retailer each billing cycle, and off-cycle when needed, and may limit enrolments or end
      service if it is not paid; it may also bill customers directly under the customer terms. The retailer does its own
      billing and collecting, and must tell customers of a distribution rate change with the first bill at the new rate.
    refs: [terms/customer]
  s-7.2:
    heading: Payment and Collection Terms
    lines: 7567-7577
    topics: [late-payment]
    summary: >-
      A retailer must pay by the 11th business day after the invoice, even if its customers have not paid or the invoice
      never arrived. Payment is electronic, or by cash or certified cheque if ATCO Electric agrees.
  s-7.3:
    heading: Late or Unpaid Bills
    lines: 7579-7581
    topics: [late-payment, deposits]
    summary: >-
      A retailer that pays late owes interest and gets a notice; if the arrears are not paid within 3 business days of
      its date, ATCO Electric can draw on the retailer's security and ask for it to be topped up. It may also stop or
      limit service on 3 business days' notice if it thinks the security might otherwise not cover what is owed.
    refs: [fees/retailer-service-charges]
  s-7.4:
    heading: Adjustment of Bills
    lines: 7583
  s-7.4.1:
    heading: Billing Error
    lines: 7585-7600
    topics: [billing-errors, disputes]
    summary: >-
      Billing mistakes are corrected without interest once any dispute is settled, under the regulated rate regulation
      where it covers the customer. Otherwise an overcharge is refunded to the retailer at once, with no time limit
      stated, and an undercharge is back-billed for at most 2 years before the month it was found. The retailer passes
      the correction on, must pay a disputed amount in the meantime, and may owe a fee if there was no error.
    refs: [fees/retailer-service-charges]
  s-7.4.2:
    heading: Unauthorized Use
    lines: 7602-7604
    summary: >-
      For tampering, theft or other unpaid use, even if unintended, ATCO Electric bills the retailer for estimated wires
      charges and repairs. It keeps its other remedies.
  s-8:
    heading: Electric Distribution Service Interruption
    lines: 7606
  s-8.1:
    heading: Continuous Supply
    lines: 7608-7610
    topics: [liability]
    summary: >-
      ATCO Electric must make every reasonable effort to keep a retailer's customers supplied, but does not promise that
      there will be no outages.
  s-8.2:
    heading: Interruption
    lines: 7612-7622
    topics: [disconnection, liability]
    summary: >-
      ATCO Electric may cut off or reduce power, without liability, for construction, repairs or inspections, to keep
      the system safe and reliable, or in emergencies and other dangers.
  s-8.3:
    heading: Reasonable Efforts
    lines: 7624-7626
    summary: >-
      ATCO Electric must make reasonable efforts to keep planned outages small, warn customers first and restore power
      quickly.
  s-9:
    heading: Discontinuance of Electric Distribution Service
    lines: 7628-7630
    summary: >-
      This article covers a retailer dropping a site and ATCO Electric ending service to a retailer. It does not cover a
      customer asking for their service to be taken out.
    refs: [s-9.2]
  s-9.1:
    heading: Discontinuance by the Retailer
    lines: 7632-7642
    summary: >-
      To drop a site, a retailer sends a de-select notice with its reasons, tells the customer what it means, and stays
      responsible until another retailer takes over; ATCO Electric may reject a notice with wrong or missing details.
      ATCO Electric also tells the customer, and passes the site to the default or regulated rate retailer if nobody
      enrols it in time. The closing reading may be estimated, and a special reading or withdrawing the notice can carry
      a fee.
    refs: [s-12, fees/retailer-service-charges]
  s-9.2:
    heading: Discontinuance by the Company
    lines: 7644-7654
    summary: >-
      ATCO Electric may stop or limit service to a retailer that loses its licence, breaks the terms or its agreement,
      or fails the credit rules, on 10 business days' electronic notice (less for arrears or lapsed security). Its
      customers move to the regulated rate provider if eligible, and otherwise to the default supplier.
    refs: [s-7.3, s-11, s-11.2]
  s-10:
    heading: Service Disconnects and Reconnect
    lines: 7656-7658
    summary: >-
      This article covers how ATCO Electric and a retailer arrange to physically cut off a site, which the settlement
      code calls de-energizing.
  s-10.1:
    heading: Disconnection of Service
    lines: 7660
  s-10.1.1:
    heading: Disconnection by the Company
    lines: 7662-7668
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Electric may cut off a customer for reasons that include unpaid bills, safety violations, theft, fraud or
      breaking the customer terms or agreement; if a customer asks it directly for a shut-off, it does so and tells the
      retailer. After a safety cut-off it reconnects once the problem is fixed and any needed devices are supplied or
      paid for, and may ask for permits and charge the retailer a fee.
    refs: [terms/customer, fees/retailer-service-charges]
  s-10.1.2:
    heading: Disconnection at Request of Retailer
    lines: 7670-7682
    topics: [disconnection]
    summary: >-
      A retailer can have a customer cut off, within ATCO Electric's disconnection policy, after giving both of them at
      least 10 business days' written notice. It stays responsible for the site until another retailer enrols it, and
      can be charged idle service and fees for a cut-off or an attempt. ATCO Electric explains any failed attempt, has
      the last word, and will not go ahead if it thinks the occupants, building or equipment could be harmed.
    refs: [sch-b, options/f, fees/retailer-service-charges]
  s-10.1.3:
    heading: Disconnection at Request of Customer
    lines: 7684-7686
    topics: [disconnection]
    summary: >-
      A customer's request to turn the power off must come through their retailer. ATCO Electric may itself handle a
      short shut-off and reconnection, such as for testing equipment, and treats idle service under the customer terms.
    refs: [terms/customer#s-14.1]
  s-10.1.4:
    heading: Permanent Disconnection
    lines: 7688-7691
    topics: [disconnection, reconnection]
    summary: >-
      When a retailer asks for a permanent disconnection, billing is closed and ATCO Electric may remove its equipment
      unless the retailer pays idle service charges. A customer who wants service back within 3 years pays the full cost
      of the disconnection, removal and restoration.
    refs: [s-10.1.2, s-10.1.3]
  s-10.2:
    heading: Reconnect Service
    lines: 7693-7703
    topics: [reconnection]
    summary: >-
      The retailer must give enough notice of a reconnection and can be charged a fee, plus the minimum charge for each
      month off if an idle service returns within 12 months. A customer cut off for not paying is not reconnected until
      the retailer that ordered it sends a release, which it must do within 24 hours of being paid.
    refs: [options/f, fees/retailer-service-charges]
  s-11:
    heading: Prudential Requirements
    lines: 7705-7707
    topics: [deposits]
    summary: A retailer with several ID numbers has its security set and reviewed as a whole, under its business number.
  s-11.1:
    heading: Setting of Prudential Requirements
    lines: 7709-7728
    topics: [deposits]
    summary: >-
      Every retailer except the regulated rate provider must meet the Distribution Tariff Regulation's security rules
      before it is served, with a cash deposit, bond, irrevocable letter of credit or guarantee. The security is based
      on 45 calendar days of charges (20 days, plus the billing interval, plus the time to pay) and a good credit rating
      can reduce it, the lowest rating counting. ATCO Electric states the amount within 20 business days of a complete
      application.
  s-11.2:
    heading: Maintaining Prudential Requirements
    lines: 7730-7745
    topics: [deposits]
    summary: >-
      A retailer must add security within 5 business days of a request when its charges run materially above forecast;
      after a credit downgrade it has 2 business days to report it and 5 to add security. It must replace any security
      drawn on and keep it in force until all is paid, or risk losing service on 3 business days' notice. Non-cash
      security must never expire or must renew yearly unless 30 days' notice is given, and if it is then not replaced
      within 3 business days of ATCO Electric's notice, the whole amount falls due. Default costs beyond the security
      can be recovered through the tariff.
    refs: [s-7.3, s-11.1, s-14.1, s-14.3]
    slips:
      - >-
        Item (f) calls a failure to replace security a default under 14.1(d). That item is about losing certification
        from the system operator; security is in 14.1(e).
  s-11.3:
    heading: Confidentiality
    lines: 7747-7749
    summary: >-
      ATCO Electric keeps private any financial information that a retailer marks confidential, under their
      confidentiality agreement.
  s-11.4:
    heading: Costs
    lines: 7751-7753
    topics: [deposits]
    summary: The retailer bears every cost of arranging its security.
  s-11.5:
    heading: Interest of Security Deposits
    lines: 7755-7757
    topics: [deposits]
    summary: >-
      A retailer's cash deposit earns interest, paid yearly, at the Residential Tenancies Act rate and never less than
      2.5% a year.
  s-12:
    heading: Metering
    lines: 7759
  s-12.1:
    heading: Provision and Ownership
    lines: 7761-7763
    summary: >-
      ATCO Electric supplies, seals and owns the meters, and uses the same ones for its own charges and for the
      retailer's billing data. A load over 500 kW gets a time-of-use or interval meter, as does a micro-generator where
      the regulation requires it; any other customer who wants an interval meter pays a fee.
    refs: [terms/customer#sch-f, fees/retailer-service-charges]
    slips:
      - >-
        It cites Schedule F(d), but these terms have no Schedule F. The interval meter fee is item (e) of Schedule C
        here, and item (d) of Schedule F in the customer terms.
  s-12.2:
    heading: Meter Reading
    lines: 7767-7770
    summary: >-
      Bills use ATCO Electric's meter readings, or estimates when the meter is not read, and extra readings can be
      charged to the retailer. A small, steady general service load may be billed without a meter, for example from
      equipment ratings.
    refs: [fees/retailer-service-charges]
  s-12.3:
    heading: Changes to Metering Equipment
    lines: 7772-7780
    summary: >-
      With a retailer's written request or consent, ATCO Electric installs better-than-basic metering within 30 days of
      getting it from the supplier, and owns it. The retailer pays to install, run and later remove it, and owes
      interest if the installation bill is not paid within 11 business days of receipt. Other metering extras may carry
      their own fees.
    refs: [fees/retailer-service-charges]
  s-12.4:
    heading: Meter Test and Adjustments
    lines: 7782-7789
    topics: [meter-tests, billing-errors]
    summary: >-
      ATCO Electric may test a meter at any reasonable time; if a retailer asks, it must check the meter on site and if
      need be arrange an official test, for a fee that does not apply if the meter is faulty. If the meter is outside
      legal limits, the retailer's bill is corrected back to the start of the error, subject to the regulated rate
      rules. An unknown start is taken as 3 months before the test, or the installation date if later, and ATCO Electric
      is not liable for other costs.
    refs: [fees/retailer-service-charges]
  s-13:
    heading: Load Settlement
    lines: 7793
  s-13.1:
    heading: Request for Additional Information
    lines: 7795-7802
    summary: >-
      A retailer can ask in writing, giving its purpose, for extra settlement data about its own customers. ATCO
      Electric replies with a written proposal of the work, timing and price.
  s-13.2:
    heading: Liability
    lines: 7804-7806
    topics: [liability]
    summary: >-
      ATCO Electric is not liable to anyone for load settlement work done in good faith, and gives no warranty for the
      data.
  s-14:
    heading: Default
    lines: 7808
  s-14.1:
    heading: Events of Default
    lines: 7810-7820
    summary: >-
      Either side is in default if it goes into bankruptcy or insolvency, assigns its assets to creditors, seeks or
      accepts a receiver, or loses its certification from the system operator. So is one that misses a payment or other
      important duty, security included, and does not fix it within 3 business days of getting written notice.
    refs: [s-11]
  s-14.2:
    heading: Rights Upon Default
    lines: 7822-7824
    summary: >-
      When a side defaults, the other may use any legal remedy and end the retail service agreement by written notice,
      with no liability beyond what arose before.
  s-14.3:
    heading: Recourse to Security Upon Retailer Default
    lines: 7826-7832
    topics: [deposits]
    summary: >-
      If a retailer defaults, other than by a late payment that the Distribution Tariff Regulation deals with, ATCO
      Electric may claim its whole security. It holds the money until the retailer's debts are settled and returns the
      rest to the issuer.
  s-15:
    heading: Liability and Indemnity
    lines: 7834
  s-15.1:
    heading: Indemnity
    lines: 7836-7855
    topics: [liability]
    summary: >-
      Each side covers the other, in proportion to its fault, for outsiders' claims of injury, death or property damage
      caused by its negligent or deliberate failure to follow the terms, unless their legal defences conflict. It must
      be told of a claim promptly; by accepting the whole claim in writing within 10 days it may run the defence, and by
      accepting part it is consulted and must consent to settling that part. Beyond this, they can claim from each other
      only direct damages, costs or a court order for a breach.
  s-15.2:
    heading: Consequential Loss
    lines: 7857-7863
    topics: [liability]
    summary: >-
      Neither side is liable to the other for indirect losses such as lost profit, production or use of property, even
      through negligence. ATCO Electric has the same protection against a customer for whom the retailer acts.
  s-16:
    heading: Force Majeure
    lines: 7865
  s-16.1:
    heading: Force Majeure Relief
    lines: 7867-7869
    topics: [liability]
    summary: >-
      Neither ATCO Electric nor the retailer is liable for failing to do something because of an event beyond its
      control.
  s-16.2:
    heading: Exclusions
    lines: 7871-7873
    summary: Being short of money never counts as an event beyond a party's control.
  s-16.3:
    heading: Notice
    lines: 7875-7877
    summary: >-
      A side that relies on an event beyond its control must promptly give the other full details, and promptly say when
      it is over.
  s-16.4:
    heading: Obligation to Remedy
    lines: 7879-7881
    summary: A side that relies on force majeure must fix its cause and effects promptly, as far as it reasonably can.
  s-16.5:
    heading: Strikes and Lockouts
    lines: 7885-7887
    summary: >-
      A side hit by a strike or lockout may settle it when and how it likes, and keeps its relief however long that
      takes.
  s-17:
    heading: Dispute Resolution
    lines: 7889
  s-17.1:
    heading: Resolution by Company and Retailer
    lines: 7891-7893
    topics: [disputes]
    summary: >-
      ATCO Electric and a retailer must first try in good faith to settle a dispute quickly between themselves. Failing
      that, their chief executives meet.
  s-17.2:
    heading: Resolution by Arbitration
    lines: 7895-7897
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after either side gives notice goes to arbitration, and both must follow the award
      without delay.
    refs: [s-17.1, s-17.3, s-17.11]
  s-17.3:
    heading: Arbitrators
    lines: 7899-7903
    topics: [disputes]
    summary: >-
      Unless they agree on a single arbitrator, each side names its own and those pick a third. Matters about a
      Commission order, or that only the Commission can decide, go to the Commission.
  s-17.4:
    heading: Failure to Concur
    lines: 7905-7907
    topics: [disputes]
    summary: >-
      If no single arbitrator is appointed within 15 days of a request, the sides are taken to have failed to agree on
      one.
  s-17.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 7909-7911
    topics: [disputes]
    summary: >-
      If a side does not name its arbitrator within 15 days of notice from the side that has, the latter can, on notice,
      ask a Court of Queen's Bench judge to name one.
  s-17.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 7913-7915
    topics: [disputes]
    summary: >-
      If the arbitrators have not picked a third within 15 days of the later appointment, either side can, on notice,
      ask a Court of Queen's Bench judge to do it.
  s-17.7:
    heading: Technical Competence
    lines: 7917-7919
    topics: [disputes]
    summary: >-
      Whoever appoints an arbitrator must be satisfied that the person has the technical or other skills to decide the
      dispute.
  s-17.8:
    heading: Compensation of Arbitrators
    lines: 7923-7925
    topics: [disputes]
    summary: Each side pays for its own arbitrator, and they share the cost of the third equally.
  s-17.9:
    heading: Application of the Arbitration Act (Alberta)
    lines: 7927-7929
    topics: [disputes]
    summary: Alberta's Arbitration Act governs an arbitration wherever these terms do not say otherwise.
  s-17.10:
    heading: Decisions Binding
    lines: 7931-7933
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority of the panel, is final for both sides.
  s-17.11:
    heading: Continuity of Service
    lines: 7935-7937
    topics: [disputes]
    summary: >-
      Service and payments carry on during a dispute. Money found to be owing earns interest, from a date set in the
      proceedings until paid, at the Residential Tenancies Act rate and at least 2.5%.
  s-18:
    heading: Miscellaneous
    lines: 7939
  s-18.1:
    heading: Compliance with Applicable Legal Authorities
    lines: 7941-7947
    summary: >-
      Both sides must obey all laws and the orders of the system operator and governments. ATCO Electric will not break
      any of them to give service, and need serve only while the required approvals are in force.
  s-18.2:
    heading: No Assignment
    lines: 7949-7951
    summary: >-
      Neither side may transfer its rights or duties without regulatory approval and the other's written consent, which
      cannot be unreasonably refused, and it stays bound until the newcomer takes them on. ATCO Electric needs no
      consent to transfer to a successor to nearly all its assets that agrees in writing to be bound.
  s-18.3:
    heading: No Waiver
    lines: 7953-7955
    summary: Letting a breach pass does not give up any right. A waiver counts only if it is written and signed.
  s-18.4:
    heading: Law
    lines: 7957-7967
    topics: [disputes]
    summary: >-
      Alberta law and the federal law that applies there govern, and lawsuits must be brought in Alberta's courts.
  s-19:
    heading: Notice
    lines: 7969-7980
    summary: >-
      Notices must be written and sent by hand, courier or fax (with the original to follow) to the retailer's address
      in its agreement or to ATCO Electric's Chief Regulatory Officer in Edmonton. One that arrives after hours counts
      from the next business day.
  sch-a:
    heading: Retail Service Agreement
    lines: 7984-8002
    summary: The standard form of contract that a retailer signs to have ATCO Electric deliver power to its customers.
  sch-a-1:
    heading: Customer information
    own_heading: true
    lines: 8004-8012
    summary: >-
      The retailer must send its ID numbers and accurate customer details electronically. It must report a change as
      soon as it reasonably can, and within 5 business days of learning of it.
  sch-a-2:
    heading: Terms apply
    own_heading: true
    lines: 8014
    summary: The agreement is subject to the approved retailer terms as they change over time.
  sch-a-3:
    heading: Acceptance of the terms
    own_heading: true
    lines: 8015
    summary: >-
      The retailer confirms that it was offered the terms and understands them, and agrees to follow them and any
      amendments.
  sch-a-4:
    heading: No changes without approval
    own_heading: true
    lines: 8016
    summary: Nobody, including ATCO Electric's staff, can change or waive the terms unless the Commission approves.
  sch-a-5:
    heading: Retailer guide
    own_heading: true
    lines: 8017
    summary: The retailer confirms that it was offered the retailer guide and knows the practices in it.
  sch-a-6:
    heading: Start and end
    own_heading: true
    lines: 8018
    summary: >-
      The agreement runs from its date until either side ends it under the rules on discontinuance, disconnection or
      default.
    refs: [s-9, s-10, s-14]
  sch-a-7:
    heading: Permitted use
    own_heading: true
    lines: 8019
    summary: The retailer may use the service only for the customers and places that it has identified to ATCO Electric.
    refs: [sch-a-1]
  sch-a-8:
    heading: Reporting misuse
    own_heading: true
    lines: 8020
    summary: >-
      The retailer must tell ATCO Electric at once if it learns that a customer is breaking the terms in a way that
      could endanger safety, health, the environment or the system.
  sch-a-9:
    heading: No interference
    own_heading: true
    lines: 8025
    summary: >-
      The retailer must not damage or tamper with ATCO Electric's equipment, and must report at once any defect that it
      learns of.
  sch-a-10:
    heading: Payment
    own_heading: true
    lines: 8026
    summary: The retailer agrees to pay everything that ATCO Electric bills it under the billing rules.
    refs: [s-7]
  sch-a-11:
    heading: No collection for the retailer
    own_heading: true
    lines: 8027
    summary: >-
      ATCO Electric does no billing or collecting for the retailer, which must pay in full whatever disputes it has with
      its customers.
    refs: [s-7]
  sch-a-12:
    heading: Security
    own_heading: true
    lines: 8028-8030
    topics: [deposits]
    summary: >-
      The retailer agrees to meet the security rules, and ATCO Electric may draw on the security after any default,
      including late payment.
    refs: [s-7, s-11, s-14]
  sch-a-13:
    heading: Laws and orders
    own_heading: true
    lines: 8031
    summary: The agreement gives way to legislation and to the rulings of the Commission and other regulators.
  sch-a-14:
    heading: Successors
    own_heading: true
    lines: 8032
    summary: The agreement also binds and benefits each side's estate, successors and permitted assignees.
  sch-a-15:
    heading: Invalid parts
    own_heading: true
    lines: 8037
    summary: If part of the agreement cannot be enforced, the rest still stands.
  sch-a-16:
    heading: Confidentiality
    own_heading: true
    lines: 8039-8045
    summary: >-
      Neither side may share the other's confidential information without written consent. It may be given to an
      authority that lawfully demands it, under any available confidentiality protection, if the other side is promptly
      warned first.
  sch-a-17:
    heading: Notices
    own_heading: true
    lines: 8053-8087
    summary: Notices must be written and delivered by hand, fax or registered mail to the listed addresses.
  sch-a-appendix:
    heading: Appendix A, Retailer Identification Numbers
    printed: none
    lines: 8095-8125
    summary: >-
      A form lists the ID numbers that the system operator has given the retailer, which must report additions or
      changes as soon as it reasonably can.
  sch-b:
    heading: Disconnect Customer Site
    lines: 8129-8131
    topics: [disconnection]
    summary: ATCO Electric must cut off a customer when the retailer asks, within the limits of the policy set out here.
  sch-b-1:
    heading: What the retailer must supply
    own_heading: true
    lines: 8133
    topics: [disconnection]
    summary: >-
      A retailer that wants a customer cut off for not paying must give ATCO Electric current customer details, the
      payment that it would accept and a direct phone line to its collections staff. ATCO Electric does not bill or
      collect for it.
  sch-b-2:
    heading: Days and hours
    own_heading: true
    lines: 8134-8137
    topics: [disconnection]
    summary: >-
      Unless the retailer says otherwise, power is cut off only between 8 a.m. and 2 p.m., and not on a Friday, weekend,
      holiday or the day before a holiday. In some remote areas cut-offs are done on a single day each month.
  sch-b-3:
    heading: Winter and cold weather
    own_heading: true
    lines: 8138
    topics: [disconnection]
    summary: >-
      A home or farm cannot be cut off in winter, from October 15 to April 15. Nor can it from April 16 to October 14 if
      the overnight forecast for the next 24 hours is below 0 °C. A limiter may be put on instead.
  sch-b-4:
    heading: Elderly people and medical equipment
    own_heading: true
    lines: 8139
    topics: [disconnection]
    summary: >-
      ATCO Electric will not cut off a place where elderly people live or that has medical equipment, but may put on a
      limiter.
  sch-b-5:
    heading: Bereavement
    own_heading: true
    lines: 8140
    topics: [disconnection]
    summary: Power is not cut off while the occupant or the wider community is in mourning.
  sch-b-6:
    heading: REA and First Nation areas
    own_heading: true
    lines: 8145
    topics: [disconnection]
    summary: >-
      Before a cut-off in a rural electrification association or First Nation area, the request may be talked over with
      the association's board, the band council or the Métis settlement council.
  sch-b-7:
    heading: Notice
    own_heading: true
    lines: 8146
    topics: [disconnection]
    summary: >-
      The retailer must give the customer and ATCO Electric at least 10 business days' written notice of a cut-off.
  sch-b-8:
    heading: Proof of payment
    own_heading: true
    lines: 8147
    topics: [disconnection]
    summary: >-
      A customer who shows a receipt for the latest bill, or for the amount that the retailer said it would accept, is
      not cut off.
    refs: [sch-b-1]
    slips:
      - It refers to part 1 of "this Agreement", although this schedule is a policy and not an agreement.
  sch-b-9:
    heading: Retailer stays responsible
    own_heading: true
    lines: 8148
    topics: [disconnection]
    summary: >-
      The retailer remains responsible for the customer's supply until a new retailer takes over or the power is cut
      off, whichever comes first.
  sch-b-10:
    heading: Former retailers
    own_heading: true
    lines: 8149
    topics: [disconnection]
    summary: A site's former retailer can still ask for a cut-off for 8 months after it last served the site.
  sch-b-11:
    heading: Delay at the site
    own_heading: true
    lines: 8150-8153
    topics: [disconnection]
    summary: >-
      On arriving, ATCO Electric may put off the cut-off, for example if the customer's details do not match, the
      customer is ready to pay on the retailer's terms, or someone could be in immediate danger.
  sch-c:
    heading: Supplementary Service Charges
    lines: 8157-8220
    topics: [reconnection, meter-tests, late-payment]
    summary: >-
      Lists the fees, on top of rates, for account setup, re-enrolment, withdrawing a de-select, reconnection, interval
      meters, extra readings, meter and billing disputes, usage history and late payment. A fee that also appears in the
      customer terms cannot be collected under both.
    fees: retailer-service-charges
    slips:
      - >-
        In items (d) and (f), prices seem to have shifted against their labels. The customer terms print a flat $122.00
        for reconnection in business hours.
