name: Terms and Conditions for Distribution Service Connections
binds: customers
summary: >-
  How to get a gas connection from ATCO Gas and who pays for it, and the rules on meters, bills, access to property and
  being cut off.
source: {part: "Appendix 3, Part D", lines: 10304-11246}
notes:
  - The schedules are lettered C and D. These terms have no Schedule A or B.
  - The limits on cutting off gas in winter are in Schedule B of the access terms.
not_clauses:
  - {lines: 10314-10416, why: Table of contents}
  - {lines: 11179-11184, why: Blank lines of a form}
clauses:
  s-1:
    heading: Preamble
    lines: 10420-10426
    topics: [disputes]
    summary: >-
      These terms govern how ATCO Gas, as owner of the pipes, deals with customers who need a connection and with anyone
      acting for them; the gas itself is bought from a retailer or the default supply provider. Questions and complaints
      can go to ATCO Gas or to the Alberta Utilities Commission.
    refs: [terms/access]
  s-2:
    heading: Definitions and Interpretation
    lines: 10430
  s-2.1:
    heading: Definitions
    lines: 10432-10541
    summary: >-
      Defines the words used in these terms, the rates and service agreements. Standard service means gas at the
      standard pressure of 1.72 kPa, with no extra equipment and use under 500,000 GJ a year; anything else is custom
      service.
  s-2.2:
    heading: Conflicts
    lines: 10543-10550
    summary: A Commission order overrides these terms, and these terms override a customer's service agreement.
  s-2.3:
    heading: Headings
    lines: 10552-10554
    summary: Headings and section breaks are only a reading aid and do not change the meaning.
  s-2.4:
    heading: Schedules and Appendices
    lines: 10556-10561
    summary: The attached fee list and custom service agreement count as part of the terms.
    refs: [sch-c, sch-d]
  s-3:
    heading: General Provisions
    lines: 10563
  s-3.1:
    heading: AUC Approval
    lines: 10565-10567
    summary: >-
      To change these approved terms, ATCO Gas files a notice with the Commission saying which customers are affected
      and how they will be told. The change starts 60 days after filing unless the Commission orders otherwise.
  s-3.2:
    heading: Gas Distribution Tariff
    lines: 10569-10575
    summary: >-
      These terms are part of the tariff, which anyone can read on ATCO Gas's website, or at its offices or the
      Commission's in business hours.
  s-3.3:
    heading: Effective Date
    lines: 10577-10579
    summary: The terms apply from the date on their cover. Each amendment is issued with its own start date.
  s-3.4:
    heading: Application of Terms and Conditions
    lines: 10581-10585
    summary: >-
      The terms bind ATCO Gas, every connected customer and anyone acting for a customer. Applying, using the connection
      or paying a bill counts as accepting them even with nothing signed, and no side deal can waive or change them
      without the Commission's prior approval.
  s-3.5:
    heading: Ownership of Facilities
    lines: 10589-10593
    summary: >-
      ATCO Gas owns the pipes and equipment for a connection, even if the customer paid toward them, unless the two
      agree otherwise.
  s-3.6:
    heading: Fees and Other Charges
    lines: 10595-10597
    summary: Standard and custom service are covered by the tariff. Any extra service carries its own fee.
    refs: [sch-c, sch-d, fees/service-charges]
  s-4:
    heading: Establishment of Service
    lines: 10599
  s-4.1:
    heading: Application for Service Connection
    lines: 10601-10608
    topics: [new-connections]
    summary: >-
      Someone who wants a new gas connection must give the location, load, preferred supply, intended use and prepayment
      details. ATCO Gas then says what kind of connection it will provide and on what special conditions.
  s-4.2:
    heading: Method of Application
    lines: 10610
  s-4.2.1:
    heading: Form and Acceptance of Application
    lines: 10612-10615
    topics: [new-connections]
    summary: >-
      A customer must be of legal age, or may need an adult to take responsibility, and ATCO Gas may check identity and
      ask for a signed application. Businesses must accept the terms in writing before construction starts.
  s-4.2.2:
    heading: Application by Retailer/DSP or Other Person
    lines: 10617-10619
    topics: [new-connections]
    summary: >-
      A retailer or other agent can apply for a customer's connection if it gives ATCO Gas permission from the customer
      that can be checked.
  s-4.3:
    heading: Payment for Service Connection
    lines: 10621-10629
    topics: [new-connections]
    summary: >-
      A customer must prepay the charge or estimate for a new connection, and settle the full cost when the work is
      done. Any old debt to ATCO Gas must be paid too.
  s-4.4:
    heading: Rejection of Application
    lines: 10631-10646
    topics: [new-connections]
    summary: >-
      ATCO Gas may refuse a connection for missing permits, an old account in arrears, no prepayment, misleading
      statements, failing to sign the papers it asks for, or an unusual load that could harm safety or other customers'
      service. It may also refuse for any other reason that it thinks necessary.
    refs: [s-4.3, s-4.6]
  s-4.5:
    heading: Natural Gas Service Agreement
    lines: 10648-10657
    summary: >-
      ATCO Gas may require a service agreement, which the customer must sign personally and cannot transfer without its
      written consent, not to be unreasonably refused. Without one, taking service counts as agreeing to the rates and
      terms; if part of an agreement is invalid, the rest stands.
  s-4.6:
    heading: Approvals
    lines: 10659-10661
    topics: [new-connections]
    summary: >-
      The customer must get every permit and inspection needed for a new, altered or moved connection. ATCO Gas need not
      start or carry on until those, the right-of-way agreements and its own requirements are met.
  s-4.7:
    heading: Temporary Service
    lines: 10663-10666
    topics: [new-connections]
    summary: >-
      For temporary service, ATCO Gas may make the customer prepay the estimated cost of the equipment, installation and
      removal, less salvage. If service will last under 1 month, it may also ask for the estimated bill up front.
  s-4.8:
    heading: Information and Requirements for Service
    lines: 10668
  s-4.8.1:
    heading: Distribution Service Connections
    lines: 10670-10676
    summary: >-
      On request, ATCO Gas explains how connections are made and who does what, including that the customer must sign up
      with a retailer or the default supplier before the meter goes in.
  s-4.8.2:
    heading: Distribution Access Service
    lines: 10678-10684
    summary: >-
      ATCO Gas gives customers who ask material on competition and choice and a copy of its terms for retailers. It also
      points them to an outside source, without vouching for it.
    refs: [terms/access]
  s-4.8.3:
    heading: Customer Usage Information
    lines: 10686-10698
    summary: >-
      A customer, or an authorized agent, can ask by email, fax or mail, giving the site ID, for the last 12 months of
      usage history, free once a year per account; more requests carry a fee. ATCO Gas normally answers within 5
      business days or gives a date.
    refs: [fees/service-charges]
  s-4.9:
    heading: Application of Rate Schedules
    lines: 10700-10711
    topics: [disputes]
    summary: >-
      ATCO Gas tries to put each customer on the best rate they qualify for, but owes no refund for time before they
      asked to switch. A customer whose needs change can ask in writing for another rate, and their contribution may be
      recalculated. Taxes are extra, and a dispute over eligibility goes to the Commission, with no switch until it
      rules.
    refs: [s-7]
  s-5:
    heading: Service Requirements and Facilities
    lines: 10713-10715
    topics: [new-connections]
    summary: >-
      ATCO Gas schedules the connection once the customer has been accepted, met the application and payment rules,
      obtained permits and inspections, and been enrolled by a retailer or the default supplier.
  s-5.1:
    heading: Customer Provided Facilities and Requirements
    lines: 10719
  s-5.1.1:
    heading: Protection of the Company's Specific Facilities and Gas Pipeline Systems
    lines: 10721-10723
    summary: >-
      The customer must provide and keep up, at their own cost, lawful and approved space and protection for ATCO Gas's
      equipment, which can include a meter room and a phone or data line. If they refuse, ATCO Gas may do it and bill
      them.
  s-5.1.2:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 10725-10727
    summary: >-
      The customer must keep their own piping and equipment in line with the rules and technical guidelines of ATCO Gas
      and the authorities.
  s-5.1.3:
    heading: Extensions
    lines: 10729-10731
    summary: >-
      A customer may not resell or share their gas service without written consent, or run piping past the property that
      they own or occupy.
  s-6:
    heading: Rights of Way and Access to Gas Pipeline System
    lines: 10733
  s-6.1:
    heading: Easements
    lines: 10735-10741
    topics: [access]
    summary: >-
      When asked, the customer must give ATCO Gas, free, the easements and rights of way that it reasonably needs to
      build, run and repair their connection.
  s-6.2:
    heading: Right of Entry
    lines: 10743-10745
    topics: [access]
    summary: >-
      ATCO Gas's people may come onto the property at any reasonable time to read, install, service, shut off or remove
      its equipment, must not be blocked, and can require a key if the equipment is indoors. ATCO Gas tries to give
      reasonable notice of planned maintenance or repairs.
  s-6.3:
    heading: Vegetation Management
    lines: 10747-10749
    topics: [access]
    summary: >-
      The customer must let ATCO Gas trim trees and brush to keep its pipes and equipment clear and reachable. It makes
      reasonable efforts to give notice first.
  s-6.4:
    heading: Interference with Company's Gas Pipeline System
    lines: 10751-10757
    topics: [access, liability]
    summary: >-
      A customer may not put up or allow any structure that could get in the way of the gas system working safely or put
      it in breach of the law or codes. ATCO Gas is not liable if such a structure is damaged during work on the line.
  s-7:
    heading: Extension of Service
    lines: 10759-10785
    topics: [new-connections]
    summary: >-
      An applicant always pays for the service line from the property line to the meter. For standard service, the main
      is extended free in a franchise municipality that provides water and sewer to the premises, and elsewhere for up
      to 50 metres with a right of way; for a longer one the applicant pays, over time if ATCO Gas agrees, any cost
      above the first 3 years' expected revenue. For 2 or more adjoining lots outside such serviced areas the applicant
      pays for the whole extension, and can claim a refund, less what would have been due anyway, for each lot that
      takes gas within 5 years. Non-standard service needs a custom agreement.
    refs: [sch-c, sch-d, fees/service-charges]
    slips:
      - >-
        Item (d)(2) measures a refund by what would have been payable under "(c) or (d)", although it is itself part of
        (d).
  s-8:
    heading: Service Connection
    lines: 10787
  s-8.1:
    heading: Company Responsibility and Liability
    lines: 10789
  s-8.1.1:
    heading: Continuous Supply
    lines: 10791-10793
    topics: [liability]
    summary: >-
      ATCO Gas must make every reasonable effort to keep the gas flowing, but does not promise that it will never stop.
  s-8.1.2:
    heading: Interruption
    lines: 10795-10806
    topics: [disconnection, liability]
    summary: >-
      ATCO Gas may cut off or reduce gas, without liability, for construction, repairs or inspections, to keep the
      system safe and reliable, or in emergencies and other dangers.
  s-8.1.3:
    heading: Reasonable Efforts
    lines: 10808-10810
    summary: >-
      ATCO Gas must make reasonable efforts to keep planned interruptions small, warn customers first and restore
      service quickly.
  s-8.1.4:
    heading: Company Liability
    lines: 10812-10814
    topics: [liability]
    summary: >-
      When service fails or falters, ATCO Gas pays only for direct physical loss, injury or damage caused by its own or
      its people's negligence. It never pays for lost profit, production or use of property.
  s-8.1.5:
    heading: Force Majeure
    lines: 10818-10820
    topics: [liability]
    summary: >-
      When an event beyond its control stops supply, ATCO Gas's affected duties are suspended and it is not liable. It
      tells the customers affected where that is practical.
  s-8.1.6:
    heading: Provision of Customer Information to the Retailer
    lines: 10822-10824
    summary: >-
      ATCO Gas tells the retailer or default supplier when it knows or suspects that a customer is vulnerable, or when a
      customer's actions are harming either company.
  s-8.2:
    heading: Customer Responsibility and Liability
    lines: 10826
  s-8.2.1:
    heading: Customer Responsibility for Facilities
    lines: 10828-10830
    topics: [liability]
    summary: >-
      The customer installs and looks after everything on their side of the delivery point that ATCO Gas does not own.
      They answer for damage to its equipment on the premises caused by their own or a visitor's carelessness or
      deliberate misconduct.
  s-8.2.2:
    heading: Customer Liability
    lines: 10832-10838
    topics: [liability]
    summary: >-
      The customer alone must keep the piping and appliances on their side in good and lawful order. They must cover
      ATCO Gas for injury or damage claims arising from that equipment or their use of gas, unless its negligence was
      the cause.
  s-8.2.3:
    heading: Service Calls
    lines: 10840-10842
    summary: A customer may be billed the actual cost of a service call if the fault is in their own equipment.
  s-8.3:
    heading: Interference with the Company's Property
    lines: 10844-10846
    summary: >-
      Only ATCO Gas's staff and authorized agents may remove, turn on, operate or service its meters and equipment,
      unless it gives permission. The customer must not tamper with a meter, seal or other equipment, or let anyone else
      do so.
  s-8.4:
    heading: Unauthorized Use
    lines: 10848-10850
    summary: >-
      For tampering, theft, an unauthorized hook-up or other unpaid use, even if unintended, ATCO Gas bills the retailer
      for the estimated gas and makes the customer prepay for repairs. It keeps its other remedies.
  s-8.5:
    heading: Termination by Company
    lines: 10854-10858
    topics: [disconnection]
    summary: >-
      ATCO Gas may cut off gas on 48 hours' notice for unpaid charges, tampering, fraud, unsafe piping, refusing meter
      readers entry, adding load without permission or breaking the terms, and with no notice if the danger is too
      great; charges to that point are still owed. It may instead shut off only the unsafe equipment, and reports such
      cases to the authorities. It also shuts off gas when a customer ends their contract and nobody else has applied.
  s-8.6:
    heading: Multiple Dwellings
    lines: 10862-10865
    summary: >-
      Each unit in a multi-unit building is served separately unless ATCO Gas agrees otherwise. Where a building is
      served through a single point, reselling the gas needs a written contract with ATCO Gas.
  s-8.7:
    heading: Mobile Homes
    lines: 10867-10871
    summary: >-
      Mobile homes are normally served separately, and a park's common areas have their own meter. Where the homes seem
      temporary, ATCO Gas may serve and bill only the park.
  s-8.8:
    heading: Standard Delivery Pressure
    lines: 10873-10875
    topics: [new-connections]
    summary: >-
      A customer who wants more than the standard pressure of 1.72 kPa may have to pay a non-refundable contribution for
      the equipment and its upkeep. ATCO Gas meets the peak flow that the customer signed up for at standard pressure.
  s-9:
    heading: Meters
    lines: 10879
  s-9.1:
    heading: General Requirements
    lines: 10881-10883
    topics: [access]
    summary: >-
      The customer must let ATCO Gas fit, maintain and use automatic meter reading equipment, and pays a fee to have it
      removed. ATCO Gas must follow the regulations on measuring devices.
    refs: [fees/service-charges]
  s-9.2:
    heading: Installation and Maintenance of Meters
    lines: 10885-10887
    summary: >-
      ATCO Gas supplies, installs and maintains meters and regulators. Meters go outdoors where practical, in a safe,
      reachable spot that it approves, and it cannot refuse a spot unreasonably.
  s-9.3:
    heading: Meter Test and Adjustments
    lines: 10889-10901
    topics: [meter-tests, billing-errors]
    summary: >-
      ATCO Gas may test a meter at any reasonable time; a customer who disputes one is sent to Measurement Canada, which
      can have it tested, and any fee is refunded if the meter is faulty. A meter outside legal limits means a corrected
      bill but no other compensation; an unknown start of the error is taken as 3 months before the test, or the
      installation date if later. If an appliance stops the meter from recording properly, ATCO Gas may disconnect the
      appliance or the service at once, estimate the missed gas and its own costs, and adjust the retailer's bill for
      the gas.
    refs: [fees/service-charges]
  s-10:
    heading: Rendering and Payment of Bills
    lines: 10903
  s-10.1:
    heading: Meter Reading and Estimates
    lines: 10905-10927
    summary: >-
      ATCO Gas chooses how meters are read, needs a reading twice a year, trusts the meter's own dial over a remote
      device, may refuse a customer's own reading, and may change the schedule on notice to the retailer. If a customer
      refuses an automatic reading device, or pays the fee to have it removed, ATCO Gas tries to read the meter every 6
      months, charges for each try and estimates the other months. Extra readings also carry a fee.
    refs: [fees/service-charges]
  s-10.2:
    heading: Billing Delivery Charges to Retailer/DSP
    lines: 10929-10933
    summary: >-
      ATCO Gas bills delivery charges to the retailer or default supplier from meter readings or estimates, under the
      Commission's billing rule. A bill that never arrives must still be paid.
  s-10.3:
    heading: Payment of Customer directly to the Company
    lines: 10935-10945
    topics: [late-payment]
    summary: >-
      Charges begin on the first billing date after the customer starts taking gas, or 30 days after service is
      available if that is sooner. A bill sent straight to the customer is payable on receipt and must be paid by the
      15th business day after the statement date, no later than the due date shown, or a late charge can apply even if
      it never arrived. ATCO Gas may refuse a cheque that is not on a bank's form, or charge the cost of processing it.
  s-10.4:
    heading: Late Payment Charge
    lines: 10947-10949
    topics: [late-payment]
    summary: >-
      Anything unpaid after the due date on the bill draws the late payment charge in the rate schedule, and all of it
      is owed at once.
  s-10.5:
    heading: Dishonored Cheque Fee
    lines: 10951-10953
    topics: [late-payment]
    summary: ATCO Gas may charge the customer or their retailer a fee for a bounced cheque.
    refs: [fees/service-charges]
  s-10.6:
    heading: Adjustment of Bills
    lines: 10955
  s-10.6.1:
    heading: Billing Error
    lines: 10957-10963
    topics: [billing-errors, disputes]
    summary: >-
      A customer or retailer must pay a disputed bill first, and is refunded at once for any overcharge found. Either
      side can dispute only bills from the 2 years before its written notice, and ATCO Gas may charge for the review if
      it made no error.
    refs: [fees/service-charges]
  s-11:
    heading: Change in Service Connection
    lines: 10965
  s-11.1:
    heading: Prior Notice by Customer
    lines: 10967-10971
    summary: >-
      A customer, or their authorized agent, must give reasonable written notice of a change in load or other needs, and
      get written permission first; a customer who does not is liable for any damage to the system. ATCO Gas need not
      supply more than it first agreed to.
  s-11.2:
    heading: Changes to Company Facilities
    lines: 10975-10977
    summary: >-
      If a change in load means altering the system, the customer may have to pay the cost beyond what ATCO Gas would
      have covered for a new application. They always pay the depreciated cost of equipment taken out, plus removal,
      less salvage.
  s-11.3:
    heading: Relocation of Company Facilities
    lines: 10979-10981
    summary: >-
      Anyone who asks to move a gas line, regulator or meter, or to add a remote reading device, can be charged the
      scheduled cost, in advance if ATCO Gas asks. ATCO Gas may move meters and regulators for its own convenience at
      its own cost.
    refs: [fees/service-charges]
  s-12:
    heading: Service Disconnects, Reinstatement and Removal
    lines: 10983
  s-12.1:
    heading: Disconnection
    lines: 10985
  s-12.1.1:
    heading: Termination by Customer
    lines: 10987-10993
    topics: [disconnection]
    summary: >-
      Unless a contract or industry rule prevents it, a customer or retailer can end gas service on 5 business days'
      notice. They pay for service up to the final reading, which is estimated if the meter cannot be read.
  s-12.1.1a:
    heading: Temporary Disconnection
    printed: 12.1.1A
    lines: 10995-11002
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Gas turns gas off temporarily when the customer or retailer asks, and reconnection charges apply to turn it
      back on. After 6 months the customer's piping is subject to retesting and the meter may be removed; after more
      than 12 months the disconnection is permanent.
    refs: [s-12.2, s-12.1.1b]
  s-12.1.1b:
    heading: Permanent Disconnection
    printed: 12.1.1B
    lines: 11004-11011
    topics: [disconnection, reconnection]
    summary: >-
      A permanent disconnection brings a final bill, and ATCO Gas may remove its pipes and equipment. If the customer
      wants service back within 3 years, they or their retailer pay the full cost of the disconnection, removal and
      restoration.
  s-12.1.2:
    heading: Disconnection at Request of Retailer/DSP
    lines: 11013-11015
    topics: [disconnection]
    summary: >-
      ATCO Gas must cut off a customer when their retailer or default supplier asks, unless that would break the
      disconnection policy in the access terms, which holds the winter protections.
    refs: [terms/access#sch-b]
  s-12.1.3:
    heading: Disconnection by the Company
    lines: 11017-11027
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Gas may cut off gas for reasons that include unpaid bills, no access to read the meter at least once a year,
      threats or harassment, safety violations, theft, fraud, refusing an equipment change or breaking the terms; if a
      customer asks it to remove the meter or end service for good, it does so and tells the retailer. After a safety
      cut-off it reconnects once the problem is fixed and guarded against, the customer has prepaid all costs and any
      needed retailer approval is in, and it may charge the retailer a fee.
    refs: [fees/service-charges]
  s-12.2:
    heading: Reinstatement Service
    lines: 11029-11037
    topics: [reconnection]
    summary: >-
      Before gas is turned back on, the customer or retailer must make sure that the piping and appliances past the
      meter meet safety rules. They must also pay all that is owed to ATCO Gas (even written-off debts), any damage
      costs and a reconnection fee.
    refs: [fees/service-charges]
  s-12.3:
    heading: Removal of Facilities
    lines: 11039-11041
    topics: [access]
    summary: >-
      When service ends, ATCO Gas may come onto the property and take away its pipes and equipment, and may bill the
      customer the actual cost.
  sch-c:
    heading: Non-Discretionary Charges
    lines: 11045-11126
    topics: [new-connections, reconnection, meter-tests]
    summary: >-
      Lists the fees, on top of rates, for new service lines in summer and winter, reconnection, removing an automatic
      reading device, moving a meter, special readings, meter disputes, bounced cheques and other work. A fee that also
      appears in the access terms cannot be collected under both.
    fees: service-charges
  sch-d:
    heading: Custom Service Letter Agreement
    lines: 11134-11144
    topics: [new-connections]
    summary: >-
      A form letter in which ATCO Gas confirms that it can provide non-standard service, on the conditions that follow.
  sch-d-1.0:
    heading: Location
    lines: 11146-11148
    summary: A blank records the address where the custom service will be delivered.
  sch-d-2.0:
    heading: Custom Service Requested
    lines: 11150-11157
    summary: The customer confirms the most gas needed in a day and in an hour, and the lowest acceptable pressure.
  sch-d-3.0:
    heading: ATCO Gas Investment
    lines: 11159-11173
    topics: [new-connections]
    summary: >-
      ATCO Gas invests no more than the present value of the revenue over the agreement's term, discounted at its
      average cost of capital. Revenue means the per-customer figure from the performance-based formula or, under
      cost-of-service regulation, what existing rates would bring in.
  sch-d-4.0:
    heading: Specific Facilities
    lines: 11175-11186
    summary: Blanks list the equipment needed for the service and its total estimated cost.
    refs: [sch-d-1.0, sch-d-2.0]
  sch-d-5.0:
    heading: Term of Agreement
    lines: 11188-11190
    summary: The customer commits to a stated number of years from a stated start date.
  sch-d-6.0:
    heading: Customer Contribution
    lines: 11192-11196
    topics: [new-connections]
    summary: The customer pays the estimated cost of the equipment less ATCO Gas's investment.
    refs: [sch-d-3.0, sch-d-4.0]
  sch-d-7.0:
    heading: Payment of Customer Contribution
    lines: 11198-11216
    topics: [new-connections]
    summary: >-
      The customer pays 50% before work starts and 50% when it is done, before gas flows. With credit approval they can
      instead pay monthly over the term, including return, income tax and depreciation.
  sch-d-8.0:
    heading: Prudential Requirements
    lines: 11218-11220
    topics: [deposits]
    summary: The customer must provide whatever security ATCO Gas writes into the agreement.
  sch-d-9.0:
    heading: Rate Schedule and Terms and Conditions for Distribution Service Connections (DSC)
    lines: 11222-11224
    summary: The customer agrees to pay for gas delivery at the approved rates and on the approved terms.
  sch-d-10.0:
    heading: Acceptance of Agreement
    lines: 11226-11243
    summary: >-
      ATCO Gas starts design, buying and construction once it has the signed original and its conditions are met. The
      deal depends on approval by regulators and ATCO's management.
