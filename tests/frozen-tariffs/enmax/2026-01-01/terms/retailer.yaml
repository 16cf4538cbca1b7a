name: Retailer Terms and Conditions
binds: retailers
status: final
summary: >-
  What an electricity retailer must do to sell over ENMAX's wires, and the rules on meters, invoices,
  disconnection requests, liability and default.
source: {part: Appendix 5, lines: 2997-4384}
notes:
  - The filing calls ENMAX Power Corporation "EPC". Its margin notes do not affect the meaning and are not summarised.
  - The Fee Schedule that these terms refer to is printed as Appendix 7, and is held as a fee sheet.
not_clauses:
  - {lines: 3007-3105, why: Table of contents}
clauses:
  s-intro:
    heading: Introduction
    lines: 3109-3183
    printed: none
    summary: >-
      These terms bind every retailer that takes service from ENMAX Power in and around Calgary, and no employee can
      change them; complaints can go to ENMAX or the Alberta Utilities Commission. Amendments need the Commission's
      approval: within 60 days of a notice it either accepts them, so that they start on the 61st day after filing, or
      sets a process.
    refs: [terms/customer, fees/service-charges]
    slips:
      - It counts the Fee Schedule as part of these terms, but that schedule's own opening names only the customer terms.
  s-1:
    heading: Obtaining Retail Access Services
    lines: 3189-3189
  s-1.1:
    heading: Eligibility
    lines: 3193-3212
    topics: [deposits]
    summary: >-
      A retailer must apply, hold the required licences, prove that it is a power pool participant, post acceptable
      security under the Distribution Tariff Regulation, and have ENMAX's current access agreement in force. ENMAX
      tests data links only with retailers who have begun this process, and they must adapt their own systems.
  s-1.2:
    heading: Confidentiality of Your Information
    lines: 3216-3228
    summary: >-
      ENMAX keeps a retailer's credit and security information confidential unless allowed in writing to share it.
      That does not cover information that is public, that the retailer made public, that ENMAX can prove it had on a
      non-confidential basis, or that the law makes it give a government authority.
  s-2:
    heading: Retailer Obligations
    lines: 3234-3234
  s-2.1:
    heading: General Obligations
    lines: 3238-3263
    summary: >-
      A retailer must be authorized to do business, use site IDs, keep customer details current, and pay a site's
      charges until it drops the site or another retailer enrols it. It is its customers' main contact, makes its own
      contracts with them, helps with high-use concerns and pays for the service requests it makes for them. It must
      refer outage calls to ENMAX's 24-hour trouble line at once, which ENMAX may audit without notice, and should
      call 9-1-1 if a life is at risk.
    refs: [fees/service-charges]
  s-2.2:
    heading: Enrolling Customers
    lines: 3265-3267
    summary: >-
      A retailer must make sure that each enrolment is valid, by confirming that the customer wants it and has
      expressly approved it.
  s-2.3:
    heading: Electricity Purchases
    lines: 3281-3283
    summary: Buying the electricity for its customers is the retailer's job alone.
  s-2.4:
    heading: Retailer Identification Number
    lines: 3285-3287
    summary: An approved retailer must quote its identification number whenever it deals with ENMAX.
  s-2.5:
    heading: One Retailer per Site
    lines: 3289-3291
    summary: ENMAX deals with a single retailer for a site at any given time.
  s-3:
    heading: Our Obligations
    lines: 3297-3297
  s-3.1:
    heading: No Guarantee of Service
    lines: 3301-3305
    topics: [liability]
    summary: >-
      ENMAX takes reasonable steps to keep outages few and short, but does not guarantee unbroken service. A
      retailer's right to compensation for an outage is limited.
    refs: [s-10.1]
  s-3.2:
    heading: AUC Rules
    lines: 3309-3311
    summary: ENMAX and the retailer must both follow every Commission rule that applies.
  s-3.3:
    heading: System Access Service
    lines: 3315-3317
    summary: >-
      ENMAX gets transmission service from the system operator for the power that a retailer sells, and the retailer
      bears the operator's charges for it.
  s-4:
    heading: Metering
    lines: 3323-3325
    summary: >-
      ENMAX does all the metering in its area. It is accredited by Measurement Canada and installs only equipment
      which that agency has approved.
  s-4.1:
    heading: Ownership of Meters
    lines: 3329-3333
    summary: >-
      ENMAX owns, installs and seals every meter, and has the last word on its type. It may remove or alter a meter
      when a site's customer changes.
  s-4.2:
    heading: Interval Meters
    lines: 3337-3354
    summary: >-
      New sites planned for 150 kVA or more get an interval meter, as do those where the micro-generation rules
      require it. ENMAX upgrades an existing site at its own cost when demand exceeds 150 kVA twice in 12 months, or
      supply is rebuilt for 150 kVA or more. It will not remove the meter on request.
    slips:
      - The demand test here is more than 150 kVA. Clause 9.5 of the customer terms says 150 kVA or more.
  s-4.3:
    heading: Metering of Sites
    lines: 3356-3358
    summary: ENMAX alone decides whether a site gets a meter.
  s-4.4:
    heading: Costs of interval Meter
    lines: 3360-3368
    summary: >-
      On request, ENMAX may agree to install an interval meter at a site under 150 kVA, a communication device or
      another approved meter. The retailer or customer pays the full cost, and ENMAX owns the device.
  s-4.5:
    heading: Meter Inspection and Testing
    lines: 3370-3384
    topics: [meter-tests]
    summary: >-
      A retailer may ask for a meter test, and pays a fee that is refunded if the meter proves inaccurate; it may also
      dispute the meter through Measurement Canada. ENMAX may inspect and test a meter at any reasonable time.
    refs: [fees/service-charges]
  s-4.6:
    heading: Meter Reading
    lines: 3386-3390
    summary: >-
      ENMAX reads meters on its own schedule. A retailer pays a fee for an off-cycle reading, unless it shows that an
      earlier reading was wrong.
    refs: [fees/service-charges]
  s-4.7:
    heading: Estimating Consumption and Demand
    lines: 3392-3409
    summary: >-
      ENMAX estimates use from the best information it has when a site has no meter, or the meter is out of reach, not
      due to be read, unsealed or faulty. It also estimates when recorded use was wrong, or when a schedule change,
      meter change or retailer's request splits a billing period. It explains its method if asked.
  s-4.8:
    heading: Adjustments for Faulty Metering
    lines: 3414-3433
    topics: [billing-errors, meter-tests]
    summary: >-
      ENMAX may adjust use and demand for a broken seal, a faulty meter, a wrongly metered or unmetered site, or
      unauthorized changes to its equipment. For a meter found inaccurate under federal law, it goes back at most 3
      months, or to the date of a specific known cause.
  s-4.9:
    heading: Data Collection
    lines: 3435-3439
    summary: >-
      ENMAX keeps accurate meter readings and bills retailers from them. It checks, estimates and edits the data for
      settlement as Rule 021 requires.
  s-4.10:
    heading: Historical Data
    lines: 3441-3447
    summary: >-
      Anyone who fills in ENMAX's release form and has the customer's written permission can get past meter data under
      Rule 010. There is a charge for data beyond what that rule requires.
    refs: [fees/service-charges]
  s-4.11:
    heading: Other Services
    lines: 3449-3455
    summary: ENMAX may provide other metering services that a retailer asks for, and may charge for them.
  s-5:
    heading: Load Settlement Services
    lines: 3461-3463
    summary: >-
      Load settlement assigns electricity use to retailers by the customers they have enrolled, under Rule 021. ENMAX
      shares related information within the limits of privacy and other law.
  s-5.1:
    heading: Load Profile Information
    lines: 3469-3473
    summary: >-
      ENMAX posts load profiles, unaccounted-for energy, loss multipliers and zone consumption on its website. Data
      outside the standard formats needs a custom report, and a retailer sees only its own customers' use.
    refs: [s-5.2]
  s-5.2:
    heading: Custom Reports on Request
    lines: 3479-3489
    summary: >-
      ENMAX may prepare custom reports, for a fee, if the retailer proves that the customers consent. A retailer sees
      only its own customers' use.
    refs: [fees/service-charges]
  s-6:
    heading: Billing and Invoicing
    lines: 3495-3495
  s-6.1:
    heading: When Invoices are Due
    lines: 3500-3502
    topics: [late-payment]
    summary: >-
      ENMAX invoices retailers under its rate and fee schedules, and each invoice is due on its payment date, as the
      glossary defines it.
    refs: [s-glossary, fees/service-charges]
  s-6.2:
    heading: Customer Billing
    lines: 3508-3510
    summary: The retailer does its own billing of customers and collects from them.
  s-6.3:
    heading: Late Payment Penalties
    lines: 3516-3518
    topics: [late-payment]
    summary: >-
      If an invoice is unpaid by its penalty date, the late penalty in the Fee Schedule applies to the current charges
      still owing. Payments go to arrears first.
    refs: [s-glossary, fees/service-charges]
  s-6.4:
    heading: Suspension for Non-payment
    lines: 3526-3528
    topics: [late-payment]
    summary: >-
      ENMAX notifies a retailer that misses a payment, and may suspend its eligibility if it still does not pay in
      full.
  s-6.5:
    heading: Estimated Consumption
    lines: 3534-3536
    summary: ENMAX may base an invoice on an estimate in any case where it is allowed to estimate use.
    refs: [s-4.7]
  s-6.6:
    heading: Payment of Invoices
    lines: 3547-3559
    topics: [late-payment]
    summary: >-
      A retailer must pay each invoice in full and on time, by cheque or electronic transfer, with no set-off, even if
      it disputes the invoice or never got it. A bounced payment can bring a fee, and a late charge if not made good
      by the penalty date. Foreign currency is credited at the dealer's bid price on the day of deposit.
    refs: [s-12, fees/service-charges]
  s-6.7:
    heading: Minimum Refund/Charge Amount
    lines: 3571-3573
    topics: [billing-errors]
    summary: Amounts under $10.00 are neither refunded nor charged.
  s-6.8:
    heading: Invoicing Errors
    lines: 3575-3583
    topics: [billing-errors]
    summary: >-
      ENMAX corrects an overcharge or undercharge on the next invoice, without interest, and sets overpayments against
      unpaid invoices unless asked not to. It goes back no more than 24 months before the bill period in which the
      error was found or reported, unless the law or an authority requires.
  s-6.9:
    heading: Demand Waiver
    lines: 3585-3593
    summary: >-
      ENMAX may waive a demand peak caused by equipment restarting all at once after an outage that was within its
      reasonable control, if asked in writing within 90 days of the outage. The peak is then left out of the ratchet,
      and the bill uses the higher of the ratchet and the minimum contract demand.
  s-6.10:
    heading: Correcting Your Errors
    lines: 3597-3599
    summary: A retailer that finds a mistake in data it sent must fix it and tell ENMAX at once.
  s-6.11:
    heading: Fees and Taxes
    lines: 3603-3605
    summary: >-
      ENMAX collects local access fees and taxes on its services. A retailer can ask for a tax exemption by supplying
      proof that satisfies ENMAX.
    refs: [riders/local-access-fee]
  s-7:
    heading: Site De-Energization and Re-Energization
    lines: 3611-3611
  s-7.1:
    heading: Right to De-Energize a Site
    lines: 3619-3621
    topics: [disconnection]
    summary: ENMAX may cut off or limit a customer's power as the customer terms allow.
    refs: [terms/customer#s-8]
  s-7.2:
    heading: Notice
    lines: 3623-3625
    topics: [disconnection]
    summary: >-
      ENMAX makes reasonable efforts to tell the retailer when a site is cut off or service is limited, but does not
      have to.
  s-7.3:
    heading: No Liability for De-Energization or Disconnection
    lines: 3627-3632
    topics: [liability, disconnection]
    summary: >-
      ENMAX and those who act for it are not liable for any loss or injury from cutting off or limiting service, or
      from a missing or faulty notice of it.
  s-7.4:
    heading: Request to De-Energize a Site
    lines: 3641-3666
    topics: [disconnection]
    summary: >-
      A retailer may have a site cut off for unpaid bills, vacancy or other reasons that Commission rules allow. ENMAX
      will not cut off a home in winter (October 15 to April 15), at any other time when the next 24 hours are forecast
      below 0 degrees Celsius, or in extreme conditions. Nor will it cut off any site if that would be unsafe or
      unlawful. It may limit power instead, or leave a warning at a supposedly vacant site that is occupied. The
      retailer must see that the customer is told, answers for the consequences and covers ENMAX against the customer's
      claims.
  s-7.5:
    heading: Billing of De-Energized Sites
    lines: 3668-3679
    topics: [disconnection]
    summary: Charges begin when service does, and ENMAX may keep billing until the site is permanently disconnected.
  s-7.6:
    heading: Request to Re-Energize a Site
    lines: 3681-3712
    topics: [reconnection]
    summary: >-
      A retailer may ask under Rule 021 to have a site reconnected or a load limiter removed. ENMAX will not do so
      until any safety, system or customer-caused problem behind the cut-off is resolved, or if it would be unsafe or
      unlawful or conditions are extreme. The retailer must see that the customer is told, answers for the
      consequences and covers ENMAX against the customer's claims.
  s-8:
    heading: Interpretation
    lines: 3718-3718
  s-8.1:
    heading: Conflicts
    lines: 3722-3724
    summary: These terms override a retailer's access agreement where the two conflict or are unclear.
    slips:
      - The clause speaks of a conflict with the terms or a rate schedule, but says only that the terms govern. The customer version names both.
  s-8.2:
    heading: Headings and Marginal Notes
    lines: 3728-3730
    summary: Section breaks, headings and margin notes are reading aids and do not change the meaning.
  s-8.3:
    heading: Plural and Singular
    lines: 3734-3736
    summary: A singular word also covers the plural, and the reverse.
  s-8.4:
    heading: Related Forms of a Word or Phrase
    lines: 3740-3742
    summary: Other grammatical forms of a defined term carry the matching meaning.
  s-8.5:
    heading: Extended Meaning of "including"
    lines: 3746-3748
    summary: A list introduced by "including" is not a complete list.
  s-8.6:
    heading: Legislation and Rules
    lines: 3760-3762
    summary: A mention of a law, or of a Commission or system operator rule, takes in its amendments.
  s-8.7:
    heading: Governing Law
    lines: 3764-3766
    summary: >-
      Alberta law governs the terms and the access agreement, and any lawsuit must be brought in an Alberta court.
  s-8.8:
    heading: Notices
    lines: 3768-3792
    summary: >-
      Notices must be written, and go to the retailer's address in its agreement or to ENMAX's director of legal
      services. Mail counts at the end of the fourth business day, a confirmed fax on the next business day (the
      original must follow), email when sent unless it bounces, and a proven delivery on arrival. Either side may
      change its address by written notice, and general operating notices are electronic.
  s-9:
    heading: Compliance
    lines: 3798-3798
  s-9.1:
    heading: Compliance with ISO Rules
    lines: 3804-3806
    summary: >-
      ENMAX must follow the system operator's instructions and procedures, and retailers must cooperate with that when
      asked.
  s-9.2:
    heading: Cooperation with Governmental Directions
    lines: 3812-3814
    summary: >-
      Retailers must cooperate as reasonably asked when ENMAX has to follow an order from a government, civil
      authority or regulator.
  s-9.3:
    heading: Compliance with Laws
    lines: 3819-3831
    summary: >-
      Both sides must obey all present and future laws and the orders of the system operator and regulators. ENMAX
      will not break them to serve a retailer, and need serve only while both hold all required approvals.
  s-10:
    heading: Liability and Indemnity
    lines: 3837-3837
  s-10.1:
    heading: Limitation of Liability
    lines: 3844-3858
    topics: [liability]
    summary: >-
      ENMAX is liable to a retailer only for direct property damage caused by negligence or wilful misconduct on its
      side, and only for its share of the fault. It does not pay for lost revenue, profit or use, replacement power or
      similar loss, or for anything tied to a retailer's deals with others.
  s-10.2:
    heading: Release
    lines: 3860-3862
    topics: [liability]
    summary: >-
      Apart from that exception for direct property damage, the retailer permanently gives up all claims against ENMAX
      and those who act for it.
    refs: [s-10.1]
  s-10.3:
    heading: Your Liability
    lines: 3864-3879
    topics: [liability]
    summary: >-
      A retailer is liable for ENMAX's direct and indirect losses from a breach, negligence or wilful misconduct by
      the retailer or those who act for it, in proportion to their fault.
  s-10.4:
    heading: Indemnity
    lines: 3881-3883
    topics: [liability]
    summary: >-
      The retailer covers ENMAX against other people's claims for injury or property damage connected with the use of
      retail access. Where ENMAX's own breach, negligence or wilful misconduct was the cause, ENMAX bears only its
      share of the fault.
  s-11:
    heading: Inability to Provide Services
    lines: 3889-3889
  s-11.1:
    heading: Force Majeure
    lines: 3895-3897
    topics: [liability]
    summary: >-
      When an event beyond its control disrupts service, ENMAX's affected duties are suspended until it ends and for a
      reasonable time to restore service. The retailer must keep paying all applicable charges.
  s-11.2:
    heading: Notification of End of Force Majeure Event
    lines: 3903-3905
    summary: ENMAX tells retailers of a force majeure event, and again when it is over.
  s-11.3:
    heading: Resolution of Force Majeure Event
    lines: 3911-3913
    summary: >-
      ENMAX tries to overcome the event where it reasonably can, but need not settle a strike, lockout or other labour
      dispute.
  s-12:
    heading: Dispute Resolution
    lines: 3919-3919
  s-12.1:
    heading: Disputes About AUC Orders or Directions
    lines: 3923-3925
    topics: [disputes]
    summary: >-
      A dispute about a Commission order or direction, or one that only the Commission may decide, must go to the
      Commission.
  s-12.2:
    heading: Resolution of Disputes Relating to the Terms and Conditions
    lines: 3929-3933
    topics: [disputes]
    summary: >-
      ENMAX and the retailer must first try to settle a dispute, and must meet within 10 days of written notice of it.
      If it is unsettled 30 days after the meeting, they may agree on a process; failing that, either may send written
      notice of arbitration.
  s-12.3:
    heading: Arbitration by a Single Arbitrator
    lines: 3937-3945
    topics: [disputes]
    summary: >-
      A single, jointly chosen arbitrator normally hears the dispute. If none is agreed within 10 days of the
      arbitration notice, a panel of 3 hears it.
  s-12.4:
    heading: Arbitration by Three Arbitrators
    lines: 3949-3953
    topics: [disputes]
    summary: >-
      If no single arbitrator is agreed within 10 days, each side has 5 more days to name one, and those have 10 days
      after that to pick a third as chair. If a side names nobody, or the arbitrators cannot agree, a judge can be
      asked, on notice, to make the appointment.
    slips:
      - It names the Court of Queen's Bench, which had become the Court of King's Bench before these terms took effect.
  s-12.5:
    heading: Qualification of Arbitrators
    lines: 3957-3959
    topics: [disputes]
    summary: An arbitrator must have the technical or other skills needed to decide the dispute.
  s-12.6:
    heading: Date of Decision
    lines: 3973-3977
    topics: [disputes]
    summary: >-
      The arbitrators must decide within 90 days of the last appointment. If they do not, either side may cancel on 30
      days' notice and start a new arbitration or go to court.
  s-12.7:
    heading: Decision of Arbitrators is Final
    lines: 3979-3981
    topics: [disputes]
    summary: >-
      The ruling of a single arbitrator, or of a majority of the panel, binds both sides and cannot be appealed.
  s-12.8:
    heading: Arbitration Costs
    lines: 3983-3987
    topics: [disputes]
    summary: >-
      Each side pays its own costs unless the arbitrators order otherwise. They split the cost of a single or third
      arbitrator equally, and each pays for the one it named.
  s-12.9:
    heading: Application of Arbitration Act
    lines: 3989-4001
    topics: [disputes]
    summary: Arbitrations follow the Arbitration Act, but these terms win where the two conflict.
  s-12.10:
    heading: Continuation of Obligations or Responsibilities
    lines: 4003-4005
    topics: [disputes]
    summary: Both sides must keep meeting their obligations while a dispute is being resolved.
  s-13:
    heading: Waivers and Assignments
    lines: 4007-4007
  s-13.1:
    heading: Waivers to be in Writing
    lines: 4013-4015
    summary: >-
      ENMAX does not give up a right by failing to enforce it. A waiver counts only if ENMAX signs it in writing.
  s-13.2:
    heading: Assignment
    lines: 4017-4035
    summary: >-
      To assign its agreement, rights or duties, even to an affiliate or successor, a retailer needs any regulatory
      approvals, ENMAX's written consent (not unreasonably refused) and the assignee's written agreement to be bound;
      otherwise the assignment is void. ENMAX needs no consent to assign to someone who agrees in writing to be bound,
      once it has any needed approval.
  s-13.3:
    heading: Transfer of Obligations
    lines: 4037-4039
    summary: >-
      When a retailer transfers a service, existing duties and contracts stay in place unless ENMAX and the new party
      make new agreements.
  s-14:
    heading: Default
    lines: 4047-4047
  s-14.1:
    heading: Default
    lines: 4051-4060
    summary: >-
      Either side is in default if it enters bankruptcy or insolvency, assigns its assets for creditors, seeks or
      accepts a receiver, is decertified by the system operator, or breaks a law or code on electricity supply. It is
      also in default if it misses a payment, a security requirement or another duty and does not fix that within 3
      business days of getting written notice.
  s-14.2:
    heading: Remedies on Default
    lines: 4068-4089
    topics: [deposits, late-payment]
    summary: >-
      After a default, the other side may use any remedy and end the agreement by written notice, within regulatory
      limits. ENMAX may keep a defaulting or bankrupt retailer's security without warning. If a payment is missed, ENMAX
      may at once suspend or end service, move the customers to the default supplier or rate of last resort provider,
      use the security, take credit action and charge collection costs. It may also suspend service if requested
      security is not given, including new security when it finds the retailer or guarantor no longer creditworthy.
      Amounts owing stay due.
  s-glossary:
    heading: "Part C: Glossary"
    lines: 4095-4381
    printed: none
    topics: [late-payment]
    summary: >-
      Defines the terms printed in bold. The payment date is the invoice's own date, and the penalty date is 25 days
      later. Ratchet demand is 90% of the highest kVA demand in the 365 days to the end of the bill period. An interval
      meter records use every 60 minutes or less. A transmission connected customer is served at 69 kV or more, or
      directly from an adjoining transmission facility.
    slips:
      - The definition of an interval meter names an Electricity and Natural Gas Inspection Act. Elsewhere it is the Electricity and Gas Inspection Act.
