name: Retailer Terms and Conditions of Electric Distribution Service
binds: retailers
summary: >-
  What a retailer must do to sell power over FortisAlberta's wires: qualify, post security, enrol customers and pay
  invoices. It also sets when a retailer can have a customer cut off.
source: {part: "Appendix 5, Part C", lines: 17796-18977}
slips:
  - The table of contents prints "Owning" for "Owing" in the heading of section 9.8.
not_clauses:
  - {lines: 17804-17927, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Retailer Terms and Conditions
    lines: 17935-17945
    summary: >-
      These terms govern how retailers and their agents use FortisAlberta's wires to sell power to customers, and pair
      with the customer terms. A customer may be their own retailer. Questions and complaints can go to FortisAlberta
      or the Alberta Utilities Commission.
  s-2:
    heading: Definitions and Interpretation
    lines: 17951-17951
  s-2.1:
    heading: Definitions
    lines: 17953-18130
    summary: >-
      Defines the terms used, such as retailer of record and the 9-digit retailer ID. Metered demand is the kW reading
      or 90% of the kVA reading, and operating demand averages the 7 highest of the last 12 months. Minimum demand is
      the contract minimum or two-thirds of expected peak demand, whichever is more.
    slips:
      - >-
        Minimum Demand and Contract Minimum Demand are each defined by the other. Contract kilometres are said to be
        measured in metres. Investment Level points to contribution schedules in Appendix B, but they are in Appendix
        B of the customer terms.
  s-2.2:
    heading: Conflicts
    lines: 18132-18136
    summary: A Commission order overrides these terms, and these terms override any agreement with FortisAlberta.
  s-2.3:
    heading: Headings
    lines: 18142-18144
    summary: Headings and the way the text is divided do not change its meaning.
  s-2.4:
    heading: Extended Meanings
    lines: 18146-18148
    summary: Singular covers plural, one gender covers all, and a person can be a company or other body.
  s-2.5:
    heading: Appendices
    lines: 18150-18156
    summary: The fee schedule and the disconnection policy are attached and count as part of these terms.
    refs: [fees/service-charges, sch-b]
  s-3:
    heading: General Provisions
    lines: 18158-18158
  s-3.1:
    heading: Commission Approval
    lines: 18160-18162
    summary: >-
      The Commission has approved these terms. To change them, FortisAlberta files a notice saying which retailers are
      affected and how they will be told. Within 60 days the Commission either acknowledges it, which puts the change
      into effect, or orders a further process.
  s-3.2:
    heading: Distribution Tariff
    lines: 18164-18166
    summary: >-
      These terms and the rate schedules make up the tariff, which anyone can read on FortisAlberta's website.
  s-3.3:
    heading: Amendments to the Terms and Conditions
    lines: 18172-18176
    summary: >-
      Approved changes and their start dates go on FortisAlberta's website. An agreement can set aside part of the
      terms only if it says so and the Commission approves it first.
  s-3.4:
    heading: Applicability of Terms and Conditions
    lines: 18178-18182
    summary: >-
      The terms bind retailers, their approved agents and the customers they act for. Signing a retail service
      agreement, using a service or paying a bill counts as accepting them.
    slips:
      - It uses Responsible Person, where the defined term is Responsible Parties.
  s-3.5:
    heading: Retailer Guidebook
    lines: 18184-18186
    summary: >-
      A guidebook on FortisAlberta's website explains its usual practices, and it may change or depart from them. The
      terms and agreements win in a conflict.
  s-3.6:
    heading: Timeliness, Due Diligence and Security Requirements of Retailer
    lines: 18192-18194
    summary: >-
      A retailer must meet its duties carefully and on time, keep to the credit and security rules, and make every
      effort to tell its customers about terms that affect them.
  s-3.7:
    heading: Retailer Arrangements with Customers
    lines: 18196-18198
    summary: >-
      The retailer alone must have proper contracts with its customers. FortisAlberta does not police them and is not
      liable if the retailer falls short.
  s-3.8:
    heading: Responsibility of the Retailer for Electric Purchases
    lines: 18200-18202
    summary: The retailer alone must buy its customers' power from the power pool and arrange for its delivery.
  s-3.9:
    heading: Retailer Authorization
    lines: 18204-18206
    summary: A retailer must get each customer's permission to sign them up.
  s-3.10:
    heading: Retailer Identification Number
    lines: 18208-18210
    summary: >-
      All dealings with FortisAlberta must use a retailer ID. For a retailer with several IDs, security is set case by
      case.
  s-3.11:
    heading: Single Retailer for Point of Service
    lines: 18212-18220
    summary: >-
      FortisAlberta need deal with only one retailer for a site at a time. A customer may use several, but must name
      one for these terms.
  s-3.12:
    heading: Fees and Other Charges
    lines: 18222-18224
    summary: >-
      Standard service is covered by the tariff. Extra services to a retailer or its customers cost a separate fee,
      such as those in the rate schedules.
  s-4:
    heading: Customer Inquiries and Information
    lines: 18226-18226
  s-4.1:
    heading: Customer Inquiries
    lines: 18228-18233
    summary: >-
      FortisAlberta must give customers who ask material on their choices, and point them to the list of licensed
      retailers. It does not vouch for that list.
  s-4.2:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 18235-18237
    summary: >-
      A retailer must make every effort to send calls about outages, emergencies, safety or the environment straight
      to FortisAlberta, which may test its response time without warning.
  s-4.3:
    heading: Provision of Customer Information to Retailer
    lines: 18239-18247
    summary: >-
      FortisAlberta gives a customer's usage history to a retailer that has signed the required agreements. Each request
      needs the customer's written permission and must be made electronically under the Commission's Rule 010.
  s-4.4:
    heading: Provision of Information between FortisAlberta and Retailer
    lines: 18249-18255
    summary: >-
      A retailer must promptly report changes in customer details, and each side must supply the data that the other
      reasonably needs. Some requests cost a fee. FortisAlberta is not liable for losses from a retailer's bad or
      stale details, and may charge for the extra work.
    refs: [fees/service-charges]
    slips:
      - It says that "Changes" in the fee schedule apply, where charges seem to be meant.
  s-5:
    heading: Provision of Service
    lines: 18257-18257
  s-5.1:
    heading: Retailer Qualification for Electric Distribution Service
    lines: 18259-18278
    summary: >-
      To get and keep service, a retailer must sign an agreement, apply for credit, be licensed, post security, follow
      the settlement code, pass data exchange tests and belong to the power pool. Added requirements need Commission
      approval, which may come afterward if risk changes materially or the law requires. FortisAlberta may end service
      on 10 business days' notice if the retailer stops qualifying.
    refs: [s-6]
  s-5.2:
    heading: Application for Enrolment of Customers of the Retailer
    lines: 18280-18302
    summary: >-
      A retailer applies to enrol each site. FortisAlberta handles applications in order of arrival, and may reject
      wrong or incomplete ones, giving reasons, or refuse a customer in default. Enrolment cannot be withdrawn, and a
      retailer that enrols the wrong site must report it and bear the costs. A retailer is liable for debts run up
      while it served the customer, but not earlier ones.
  s-6:
    heading: Prudential Requirements
    lines: 18308-18308
  s-6.1:
    heading: General
    lines: 18310-18336
    topics: [deposits]
    summary: >-
      Before enrolling any site, a retailer must post, at its own cost, security equal to 60 days of its projected
      payments. It can be a cash deposit, a bond, or an irrevocable letter of credit or guarantee; a guarantor other
      than a bank must be rated BBB- or better. The retailer's own rating of BBB- or better cuts the amount by
      $10,000,000, rising to $15,000,000 at A-, $20,000,000 at AA- and $25,000,000 at AAA-. FortisAlberta may review it
      and ask for more.
  s-6.2:
    heading: Additional Security
    lines: 18338-18359
    topics: [deposits]
    summary: >-
      If its unpaid charges run materially above its projection, a retailer must prepay or add security on 5 business
      days' notice. It must report a credit downgrade within 2 business days and top up within 5, and keep the security
      in place until all its obligations are met. FortisAlberta may draw on the security for arrears unpaid 3 business
      days after notice, or without notice if that would hurt its claim, and may require it refilled within 5. It may
      suspend a retailer that fails to top up, or stop serving an under-secured one on 5 business days' notice.
    refs: [s-6.1]
  s-7:
    heading: Discontinuance of Electric Distribution Service
    lines: 18361-18361
  s-7.1:
    heading: Discontinuance by Retailer
    lines: 18363-18377
    summary: >-
      To drop a customer, a retailer must give FortisAlberta 7 days' notice with reasons, unless the settlement code
      sets another period, and must tell the customer. FortisAlberta may reject a faulty notice. The retailer stays
      responsible until replaced, and a site with no new retailer goes to the default supplier.
  s-7.2:
    heading: Discontinuance by FortisAlberta
    lines: 18379-18387
    summary: >-
      FortisAlberta may restrict or end service to a retailer that loses its licence, breaks its obligations or fails
      the credit rules. It must give 10 business days' notice before ending it. The customers then move to the default
      supplier or, if eligible, the regulated rate.
    refs: [s-6]
  s-8:
    heading: Service Disconnection and Reconnection
    lines: 18389-18391
    summary: >-
      These rules cover how a retailer and FortisAlberta arrange to physically shut off a site, which the settlement
      code calls de-energizing.
  s-8.1:
    heading: De-Energization of Service by a Retailer
    lines: 18393-18409
    topics: [disconnection]
    summary: >-
      A retailer can have a site cut off, including for unpaid bills, and FortisAlberta must comply unless the law or
      its terms and disconnection policy forbid it. Charges may continue, and the retailer owes them until it is
      replaced or the disconnection is permanent, which it may request after more than 12 months. If a cut-off fails,
      FortisAlberta says why, and a retailer that still wants it must ask again the next business day.
    refs: [s-8.2.4, sch-b]
  s-8.2:
    heading: Disconnection at the Request of the Customer
    lines: 18411-18413
    topics: [disconnection]
    summary: >-
      A customer's own request to disconnect follows the customer terms. FortisAlberta may bill the customer an exit
      charge for a permanent disconnection, and may refuse until the customer has met all obligations to it.
  s-8.2.1:
    heading: Temporary Disconnection For Safety and Maintenance
    lines: 18415-18417
    topics: [disconnection]
    summary: >-
      A customer or retailer can ask FortisAlberta directly to shut off power for under 5 days, or another agreed
      time, for safety or maintenance. The retailer must not file a de-energize transaction, and normal charges
      continue.
  s-8.2.2:
    heading: Idle Service Charges
    lines: 18419-18421
    topics: [disconnection]
    summary: >-
      FortisAlberta will switch a site off at the retailer's request if the customer or retailer agrees to pay idle
      service charges, which run for as long as it is off.
  s-8.2.3:
    heading: Right to Remove Meter
    lines: 18423-18431
    binds: both
    topics: [access]
    summary: >-
      The customer must let FortisAlberta take out the meter during a temporary shut-off. If they do not, they or
      their retailer may be charged for an extra meter reading.
    refs: [fees/service-charges]
  s-8.2.4:
    heading: Permanent Disconnection
    lines: 18433-18439
    topics: [disconnection, reconnection]
    summary: >-
      On a request to disconnect for good, billing is closed and FortisAlberta removes its equipment at its discretion,
      unless idle service charges are paid. It may make the retailer correct an improper request. A site off for over 12
      months may be treated as permanently disconnected. An exit charge may apply, and a customer who wants service back
      within 3 years may be billed directly for the disconnection, removal and restoration.
    refs: [s-8.2.2, terms/customer#s-7.5]
  s-8.3:
    heading: Disconnection by FortisAlberta
    lines: 18441-18443
    topics: [disconnection]
    summary: >-
      FortisAlberta may itself cut off a customer under the customer terms, including for unpaid bills, safety
      violations, fraud or other breaches.
    refs: [terms/customer#s-10]
  s-8.4:
    heading: Reconnect Service
    lines: 18445-18458
    topics: [reconnection]
    summary: >-
      Before power is restored, the customer or retailer must pay all that is owed to FortisAlberta, even written-off
      debts, plus a reconnection fee. Within 12 months of disconnection, the fee also covers minimum monthly charges.
      Any safety or interference problem must first be fixed at the customer's cost.
    refs: [fees/service-charges]
  s-8.5:
    heading: Removal of Facilities upon Disconnection of Service
    lines: 18460-18462
    topics: [access]
    summary: >-
      After a permanent disconnection, FortisAlberta may come onto the customer's land and take away its equipment.
  s-9:
    heading: Billing
    lines: 18464-18464
  s-9.1:
    heading: Wholesale Billing
    lines: 18466-18479
    summary: >-
      FortisAlberta sends billing data each cycle and invoices the retailer for the previous month, though it may bill
      customers directly for some amounts. The retailer collects from customers, and must tell them of a rate change
      with the first bill at the new rate. A retailer that does not pay may have enrolments restricted or service
      ended.
  s-9.2:
    heading: Determination of Applicable Rates
    lines: 18481-18485
    summary: >-
      FortisAlberta bills the retailer for each service at its scheduled rates. A change in how a site operates may
      bring a different rate and a further contribution or a refund. A customer may ask to change service only once in
      12 months.
    refs: [terms/customer#s-7]
  s-9.3:
    heading: Minimum Charges
    lines: 18487-18489
    summary: A bill is never less than the minimum charge in the rate schedules.
  s-9.4:
    heading: Consumption Period
    lines: 18491-18497
    summary: >-
      Charges cover the time between meter readings or estimates, usually billed monthly, and FortisAlberta may change
      the reading schedule. They start on the first billing date after service is taken or 30 days after it is
      available, whichever is first. A site with no retailer after 30 days may be put with the default one.
  s-9.5:
    heading: Billing Period
    lines: 18503-18507
    summary: >-
      FortisAlberta sets each site's billing period, usually 27 to 35 days. A retailer's invoice, usually monthly,
      totals the charges for all its customers whose periods ended in that time.
  s-9.6:
    heading: Billing Information
    lines: 18509-18520
    summary: >-
      An invoice must show the retailer's total, the amount for each customer and anything else that the law requires.
      One for miscellaneous services must show the total and anything that the law requires.
  s-9.7:
    heading: Payment of Account
    lines: 18522-18530
    topics: [late-payment]
    summary: >-
      A retailer must pay within 10 calendar days of the invoice date, or by the close of the next business day if
      that day is not one. Billing and payment are electronic, though FortisAlberta may agree to a transfer or cheque.
      An invoice is paid only when the full amount arrives.
  s-9.8:
    heading: Dispute of Amounts Owing
    lines: 18532-18536
    topics: [disputes, billing-errors]
    summary: >-
      A retailer must pay even if it disputes the amount, got the invoice late or has not been paid by the customer.
      FortisAlberta promptly returns anything found owing. Either side can dispute only invoices from the 1 year
      before its written notice, unless the regulated rate rules allow longer.
  s-9.9:
    heading: Late Payment
    lines: 18538-18545
    topics: [late-payment]
    summary: >-
      A retailer that has not paid within 10 days of the invoice date, or by the next business day if that day is not
      one, is charged 1.5% a month (19.56% a year). A bounced payment may cost a fee.
    refs: [fees/service-charges]
  s-9.10:
    heading: Collections
    lines: 18547-18555
    topics: [late-payment]
    summary: >-
      From the day after the due date, late charges apply to everything overdue, including earlier late charges.
      FortisAlberta may send reminders, call, use a collection agency, refuse more service or sue.
    refs: [s-9.9]
  s-9.11:
    heading: Adjustment of Bills in Event of a Billing Error
    lines: 18557-18568
    topics: [billing-errors]
    summary: >-
      If a customer was overbilled, FortisAlberta refunds or credits the retailer, and if underbilled, it bills the
      retailer, without interest either way. The Regulated Rate Option Regulation governs customers under it. For
      others, both go back at most 12 months before the month the error was found, and a refund goes on the retailer's
      next bill. The retailer must pass the correction on. A meter error of unclear length follows the faulty metering
      rule instead.
    refs: [s-10.6]
  s-9.12:
    heading: Collection of Other Charges
    lines: 18574-18576
    summary: >-
      FortisAlberta must collect from the retailer all franchise fees and taxes on the services that it gives the
      retailer's customers.
  s-10:
    heading: Metering
    lines: 18578-18578
  s-10.1:
    heading: Meter Reading
    lines: 18580-18584
    summary: >-
      FortisAlberta tries to take real meter readings on its schedule. A retailer pays a fee for an off-cycle reading,
      and extra metering services may cost more.
    refs: [fees/service-charges]
  s-10.2:
    heading: Record
    lines: 18586-18588
    summary: FortisAlberta must keep accurate meter readings and base its bills to the retailer on them.
  s-10.3:
    heading: Metering Signals
    lines: 18590-18592
    summary: A customer or retailer can get pulse or analogue signals from the meter. Whoever asks pays the fee.
    refs: [fees/service-charges]
  s-10.4:
    heading: Estimated Consumption and Demand
    lines: 18594-18617
    summary: >-
      FortisAlberta estimates use where there is no meter or no reading, the meter is out of reach, faulty or
      unsealed, or billing was wrong or in transition. It may estimate demand for small services and short loads such
      as welders, and may ignore a peak that its own actions led to. It must explain its method if the retailer asks.
  s-10.5:
    heading: Meter Testing
    lines: 18619-18621
    topics: [meter-tests]
    summary: >-
      A customer or retailer can have a meter checked on site and, if needed, tested by Measurement Canada or an
      accredited agency, for a fee. If the meter is wrong, FortisAlberta refunds the fee and corrects the bills. If it
      is right, FortisAlberta keeps the fee.
    refs: [fees/service-charges]
  s-10.6:
    heading: Adjustments for Faulty Metering or Energy Theft
    lines: 18623-18637
    topics: [billing-errors, meter-tests]
    summary: >-
      FortisAlberta may correct bills for a faulty meter, a broken seal or unauthorized changes at an unmetered site.
      A wrong or inaccurate meter is corrected for up to 3 months, or back to a known date of the fault, and no
      correction goes back over 1 year unless the law requires. For theft or tampering, FortisAlberta may cut off the
      site and bills the retailer for the estimated use.
    refs: [s-9.11]
  s-11:
    heading: Load Settlement
    lines: 18639-18639
  s-11.1:
    heading: Load Settlement Information
    lines: 18641-18651
    summary: >-
      FortisAlberta must report the hourly total load of a retailer's customers to it and to the system operator, for
      settlement. A retailer may ask in writing, giving its purpose, for more data on its own customers, and
      FortisAlberta then quotes the work, timing and fee.
    refs: [fees/service-charges]
  s-11.2:
    heading: No Liability for Estimating Errors
    lines: 18653-18655
    topics: [liability]
    summary: >-
      Load estimates rest on samples and contain errors. FortisAlberta gives no warranty and is not liable for those
      errors or for settlement work done in good faith.
  s-12:
    heading: Liability and Indemnity
    lines: 18657-18657
  s-12.1:
    heading: FortisAlberta Liability
    lines: 18659-18661
    topics: [liability]
    summary: >-
      FortisAlberta is liable only for direct property damage caused by its negligence or wilful conduct, and only for
      its share of the fault. It does not pay for lost profit, production or use, replacement power or similar losses.
  s-12.2:
    heading: Release
    lines: 18667-18669
    topics: [liability]
    summary: >-
      Apart from that direct property damage, customers and retailers give up all claims against FortisAlberta and its
      people for good.
    refs: [s-12.1]
  s-12.3:
    heading: FortisAlberta Not Liable to Customer
    lines: 18671-18678
    topics: [liability]
    summary: >-
      Beyond its limited liability for direct property damage, FortisAlberta owes a customer nothing for its conduct
      under the terms or agreements. Nor is it liable for a retailer's failures, equipment, broken promises or sales
      claims.
    refs: [s-12.1, s-12.2]
  s-12.4:
    heading: Responsible Party Liability
    lines: 18680-18680
  s-12.4.1:
    heading: General
    lines: 18682-18692
    topics: [liability]
    summary: >-
      A customer or retailer must cover FortisAlberta's losses, including legal fees, from their breach, negligence or
      wilful conduct, in proportion to their fault. They are also liable for losses from electricity in their own
      wiring, its misuse, or the careless or wilful acts of people they allow on the property.
  s-12.4.2:
    heading: Indemnification by Retailer to FortisAlberta for Third Party Claims
    lines: 18694-18711
    topics: [liability]
    summary: >-
      A retailer must cover others' claims against FortisAlberta for injury, death or property damage caused by its
      negligent or wilful failure, in proportion to its fault. FortisAlberta must report a claim promptly. A retailer
      that accepts the whole claim in writing within 10 days may run the defence, and one that accepts part is
      consulted, unless their interests conflict. FortisAlberta then needs its consent to settle the accepted part. None
      of this applies if the retailer is or may be a party to the claim and their legal defences conflict.
  s-12.5:
    heading: Force Majeure
    lines: 18717-18717
  s-12.5.1:
    heading: Force Majeure Relief
    lines: 18719-18721
    topics: [liability]
    summary: >-
      When an event beyond its control disrupts service, FortisAlberta's affected duties are suspended, without
      liability, until it can reasonably restore service. Any minimum charge must still be paid.
  s-12.5.2:
    heading: Notice
    lines: 18723-18725
    summary: >-
      FortisAlberta must promptly tell those affected the details of an event beyond its control, and tell them again
      when it is over.
  s-12.5.3:
    heading: Obligation to Remedy
    lines: 18727-18729
    summary: >-
      FortisAlberta must promptly fix the cause and effects of a force majeure event, as far as it reasonably can.
  s-12.5.4:
    heading: Strikes and Lockouts
    lines: 18731-18733
    summary: >-
      FortisAlberta alone decides when and how to settle a labour dispute, and a delay does not cost it force majeure
      relief.
  s-12.6:
    heading: Events of Default
    lines: 18735-18749
    summary: >-
      Either side is in default if it becomes insolvent or goes into receivership, or does not cure a missed payment
      or other serious breach within 10 business days of written notice. The other may then seek legal remedies and,
      with written notice, end the agreement.
    refs: [s-6]
  s-13:
    heading: Arbitration
    lines: 18751-18751
  s-13.1:
    heading: Resolution by FortisAlberta and Responsible Party
    lines: 18753-18755
    topics: [disputes]
    summary: Both sides must first try in good faith to settle a dispute quickly and amicably.
    slips:
      - It makes an exception for section 13.11, which does not exist.
  s-13.2:
    heading: Resolution by Arbitration
    lines: 18757-18761
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after written notice may go to arbitration or other proceedings, on either side's
      written notice. Matters about the Commission's orders, or that only it may decide, must go to the Commission.
  s-13.3:
    heading: Arbitrators
    lines: 18767-18771
    topics: [disputes]
    summary: >-
      If the sides agree to arbitrate but cannot agree on an arbitrator within 10 days, each names one and those name
      a third within 20 days. A decision is due within 90 days of the last appointment. If it is late, either side
      may, on 30 days' notice, start over or go to court.
    slips:
      - It calls the panel a Commission of Arbitrators. The customer terms call it a Board of Arbitrators.
  s-13.4:
    heading: Refusal to Appoint an Arbitrator
    lines: 18773-18775
    topics: [disputes]
    summary: >-
      If one side has not named its arbitrator within 10 days of written notice, the side that has may ask a Court of
      Queen's Bench judge to do so.
  s-13.5:
    heading: Failure to Appoint a Third Arbitrator
    lines: 18777-18779
    topics: [disputes]
    summary: >-
      If the arbitrators have not chosen a third within 20 days, either side may, on notice, ask a Court of Queen's
      Bench judge to choose.
  s-13.6:
    heading: Technical Competence
    lines: 18781-18789
    summary: >-
      Whoever appoints an arbitrator must be satisfied that the person has the expertise to decide the dispute.
  s-13.7:
    heading: Compensation of Arbitrators
    lines: 18791-18793
    topics: [disputes]
    summary: >-
      Each side pays the arbitrator that it named. The arbitrators decide the costs of a sole or third arbitrator.
  s-13.8:
    heading: Application of the Arbitration Act (Alberta)
    lines: 18795-18797
    summary: Alberta's Arbitration Act governs the arbitration, except where these terms say otherwise.
  s-13.9:
    heading: Decisions Binding
    lines: 18799-18801
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority, is final and cannot be appealed.
  s-13.10:
    heading: Continuity of Electric Distribution Service
    lines: 18803-18805
    topics: [disputes]
    summary: Service, payment and all other duties carry on while a dispute is being settled.
  s-14:
    heading: Additional Provisions Relating to Electric Distribution Services
    lines: 18807-18807
  s-14.1:
    heading: Ownership of Facilities
    lines: 18809-18813
    summary: >-
      FortisAlberta owns the equipment that serves customers, unless agreed otherwise. Paying toward it gives a
      customer no ownership.
  s-14.2:
    heading: Proper Use of Services
    lines: 18819-18821
    topics: [liability]
    summary: >-
      The customer is fully responsible for using the service properly and for the safety and condition of live wiring
      and devices on their property.
  s-14.3:
    heading: New Facilities and Electric Distribution Service Additions
    lines: 18823-18825
    summary: >-
      FortisAlberta may deal directly with a customer about new construction or added services, and bill the customer
      directly for amounts owed under the terms.
  s-14.4:
    heading: Service Interruption
    lines: 18827-18831
    topics: [liability]
    summary: >-
      FortisAlberta keeps voltage within the Canadian standard but does not promise power without outages. It may
      interrupt or reduce service, without liability, for work on its system, safety, reliability, emergencies or
      other reasons, or when the system operator directs.
  s-14.5:
    heading: Independent System Operator or Transmission Facility Owner Requirements
    lines: 18833-18841
    summary: >-
      FortisAlberta must follow the operating instructions of the system operator and transmission owners, which can
      mean lower voltage or power cuts. Customers and retailers must co-operate.
  s-14.6:
    heading: Compliance with Applicable Legal Authorities
    lines: 18843-18845
    summary: >-
      Everyone must obey the law and the system operator's orders. FortisAlberta will not break them to give service,
      and its duty to serve depends on having the needed approvals.
  s-14.7:
    heading: No Assignment of Agreements and Invalidity of Contractual Provisions
    lines: 18847-18851
    summary: >-
      Rights and duties cannot be handed to someone else without the required approvals, and the original party stays
      bound until FortisAlberta accepts the handover. If one provision is invalid, the rest still stand.
  s-14.8:
    heading: No Waiver
    lines: 18857-18859
    summary: Not enforcing a right does not give it up. A waiver counts only if written and signed.
  s-14.9:
    heading: Law
    lines: 18861-18863
    summary: Alberta law and the federal law that applies there govern, and any lawsuit must be brought in Alberta.
  s-14.10:
    heading: Requirement to Enter into New Contracts
    lines: 18865-18867
    summary: >-
      After December 31, 2000, FortisAlberta only delivered power and no longer sold it. It may require older
      agreements to be replaced to reflect that.
  s-14.11:
    heading: Notice
    lines: 18869-18896
    summary: >-
      Notices must be written and go by hand, courier or fax (with the original to follow), to the retailer's contract
      address or to FortisAlberta's Calgary office. One that arrives after hours counts from the next business day.
  sch-a:
    heading: Fee Schedule
    printed: Appendix A
    lines: 18902-18941
    summary: >-
      Lists fees for reconnection, service trips, meter readings and tests, bounced payments and other extras. Unless
      stated otherwise, they are non-refundable and billed to the retailer.
    fees: service-charges
  sch-b:
    heading: Disconnect of a Point of Service
    printed: Appendix B
    lines: 18947-18949
    topics: [disconnection]
    summary: >-
      A retailer may ask to have a customer cut off, and FortisAlberta must do so, under the policy that follows.
  sch-b-1:
    heading: Customer details
    own_heading: true
    lines: 18951-18951
    summary: >-
      A retailer asking for a cut-off must supply current customer details. FortisAlberta may warn the customer and
      check the details, but does no billing or collecting for the retailer.
  sch-b-2:
    heading: Notice from the retailer
    own_heading: true
    lines: 18952-18952
    summary: >-
      The retailer must send a de-energization notice that gives its reasons. FortisAlberta either acts on it or says
      why it was rejected.
  sch-b-3:
    heading: Days and hours
    own_heading: true
    lines: 18953-18956
    topics: [disconnection]
    summary: >-
      Unless the retailer asks otherwise, cut-offs happen between 8:00 a.m. and 4:00 p.m., and never on a Friday, a
      weekend, a holiday or the day before a holiday. In some remote areas they are done once every 10 business days.
  sch-b-4:
    heading: Warning the customer
    own_heading: true
    lines: 18957-18957
    topics: [disconnection]
    summary: >-
      The retailer must warn its customer of a cut-off and answers for the consequences. FortisAlberta is not liable
      for disputes between them.
  sch-b-5:
    heading: Faulty requests
    own_heading: true
    lines: 18958-18958
    summary: FortisAlberta may turn down a cut-off request that it reasonably finds false, incomplete or wrong.
  sch-b-6:
    heading: Danger to life or property
    own_heading: true
    lines: 18959-18959
    topics: [disconnection]
    summary: FortisAlberta will not cut off power if it believes that doing so would endanger life or property.
  sch-b-7:
    heading: Winter and cold weather
    own_heading: true
    lines: 18965-18969
    topics: [disconnection]
    summary: >-
      FortisAlberta will not cut off a home or farm in winter, from October 15 to April 15, or when the forecast for
      the next 24 hours is below 0 degrees Celsius. It may fit a device that limits the power instead.
  sch-b-8:
    heading: Retailer stays responsible
    own_heading: true
    lines: 18971-18973
    summary: >-
      The retailer stays responsible for the customer's service until another retailer takes over or the site is
      permanently disconnected.
  sch-b-9:
    heading: Sites reported vacant
    own_heading: true
    lines: 18975-18975
    topics: [disconnection]
    summary: >-
      If a site reported as vacant turns out to be occupied and the customer is away, FortisAlberta may hold off and
      leave a warning, so that the customer can arrange service.
  sch-b-10:
    heading: Leaving equipment in place
    own_heading: true
    lines: 18977-18977
    summary: >-
      FortisAlberta leaves its equipment in place at a switched-off site if the retailer or customer asks and agrees
      to pay idle service charges.
